import { type Coverage, LINEAR } from "@evenhand/core/internal";
import { sizeOf } from "../../model/whole.js";
import type { Agent, ReducedModel } from "./reduced.js";

/** Costs must have one sign. Rules would only leave fewer bundles. */
export const COVERS: Coverage = LINEAR.filter((each) => !["mixed", "money", "lexicographic"].includes(each));

/** Sums are listed for agents whose total, in whole units, is at most this. */
const MOST_TOTAL = 2_000_000n;

const known = new WeakMap<Agent, string>();

/**
 * Lowers each cap to the greatest load within it that some bundle has. Where values lie near the multiples of a
 * large number, this shows at once that the loads cannot come out even.
 */
export function attainableCaps({ agents, chores }: ReducedModel, caps: readonly bigint[]): bigint[] {
  return agents.map((agent, i) => {
    if (agent.total > MOST_TOTAL || caps[i] < 0n === chores) return caps[i];
    const sums = known.get(agent) ?? subsetSums(agent);
    known.set(agent, sums);
    const last = sums.length - 1;
    const from = last - Number(sizeOf(caps[i]));
    const at = chores ? sums.indexOf("1", from) : sums.lastIndexOf("1", from);
    return at < 0 || (!chores && from < 0) ? caps[i] : BigInt(chores ? last - at : at - last);
  });
}

/** A number in binary, in which bit s is set if some bundle of hers has the size s. */
function subsetSums({ exact, most }: Agent): string {
  let sums = 1n;
  exact.forEach((cost, c) => {
    // Lots of 1, 2, 4… copies add up to any count.
    for (let left = most[c], lot = 1; left > 0; left -= lot, lot *= 2)
      sums |= sums << (sizeOf(cost) * BigInt(Math.min(lot, left)));
  });
  return sums.toString(2);
}
