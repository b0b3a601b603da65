import { isEvenhandError, type Result, type Share } from "@evenhand/core";
import { agentTypes, permutation, requireShares, seededRandom } from "@evenhand/core/internal";
import { type MmsAllocation, mmsAllocation } from "@evenhand/mms";
import { afterSearch, byMarket } from "./envy.js";
import { type Division, grade } from "./grade.js";
import { loadPareto, loadSearch } from "./lazy.js";
import { tradeUp } from "./pareto.js";
import type { Run } from "./run.js";
import { findShares } from "./shares.js";

/** MMS + PO: by the polynomial methods in their classes, by search on other small tables, else by the market. */
export async function solveMms(run: Run, trace?: boolean): Promise<Result> {
  requireShares(run.layout);
  const direct = withinClass(run);
  if (direct) {
    const result = grade(run, "mms", { ...(await tradeUp(run, direct.assignments)), method: direct.method });
    if (result.properties.po.status !== "undecided") return result;
    // The market's answer comes with a proof of PO, and often meets the shares too.
    const market = grade(run, "mms", { ...byMarket(run, trace), stoppedBy: undefined });
    return market.properties.mms?.status === "holds" ? market : result;
  }

  const { shares, stoppedBy } = findShares(run, run.timed(1 / 2));
  let division = (await bySplit(run, shares)) ?? byMarket(run, trace);
  if (shares && run.isSearchable) {
    const { maximinAllocation } = await loadSearch();
    const found = await maximinAllocation(run.table, division.assignments, { ...run.timed(), shares });
    division = await afterSearch(run, division, { ...found, stoppedBy: found.stoppedBy ?? stoppedBy });
  } else {
    division.stoppedBy ??= stoppedBy ?? "steps";
  }
  const { stoppedBy: stopped, ...result } = grade(run, "mms", { ...division, shares });
  return result.properties.mms?.status === "holds" || !stopped ? result : { ...result, stoppedBy: stopped };
}

function withinClass({ table, seed }: Run): MmsAllocation | undefined {
  try {
    return mmsAllocation(table, { seed });
  } catch (error) {
    if (isEvenhandError(error) && error.code === "outside-class") return undefined;
    throw error;
  }
}

/** When all rows are equal, the split that attains one share attains them all, and nothing can be wasted. */
async function bySplit(
  { table, layout, seed }: Run,
  shares: readonly Share[] = [],
): Promise<Division | undefined> {
  const split = shares[0]?.split;
  if (split?.length !== layout.n || agentTypes(layout).length > 1) return undefined;
  const turns = permutation(layout.n, seededRandom(seed));
  const assignments = layout.agents.flatMap((agent, i) =>
    split[turns[i]].map((portion) => ({ agent, ...portion })),
  );
  const { testPareto } = await loadPareto();
  return { method: "maximin-split", assignments, po: testPareto(table, assignments) };
}
