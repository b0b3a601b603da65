import type { Holdings } from "../allocations/holdings.js";
import type { Rate } from "../model/evidence.js";
import { requireCovered, SIMPLE } from "../model/features.js";
import type { Layout } from "../model/layout.js";
import { refuse } from "../support/errors.js";
import type { Fraction } from "../support/exact.js";
import { edgesBetweenAgents, type Handover } from "./handovers.js";
import { type Path, Products } from "./products.js";
import { edgesThroughItems } from "./through-items.js";

export type RatesOutcome =
  /** By agent, in the table's own units. */
  | { type: "rates"; rates: Fraction[] }
  /** A Pareto improvement by itself. */
  | { type: "zero-move"; move: Handover }
  /** Passing suitable parts of these items round the cycle would be an improvement; whole items may not be. */
  | { type: "cycle"; cycle: Handover[] };

/** Far above the error of a rounded product along any path. */
const MARGIN = 1 + 1e-10;

/**
 * Derives the rates that prove a complete, permitted allocation fractionally Pareto optimal, or shows why
 * there are none.
 *
 * - Source: linear programming duality, solved as shortest paths by Bellman and Ford.
 * - Input: any table of numbers, with forbidden pairs, quantities and crews.
 * - Guarantee: exact. Rounded products settle a comparison only when they differ by more than their error.
 * - Cost: one pass over the table, then O(n³) at worst, and O(n²) with a good guess.
 * - Ties: of all rates that would do, those nearest to 1 from one side (above for chores, below for goods).
 *
 * @param guess rates that nearly do. They order the work, as in Dijkstra's algorithm, and change no rate.
 */
export function exactRates(layout: Layout, holdings: Holdings, guess?: readonly number[]): RatesOutcome {
  if (layout.lexicographic) {
    throw refuse.notDefined`Rates need numbers, and a lexicographic table has only orders.`;
  }
  requireCovered(SIMPLE, layout, "Deriving rates by shortest paths");
  const { n, m, rows } = layout;
  const chores = layout.kind === "chores";
  const givers = rows.filter((_, agent) => holdings.start[agent] < holdings.start[agent + 1]).length;
  const graph = (givers > 4 * m + 8 ? edgesThroughItems : edgesBetweenAgents)(layout, holdings);
  if (!Array.isArray(graph)) return { type: "zero-move", move: graph };

  // The edge from i to j carries v_j / v_i on its item; for goods, v_i / v_j. Start every agent's d at 1, and
  // relax d_j = min(d_j, d_i × edge) until nothing changes.
  const products = new Products(layout);
  const shortest: (Path | undefined)[] = graph.map((_, node) =>
    node < n ? products.start(node) : undefined,
  );
  const lengths = Float64Array.from(shortest, (path) => path?.rounded ?? Infinity);
  const waiting = new Set([...rows.keys()].filter((agent) => graph[agent].items.length > 0));
  const passedBy = new Array<Path | undefined>(graph.length).fill(undefined);
  const units = graph.length === n && guess?.map((rate, i) => (rate * rows[i].scale) ** (chores ? 1 : -1));
  for (let turn = 0; waiting.size > 0; turn++) {
    const from =
      units && turn < 4 * n ? nearest(waiting, lengths, units) : (waiting.values().next().value as number);
    waiting.delete(from);
    const path = shortest[from] as Path;
    for (let step: Path | undefined = path; step; step = step.previous) passedBy[step.node] = path;
    const { first, items, taken } = graph[from];
    const giver = from < n ? rows[from] : undefined;
    for (let k = 0; k < items.length; k++) {
      const item = items[k];
      if (item < 0) continue;
      const to = first + k;
      const given = giver ? giver.magnitudes[giver.codes[item]] : 1;
      const length = path.rounded * (chores ? taken[k] / given : given / taken[k]);
      if (length > lengths[to] * MARGIN) continue;
      const known = shortest[to];
      if (known && !(length * MARGIN < lengths[to]) && !products.shortens(path, item, given, taken[k], known))
        continue;
      // A product near the end of the range of doubles is not rounded at all.
      lengths[to] = length > 1e-100 && length < 1e100 ? length : Number.NaN;
      shortest[to] = { node: to, previous: path, item, rounded: lengths[to], exact: undefined };
      if (graph[to].items.length > 0) waiting.add(to);
      // A path that returns to a node has shortened itself, so the edges between multiply to less than 1.
      if (passedBy[to] === path) return { type: "cycle", cycle: lastCycle(shortest[to], n) };
    }
  }
  return { type: "rates", rates: rows.map((_, agent) => products.rate(shortest[agent] as Path)) };
}

/** Rates in the caller's names. */
export function namedRates(layout: Layout, rates: readonly Fraction[]): Rate[] {
  return layout.agents.map((agent, index) => ({ agent, rate: rates[index].toFraction() }));
}

function nearest(waiting: ReadonlySet<number>, lengths: Float64Array, units: readonly number[]): number {
  let best = -1;
  for (const node of waiting)
    if (best < 0 || lengths[node] * units[node] < lengths[best] * units[best]) best = node;
  return best;
}

/** The handovers of a path since it last passed the node at its end. */
function lastCycle(path: Path, n: number): Handover[] {
  const steps: Path[] = [];
  for (let step = path; step === path || step.node !== path.node; step = step.previous as Path)
    steps.push(step);
  const takers = steps.reverse().filter(({ node }) => node < n);
  return takers.map(({ node, item }, k) => ({ from: (takers.at(k - 1) as Path).node, to: node, item }));
}
