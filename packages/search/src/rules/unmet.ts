import type { Impossibility } from "@evenhand/core";
import type { Counts } from "../problem.js";
import { fewestRules } from "./conflicts.js";
import type { Context } from "./context.js";
import { findLegal, type Legality } from "./legal.js";
import { narrowed, rulesIn } from "./shortage.js";
import { fullest } from "./slack.js";

/** Naming the fewest rules is worth this many steps by default. */
export const NAMING_STEPS = 30_000_000;
const NAMING = "looking for the rules that conflict";

/** What there is to say and to give when no legal allocation was found. */
export async function unmet(
  context: Context,
  { isRuledOut, shortage }: Exclude<Legality, { counts: Counts }>,
): Promise<{ counts: Counts; isFullest: boolean; impossible?: Impossibility }> {
  const filled = await fullest(context.aside("filling what can be filled"));
  if (shortage) {
    const witness = await narrowed(context.aside(NAMING, NAMING_STEPS), shortage);
    return { ...filled, impossible: { what: "rules", witness, rules: rulesIn(witness) } };
  }
  if (!isRuledOut) return filled;
  const rules = await fewestRules(context.aside(NAMING, NAMING_STEPS), async (part) => {
    const legality = await findLegal(part);
    return !legality.counts && legality.isRuledOut;
  });
  return { ...filled, impossible: { what: "rules", basis: "search", rules } };
}
