import type { Fault, Portion } from "@evenhand/core";
import { CANNOT, type Layout } from "@evenhand/core/internal";
import type { Bundle } from "./bundle.js";

/**
 * Counts the places of every item of the table as written. An item has `quantity × crew` places, of which one
 * agent may hold `quantity`. An item in `leftOut` cannot be assigned, so it has none.
 */
export function findFaults(
  written: Layout,
  bundles: readonly Bundle[],
  leftOut: ReadonlySet<string>,
): { faults: Fault[]; unassigned: Portion[] } {
  const { agents, items, rows, quantities, crews } = written;
  const faults: Fault[] = [];
  const filled = new Float64Array(written.m);
  const crewCounts = new Map<number, number[]>();
  bundles.forEach((bundle, i) => {
    bundle.items.forEach((c, k) => {
      const count = bundle.counts[k];
      filled[c] += count;
      if (rows[i].codes[c] === CANNOT)
        faults.push({ problem: "forbidden", agent: agents[i], item: items[c], count });
      if (crews[c] === 1 || quantities[c] === 0) return;
      if (count > quantities[c])
        faults.push({ problem: "doubled", agent: agents[i], item: items[c], count: count - quantities[c] });
      if (!crewCounts.has(c)) crewCounts.set(c, []);
      crewCounts.get(c)?.push(count);
    });
  });

  const unassigned: Portion[] = [];
  items.forEach((item, c) => {
    const due = leftOut.has(item) ? 0 : quantities[c];
    const excess = filled[c] - due * crews[c];
    if (excess !== 0)
      faults.push({ problem: excess > 0 ? "surplus" : "missing", item, count: Math.abs(excess) });
    const staffed =
      crews[c] === 1 ? Math.min(filled[c], due) : fullCrews(crewCounts.get(c) ?? [], crews[c], due);
    if (staffed < quantities[c]) unassigned.push({ item, count: quantities[c] - staffed });
  });
  return { faults, unassigned };
}

/** The most copies, up to `due`, that holders of these counts can staff with one place a copy each. */
function fullCrews(counts: readonly number[], crew: number, due: number): number {
  for (let copies = due; ; ) {
    const places = counts.reduce((sum, count) => sum + Math.min(count, copies), 0);
    if (places >= copies * crew) return copies;
    copies = Math.floor(places / crew);
  }
}
