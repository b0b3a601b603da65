import type { Exchange } from "./exchange.js";

/** With fewer agents in need than this, it is quicker to see to them one by one. */
const CROWD = 8;
/** Mean costs that differ by less than this factor are as good as equal. */
const ALIKE = 1.25;
/** Equal mean costs must bring the penalty down to this part, to be worth their price in total cost. */
const WORTHWHILE = 0.7;
/** How many rounds may bring no gain. */
const IDLE_ROUNDS = 6;
/** A round that multiplies the least penalty by this is taken back, and all strides are shortened. */
const SETBACK = 2;

/**
 * While many agents complain, moves all rates at once, and leaves the exchange at its best position.
 *
 * - Source: Walras's groping, with a stride for each agent as in Riedmiller and Braun's resilient propagation.
 * - Cost: a cheapest flow a round.
 */
export function calmCrowd(exchange: Exchange): void {
  const { goal, network, budget } = exchange;
  const { rates } = network;
  const goesOn = (): boolean =>
    rates.filter((_, agent) => goal.need(agent, 1) > 0).length >= CROWD && budget.spend();
  if (!goesOn()) return;
  evenOutScales(exchange);

  // The more agents bid for an item, the closer are their bids.
  let strides = rates.map(() => 0.5 / rates.length);
  let last = rates.map(() => 0);
  for (let idle = 0; idle < IDLE_ROUNDS && goesOn() && !exchange.isTooWide(); ) {
    const sides = rates.map((_, agent) => Math.sign(goal.need(agent, 1) - goal.need(agent, -1)));
    const growth = (turn: number): number => (turn > 0 ? 1.4 : turn < 0 ? 0.5 : 1);
    strides = strides.map((stride, agent) => Math.min(stride * growth(sides[agent] * last[agent]), 1));
    last = sides.map((side, agent) => side || last[agent]);
    exchange.settleAt(rates.map((rate, agent) => rate * (1 + strides[agent]) ** sides[agent]));
    idle = exchange.remember() ? 0 : idle + 1;
    if (goal.penalty > SETBACK * exchange.best.penalty) {
      exchange.returnToBest();
      strides = strides.map((stride) => stride / 4);
      idle++;
    }
  }
  exchange.returnToBest();
}

/** Tries the rates at which everyone's mean cost is the same. */
function evenOutScales(exchange: Exchange): void {
  const { goal, network } = exchange;
  const rates = exchange.scaleFreeRates();
  const factors = rates.map((rate, agent) => rate / network.rates[agent]);
  if (Math.max(...factors) <= ALIKE * Math.min(...factors)) return;
  exchange.startAt(rates);
  if (goal.penalty < WORTHWHILE * exchange.best.penalty) exchange.remember();
  exchange.returnToBest();
}
