import type { Fault } from "../model/evidence.js";
import type { Layout } from "../model/layout.js";
import { CANNOT } from "../rows/row.js";
import type { Holdings } from "./holdings.js";

/** All that keeps an allocation from being complete and permitted: agent by agent, then item by item. */
export function faultsOf(layout: Layout, { start, item: held, count: counts }: Holdings): Fault[] {
  const { agents, items, rows, quantities, leastPlaces, mostPlaces } = layout;
  const faults: Fault[] = [];
  const filled = new Float64Array(layout.m);
  agents.forEach((agent, i) => {
    for (let k = start[i]; k < start[i + 1]; k++) {
      const [c, count] = [held[k], counts[k]];
      filled[c] += count;
      if (rows[i].codes[c] === CANNOT) faults.push({ problem: "forbidden", agent, item: items[c], count });
      if (count > quantities[c] && mostPlaces[c] > quantities[c])
        faults.push({ problem: "doubled", agent, item: items[c], count: count - quantities[c] });
    }
  });
  items.forEach((item, c) => {
    if (filled[c] < leastPlaces[c])
      faults.push({ problem: "missing", item, count: leastPlaces[c] - filled[c] });
    if (filled[c] > mostPlaces[c])
      faults.push({ problem: "surplus", item, count: filled[c] - mostPlaces[c] });
  });
  return faults;
}
