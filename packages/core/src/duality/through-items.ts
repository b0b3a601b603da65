import type { Holdings } from "../allocations/holdings.js";
import type { Layout } from "../model/layout.js";
import { CANNOT, ZERO } from "../rows/row.js";
import { type Edges, type Handover, noEdges } from "./handovers.js";

/**
 * The graph of handovers with a node n + c for each item c: an edge leads from each holder to it, and from it to each
 * agent who could take a copy over. It is the smaller graph where many agents share few items.
 *
 * Returns a zero move instead, if there is one.
 */
export function edgesThroughItems(
  layout: Layout,
  { start, item: held, count }: Holdings,
): Edges[] | Handover {
  const { n, m, rows, quantities } = layout;
  const chores = layout.kind === "chores";
  const giving = rows.map(() => noEdges(n, m));
  const taking = layout.items.map(() => noEdges(0, n));
  // By item: the two sides of a zero move.
  const [from, to] = [0, 1].map(() => new Int32Array(m).fill(-1));
  const holds = new Int32Array(m);
  rows.forEach(({ codes, magnitudes }, agent) => {
    holds.fill(0);
    for (let k = start[agent]; k < start[agent + 1]; k++) holds[held[k]] = count[k];
    for (let item = 0; item < m; item++) {
      if (codes[item] === CANNOT) continue;
      const isPositive = codes[item] > ZERO;
      const [gives, takes] = [holds[item] > 0, holds[item] < quantities[item]];
      if (gives && isPositive === chores) from[item] = agent;
      if (takes && isPositive !== chores) to[item] = agent;
      if (gives && isPositive) giving[agent].items[item] = item;
      if (takes && isPositive) taking[item].items[agent] = item;
      giving[agent].taken[item] = 1;
      taking[item].taken[agent] = magnitudes[codes[item]];
    }
  });
  const item = from.findIndex((giver, c) => giver >= 0 && to[c] >= 0);
  return item < 0 ? [...giving, ...taking] : { from: from[item], to: to[item], item };
}
