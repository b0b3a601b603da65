import type { ProportionWitness, Verdict } from "@evenhand/core";
import { inTableUnits, type Layout, wholeTotal } from "@evenhand/core/internal";
import { tally, wholeValue } from "./bundle.js";
import type { Division } from "./division.js";

export function proportionIsDefined(layout: Layout): boolean {
  return !layout.lexicographic && !layout.hasForbidden && !layout.hasCrews;
}

/** Whether each agent has at most (chores) or at least (goods) her weight's part of everything. */
export function judgeProportion(division: Division): Verdict {
  const witnessFor = proportionTest(division);
  for (let i = 0; i < division.layout.n; i++) {
    const witness = witnessFor(i);
    if (witness) return { status: "fails", witness };
  }
  return { status: "holds" };
}

/** Returns a function that gives a witness for an agent who is on the wrong side of her part. */
export function proportionTest({ layout, bundles }: Division): (i: number) => ProportionWitness | undefined {
  const allWeights = layout.weights.reduce((sum, weight) => sum + weight);
  return (i) => {
    const row = layout.rows[i];
    const value = wholeValue(row, tally(row, bundles[i]));
    const due = wholeTotal(row) * layout.weights[i];
    if (layout.kind === "chores" ? value * allWeights <= due : value * allWeights >= due) return undefined;
    return {
      type: "proportion",
      agent: layout.agents[i],
      value: inTableUnits(row, value).toFraction(),
      part: inTableUnits(row, due).div(allWeights).toFraction(),
    };
  };
}
