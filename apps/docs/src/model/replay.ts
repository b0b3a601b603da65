import type { Assignment } from "@evenhand/core";
import type { Step } from "@evenhand/report";
import { afterMoves } from "./moves";
import { approximate } from "./readers";

/** The market after a step. */
export interface MarketState {
  assignments: Assignment[];
  /** Rounded: they only illustrate. */
  prices: Map<string, number>;
  /** The holdings that the step moved or repriced. */
  changed: Assignment[];
}

/** Plays the steps from the first up to `index`. */
export function marketAt(steps: readonly Step[], index: number): MarketState {
  let market: MarketState = { assignments: [], prices: new Map(), changed: [] };
  for (const { event } of steps.slice(0, index + 1)) {
    market.changed = [];
    if (event?.type === "start") {
      const prices = new Map(event.prices.map(({ item, price }) => [item, approximate(price)]));
      market = { assignments: event.assignments, prices, changed: [] };
    } else if (event?.type === "transfer" || event?.type === "rebalance") {
      market.assignments = afterMoves(market.assignments, [event]);
      market.changed = market.assignments.filter(
        ({ agent, item }) => agent === event.to && item === event.item,
      );
    } else if (event?.type === "price-cut" || event?.type === "price-rise") {
      const factor = approximate(event.factor) ** (event.type === "price-cut" ? -1 : 1);
      market.changed = market.assignments.filter(({ agent }) => event.agents.includes(agent));
      for (const item of new Set(market.changed.map(({ item }) => item))) {
        market.prices.set(item, (market.prices.get(item) ?? 0) * factor);
      }
    }
  }
  return market;
}
