import type { Row } from "../../model/system.js";

const NONE = -1;

/**
 * All settings of some 0-or-1 columns that keep some rows.
 *
 * - Source: Bryant's ordered decision diagrams, refined by one row at a time (Andersen, Hadzic, Hooker and Tiedemann).
 * - Input: rows of whole numbers.
 * - Guarantee: exact. Each path from the root to the end is such a setting.
 * - Cost: a row takes a pass over the layers that it spans, and multiplies their nodes by at most its partial sums.
 * - Ties: of two cheapest settings, the one that has a 0 first.
 */
export class Diagram {
  private readonly layerOf: Map<number, number>;

  /** @param layers one for each column. At `2 × node + value` is the node of the next layer to which that value leads. */
  constructor(
    readonly columns: readonly number[],
    private layers: Int32Array[] = columns.map(() => Int32Array.of(0, 0)),
  ) {
    this.layerOf = new Map(columns.map((column, layer) => [column, layer]));
  }

  get size(): number {
    return this.layers.reduce((nodes, arcs) => nodes + arcs.length / 2, 0);
  }

  /** The layers from the first to the last that a row has. Columns that the diagram lacks are 0. */
  spanOf({ columns }: Row): [first: number, last: number] {
    const layers = columns.flatMap((column) => this.layerOf.get(column) ?? []);
    return [Math.min(...layers), Math.max(...layers)];
  }

  /** Adds a row, unless no setting would be left, or that would take more new nodes than `most`. Returns how many it took. */
  refine(row: Row, most: number): number | undefined {
    const [first, last] = this.spanOf(row);
    if (first > last) return row.min <= 0 && 0 <= row.max ? 0 : undefined;
    const factors = new Float64Array(this.layers.length);
    row.columns.forEach((column, k) => {
      if (this.layerOf.has(column)) factors[this.layerOf.get(column) as number] = row.factors[k];
    });

    // 1. From each node, the least and the most that the rest of the row comes to.
    const [lows, highs]: Float64Array[][] = [[], []];
    lows[last + 1] = highs[last + 1] = new Float64Array((this.layers[last + 1]?.length ?? 2) / 2);
    for (let layer = last; layer >= first; layer--) {
      lows[layer] = along(this.layers[layer], lows[layer + 1], factors[layer], 1);
      highs[layer] = along(this.layers[layer], highs[layer + 1], factors[layer], -1);
    }

    // 2. Split each node by the sum so far. Sums with which the row can no longer be broken are alike, and go as NaN.
    const layers = this.layers.slice();
    let nodes = Array.from(lows[first].keys());
    let sums = nodes.map(() => 0);
    let made = 0;
    for (let layer = first; layer <= last; layer++) {
      const [old, low, high] = [this.layers[layer], lows[layer + 1], highs[layer + 1]];
      const arcs = new Int32Array(2 * nodes.length).fill(NONE);
      const [known, nextNodes, nextSums] = [new Map<number, number>(), [] as number[], [] as number[]];
      for (let arc = 0; arc < arcs.length; arc++) {
        const child = old[2 * nodes[arc >> 1] + (arc & 1)];
        let sum = sums[arc >> 1] + (arc & 1) * factors[layer];
        if (
          child === NONE ||
          low[child] === Infinity ||
          sum + low[child] > row.max ||
          sum + high[child] < row.min
        )
          continue;
        if (sum + low[child] >= row.min && sum + high[child] <= row.max) sum = Number.NaN;
        const key = Number.isNaN(sum) ? 2 * child + 1 : 2 * (sum * low.length + child);
        let next = layer === last ? child : known.get(key);
        if (next === undefined) {
          next = nextNodes.push(child) - 1;
          nextSums.push(sum);
          known.set(key, next);
        }
        arcs[arc] = next;
      }
      made += nodes.length;
      if (made > most) return undefined;
      [layers[layer], nodes, sums] = [arcs, nextNodes, nextSums];
    }
    if (!hasPath(layers)) return undefined;
    this.layers = layers;
    return made;
  }

  /** Merges the nodes that lead on alike, and drops those that lead nowhere. */
  reduce(): void {
    let names = Int32Array.of(0);
    for (let layer = this.layers.length - 1; layer >= 0; layer--) {
      const [old, below] = [this.layers[layer], names];
      const [known, arcs] = [new Map<number, number>(), [] as number[]];
      names = new Int32Array(old.length / 2).map((_, node) => {
        const [zero, one] = [below[old[2 * node]] ?? NONE, below[old[2 * node + 1]] ?? NONE];
        const key = (zero + 1) * (below.length + 1) + one + 1;
        if (key !== 0 && !known.has(key)) known.set(key, arcs.push(zero, one) / 2 - 1);
        return known.get(key) ?? NONE;
      });
      this.layers[layer] = Int32Array.from(arcs);
    }
  }

  /** The columns that are 1 in a cheapest setting, and its cost. That is infinite if there is none. */
  cheapest(costs: ArrayLike<number>): { ones: number[]; cost: number } {
    const { layers, columns } = this;
    const rest: Float64Array[] = [];
    rest[layers.length] = Float64Array.of(0);
    for (let layer = layers.length - 1; layer >= 0; layer--)
      rest[layer] = along(layers[layer], rest[layer + 1], costs[columns[layer]], 1);
    const [ones, cost] = [[] as number[], rest[0][0] ?? Infinity];
    for (let layer = 0, node = 0; layer < layers.length && cost < Infinity; layer++) {
      const isOne = rest[layer + 1][layers[layer][2 * node]] !== rest[layer][node];
      if (isOne) ones.push(columns[layer]);
      node = layers[layer][2 * node + Number(isOne)];
    }
    return { ones, cost };
  }
}

/** By node: the least that a path from it comes to, or with a `sign` of −1 the most, given that for the next layer. */
function along(arcs: Int32Array, next: Float64Array, one: number, sign: 1 | -1): Float64Array {
  const best = new Float64Array(arcs.length / 2);
  const none = sign * Infinity;
  for (let node = 0; node < best.length; node++) {
    const zero = arcs[2 * node];
    const other = arcs[2 * node + 1];
    const a = zero === NONE ? none : next[zero];
    const b = other === NONE ? none : next[other] + one;
    best[node] = sign * a <= sign * b ? a : b;
  }
  return best;
}

function hasPath(layers: readonly Int32Array[]): boolean {
  return (
    layers.reduceRight((next: Float64Array, arcs) => along(arcs, next, 0, 1), Float64Array.of(0))[0] === 0
  );
}
