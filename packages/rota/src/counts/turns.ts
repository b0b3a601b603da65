import type { PastDuties } from "@evenhand/core";
import { type Fraction, fraction, sum } from "@evenhand/core/internal";
import type { Planning } from "../planning.js";
import type { Part } from "./parts.js";
import type { Quota } from "./weeks.js";

/**
 * Where a chore's turns do not come out even, gives the odd ones to those who have had fewest for their part.
 *
 * - Input: one chore's turns, each the floor or the ceiling of that person's part. They stay as they are if a weekly
 *   limit, a team or a crew range also bears on the chore, as the choice might then leave no legal rota.
 * - Ties: those who are equally far behind keep their range, and efficiency decides.
 */
export function inTurn(
  planning: Planning,
  { crews }: Part,
  turns: readonly Quota[],
  copies: readonly number[],
  totals: readonly Quota[],
  history: readonly PastDuties[],
): readonly Quota[] {
  const open = turns.filter(({ min, max }) => min < max);
  if (open.length === 0 || history.length === 0) return turns;
  const [item] = open[0].items;
  const { least, most } = crews[item];
  if (least < most || planning.teams.length > 0 || totals.some(({ items }) => items.includes(item)))
    return turns;

  const ahead = turnsAhead(planning, turns, item, history);
  const lead = ({ agent }: Quota): Fraction => ahead.get(agent) as Fraction;
  const odd = least * copies[item] - sum(turns.map(({ min }) => min));
  const queue = open.map(lead).sort((a, b) => a.compare(b));
  const [lastIn, firstOut] = [queue[odd - 1], queue[odd]];
  return turns.map((turn) => {
    if (turn.min === turn.max) return turn;
    if (!firstOut || lead(turn).lt(firstOut)) return { ...turn, min: turn.max };
    return !lastIn || lead(turn).gt(lastIn) ? { ...turn, max: turn.min } : turn;
  });
}

/** By person: her past turns, less her part by weight of those that were taken while she was there. */
function turnsAhead(
  { layout: { agents, items, weights } }: Planning,
  turns: readonly Quota[],
  item: number,
  history: readonly PastDuties[],
): Map<number, Fraction> {
  const ahead = new Map(turns.map(({ agent }) => [agent, fraction(0n)]));
  const able = turns.filter(({ max }) => max > 0).map(({ agent }) => agent);
  for (const period of history) {
    const done = period.assignments.filter((each) => each.item === items[item]);
    const there = able.filter((i) => period.agents?.includes(agents[i]) ?? true);
    const counts = there.map((i) =>
      sum(done.map(({ agent, count = 1 }) => (agent === agents[i] ? count : 0))),
    );
    const weight = there.reduce((total, i) => total + weights[i], 0n);
    there.forEach((i, k) => {
      const part = fraction(BigInt(sum(counts)) * weights[i], weight);
      ahead.set(i, (ahead.get(i) as Fraction).add(counts[k]).sub(part));
    });
  }
  return ahead;
}
