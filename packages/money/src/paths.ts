/** By node and node: the weight of the edge, if there is one. */
export type Edges = readonly (readonly (bigint | undefined)[])[];

/** A path, or a cycle: its weight, its number of edges, and its last node. */
export interface Path {
  weight: bigint;
  length: number;
  end: number;
}

/**
 * From each node, the heaviest path that ends at a node with a weight of its own, which counts too. Or else a cycle of
 * positive weight that such a path could enter.
 *
 * - Source: Bellman and Ford.
 * - Guarantee: exact.
 * - Cost: O(n³) at worst.
 * - Ties: the path that is found first.
 */
export function heaviestPaths(
  edges: Edges,
  ends: readonly (bigint | undefined)[],
): { paths: (Path | undefined)[]; cycle?: undefined } | { cycle: Path } {
  const paths = ends.map((weight, end) => (weight === undefined ? undefined : { weight, length: 0, end }));
  const next = edges.map(() => -1);
  let raised = new Set([...paths.keys()].filter((node) => paths[node]));
  for (let round = 0; raised.size > 0; round++) {
    if (round > edges.length) return { cycle: cycleAfter([...raised][0], next, edges) };
    const tails = raised;
    raised = new Set();
    for (const to of tails) {
      const { weight, length, end } = paths[to] as Path;
      edges.forEach((row, from) => {
        const [edge, best] = [row[to], paths[from]];
        if (edge === undefined || (best && edge + weight <= best.weight)) return;
        paths[from] = { weight: edge + weight, length: length + 1, end };
        next[from] = to;
        raised.add(from);
      });
    }
  }
  return { paths };
}

/** A node that is still raised after n rounds leads into a positive cycle. */
function cycleAfter(start: number, next: readonly number[], edges: Edges): Path {
  const end = next.reduce((node) => next[node], start);
  const cycle = { weight: 0n, length: 0, end };
  for (let node = end; node !== end || cycle.length === 0; node = next[node]) {
    cycle.weight += edges[node][next[node]] as bigint;
    cycle.length++;
  }
  return cycle;
}
