import { type Handover, LEAST } from "@evenhand/core/internal";
import type { Ledger, Transfer } from "./ledger.js";

/**
 * The improving cycle with fewest agents that one shortcut makes of this one: a swap is easier to agree on.
 * In a cycle, the giver of each item takes the next.
 */
export function shortened(ledger: Ledger, cycle: readonly Transfer[]): readonly Transfer[] {
  const { kind, rows } = ledger.layout;
  const at = (k: number): Transfer => cycle[k % cycle.length];
  const gain = ({ from, item }: Handover, taken: number): number => {
    const { codes } = rows[from];
    return codes[taken] < LEAST ? -1 : (kind === "chores" ? 1 : -1) * (codes[item] - codes[taken]);
  };
  // By start: what the givers before the last gain, in tiers.
  const gains = new Float64Array(cycle.length);
  for (let span = 1; span < cycle.length - 1; span++) {
    for (let k = 0; k < cycle.length; k++) {
      const [first, last] = [at(k), at(k + span)];
      gains[k] += gain(at(k + span - 1), last.item);
      const closing = gain(last, first.item);
      if (closing < 0 || closing + gains[k] === 0 || ledger.room(last.from, first.item) === 0) continue;
      const between = Array.from({ length: span }, (_, offset) => at(k + 1 + offset));
      return ledger.atCapacity([{ ...first, to: last.from }, ...between]);
    }
  }
  return cycle;
}
