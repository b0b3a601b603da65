import { FLOWS, MONEY, RULES } from "../coverage.js";
import { poOf } from "../grade.js";
import { loadFlow, loadSearch } from "../lazy.js";
import type { Method } from "./method.js";

export const cheapestByFlow: Method = {
  covers: [...FLOWS, ...MONEY],
  async run(run) {
    const { cheapestAllocation } = await loadFlow();
    const found = await run.call(run.timed(), (options) => cheapestAllocation(run.table, options));
    const { assignments, certificate, shortage } = found;
    const impossible = shortage && ({ what: "rules", witness: shortage } as const);
    return {
      method: "cheapest-flow",
      assignments,
      po: poOf("undecided", certificate),
      impossible,
    };
  },
};

export const cheapestBySearch: Method = {
  covers: [...RULES, ...MONEY],
  async run(run, _, soFar) {
    if (soFar) return undefined;
    const found = run.noted(await (await loadSearch()).cheapestBySearch(run.table, run.searching()));
    const { assignments, basis, certificate, bound, impossible, stoppedBy } = found;
    return { method: "search", assignments, po: poOf(basis, certificate), bound, impossible, stoppedBy };
  },
};
