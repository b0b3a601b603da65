import type { Verdict } from "@evenhand/core";
import { marketAllocation } from "@evenhand/market";
import { FLOWS, NUMBERS } from "../coverage.js";
import { type Proposal, poOf } from "../grade.js";
import { loadFlow } from "../lazy.js";
import type { Run } from "../run.js";
import type { Method } from "./method.js";

/** The market's answer. On a small table it is quick, and the time limit is kept for the search that follows. */
export async function byMarket(run: Run, trace?: boolean): Promise<Proposal> {
  const found = await run.call(run.isSmall ? run.untimed() : run.timed(), (options) =>
    marketAllocation(run.table, { ...options, trace }),
  );
  const { method, assignments, rates, stoppedBy } = found;
  const po: Verdict = { status: "holds", certificate: { type: "rates", rates } };
  return { method, assignments, po, stoppedBy, trace: found.trace, isMet: !stoppedBy };
}

export const market: Method = {
  covers: NUMBERS,
  run: async (run, { trace }, soFar) => (soFar ? undefined : byMarket(run, trace)),
};

export const marketUnderRules: Method = {
  covers: FLOWS,
  async run(run, _, soFar) {
    if (soFar) return undefined;
    const { fairAllocation } = await loadFlow();
    const options = run.isSmall ? run.untimed() : run.timed(run.isSearchable ? 1 / 2 : 1);
    const { assignments, certificate, envy, shortage, stoppedBy } = await run.call(options, (options) =>
      fairAllocation(run.table, options),
    );
    const method = "market-under-rules";
    if (shortage) return { method, assignments, impossible: { what: "rules", witness: shortage } };
    const isMet = certificate !== undefined && envy !== "remains";
    const po = poOf("undecided", certificate);
    return {
      method,
      assignments,
      po,
      isMet,
      isExcused: envy === "excused",
      stoppedBy: isMet ? undefined : (stoppedBy ?? "steps"),
    };
  },
};
