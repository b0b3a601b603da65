import type { Impossibility } from "@evenhand/core";
import type { Counts } from "../model/system.js";
import { fewestRules } from "../proofs/conflicts.js";
import { narrowed, rulesIn } from "../proofs/shortage.js";
import type { Search } from "../search.js";
import { findLegal, fullest, type Legality } from "./legal.js";

/** Naming the fewest rules is worth this many steps by default. */
export const NAMING_STEPS = 30_000_000;
const NAMING = "looking for the rules that conflict";

/** What there is to say and to give when no legal allocation was found. */
export async function unmet(
  search: Search,
  { isRuledOut, shortage, nearest }: Exclude<Legality, { counts: Counts }>,
): Promise<{ counts: Counts; isFullest: boolean; impossible?: Impossibility }> {
  const filling = search.aside("filling what can be filled");
  // The lines have done what can be done, so that a time limit is better spent on fairness.
  const filled = await filling.effort.within(search.hasLines ? NAMING_STEPS : Infinity, () =>
    fullest(filling, nearest),
  );
  if (shortage) {
    const witness = await narrowed(search.aside(NAMING, NAMING_STEPS), shortage);
    return { ...filled, impossible: { what: "rules", witness, rules: rulesIn(witness) } };
  }
  if (!isRuledOut) return filled;
  const rules = await fewestRules(search.aside(NAMING, NAMING_STEPS), async (part) => {
    const legality = await findLegal(part);
    return !legality.counts && legality.isRuledOut;
  });
  return { ...filled, impossible: { what: "rules", basis: "search", rules } };
}
