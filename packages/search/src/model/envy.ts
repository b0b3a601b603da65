import { Envy, pastBetween, Tally } from "@evenhand/core/internal";
import { holdingsFrom } from "./counts.js";
import type { Model } from "./model.js";
import type { Counts } from "./system.js";
import { ratio } from "./whole.js";

/** What may be dropped from a comparison: nothing, the smallest item, or the largest. */
export type Standard = "ef" | "efx" | "ef1";

/** A pair that does not plainly meet a standard. `excess` is in a unit that is the same for all, about an average item. */
export interface Trouble {
  agent: number;
  other: number;
  excess: number;
  isExcused: boolean;
}

/** How much envy there is: all that is unexcused, and far behind that, the greatest that is excused. */
export function gravity(troubles: readonly Trouble[]): number {
  let [all, worst] = [0, 0];
  for (const { excess, isExcused } of troubles) {
    all += isExcused ? 1e-13 * (1 + excess) : 1 + excess;
    if (isExcused) worst = Math.max(worst, excess);
  }
  return all + 1e-7 * worst;
}

/** An allocation that can change, and how everyone sees each bundle of it in floating point. It steers, and `Envy` decides. */
export class EnvyGauge {
  readonly counts: Counts;
  /** By agent: the items that she holds, their copies together, and her cost for them. */
  readonly bundles: number[][];
  readonly sizes: Float64Array;
  readonly loads: Float64Array;
  /** By item. */
  readonly holders: number[][];
  /** At `viewer × n + holder`: how much more past work the viewer has, by weight. */
  readonly past: Float64Array;
  /** More than the rounding error in an excess. */
  readonly tolerance: number;
  /** At `holder × n + viewer`, over the holder's weight: the bundle's cost, and the worth of the good to drop. */
  private readonly seen: Float64Array;
  private readonly good: Float64Array;
  /** By agent, over her weight: the cost of her chore to drop. */
  private readonly chore: Float64Array;
  /** At `item × n + viewer`. */
  private readonly costs: Float64Array;

  constructor(
    private readonly model: Model,
    readonly standard: Standard,
  ) {
    const { n, m, cost, weights, layout } = model;
    this.counts = new Int32Array(n * m);
    this.bundles = Array.from({ length: n }, () => []);
    this.holders = Array.from({ length: m }, () => []);
    this.sizes = new Float64Array(n);
    this.loads = new Float64Array(n);
    this.seen = new Float64Array(n * n);
    this.good = new Float64Array(n * n);
    this.chore = new Float64Array(n);
    this.costs = cost.map((_, at) => cost[(at % n) * m + Math.floor(at / n)]);
    this.past = pastOf(model);
    const largest = (list: Float64Array): number =>
      list.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
    this.tolerance = 1e-12 * ((largest(cost) * layout.copies) / Math.min(...weights) + largest(this.past));
  }

  /** Takes over the counts of an allocation. */
  show(counts: Counts): this {
    const { n, m } = this.model;
    for (let i = 0; i < n; i++) {
      let isChanged = false;
      for (let k = 0; k < m; k++) {
        const change = counts[i * m + k] - this.counts[i * m + k];
        if (change !== 0) this.add(i, k, change);
        isChanged ||= change !== 0;
      }
      if (isChanged) this.review(i);
    }
    return this;
  }

  /** Changes a bundle. Nobody compares it until its `review`. */
  add(agent: number, item: number, count: number): void {
    const cell = agent * this.model.m + item;
    const toggle = this.counts[cell] === 0 ? enter : this.counts[cell] === -count ? leave : undefined;
    toggle?.(this.bundles[agent], item);
    toggle?.(this.holders[item], agent);
    this.counts[cell] += count;
    this.sizes[agent] += count;
    this.loads[agent] += count * this.model.cost[cell];
  }

  review(holder: number): void {
    const { seen, good, costs, chore } = this;
    const { n, m, weights, layout } = this.model;
    const dropsLargest = this.standard !== "efx";
    const isDropped = (size: number, soFar: number): boolean =>
      size > 0 && (soFar === 0 || size > soFar === dropsLargest);
    const hasGoods = layout.kind !== "chores";
    const [at, part] = [holder * n, 1 / weights[holder]];
    seen.fill(0, at, at + n);
    good.fill(0, at, at + n);
    chore[holder] = 0;
    for (const item of this.bundles[holder]) {
      const [from, times] = [item * n, this.counts[holder * m + item] * part];
      for (let viewer = 0; viewer < n; viewer++) seen[at + viewer] += times * costs[from + viewer];
      for (let viewer = 0; hasGoods && viewer < n; viewer++)
        if (isDropped(-part * costs[from + viewer], good[at + viewer]))
          good[at + viewer] = -part * costs[from + viewer];
      if (isDropped(part * costs[from + holder], chore[holder])) chore[holder] = part * costs[from + holder];
    }
  }

  /** How far i is from plainly meeting the standard towards j. It is 0 or less if she does. */
  excess(i: number, j: number): number {
    const { n } = this.model;
    const chore = this.chore[i];
    const good = this.good[j * n + i];
    if (i === j || chore + good === 0) return Number.NEGATIVE_INFINITY;
    const gap = this.seen[i * n + i] - this.seen[j * n + i] + this.past[i * n + j];
    if (this.standard === "ef") return gap;
    return (
      gap - (this.standard === "efx" && chore > 0 && good > 0 ? Math.min(chore, good) : Math.max(chore, good))
    );
  }

  /** The pairs that are past the standard by more than the rounding error. */
  envious(): [agent: number, other: number][] {
    const { n } = this.model;
    const pairs: [number, number][] = [];
    for (let i = 0; i < n; i++)
      for (let j = 0; j < n; j++) if (this.excess(i, j) > this.tolerance) pairs.push([i, j]);
    return pairs;
  }

  /**
   * The pairs that do not plainly meet the standard, listed as they are asked for. For EF1 this is exact. For the
   * others, a pair within the rounding error passes.
   */
  *troubles(): Generator<Trouble> {
    const { model, tolerance, standard } = this;
    let exact: Envy | undefined;
    for (let agent = 0; agent < model.n; agent++) {
      for (let other = 0; other < model.n; other++) {
        const excess = this.excess(agent, other);
        if (excess <= (standard === "ef1" ? -tolerance : tolerance)) continue;
        if (standard === "ef1") exact ??= new Envy(new Tally(model.layout, holdingsFrom(model, this.counts)));
        const verdict = exact?.verdict(agent, other) ?? "envious";
        if (verdict !== "plain")
          yield {
            agent,
            other,
            excess: Math.max(excess, 0) * model.equalRates[agent],
            isExcused: verdict === "excused",
          };
      }
    }
  }
}

function enter(list: number[], entry: number): void {
  list.push(entry);
}

function leave(list: number[], entry: number): void {
  list[list.indexOf(entry)] = list[list.length - 1];
  list.pop();
}

function pastOf({ n, layout, sizes, weights }: Model): Float64Array {
  const past = new Float64Array(n * n);
  if (!layout.past) return past;
  return past.map((_, at) => {
    const [i, j] = [Math.floor(at / n), at % n];
    const { own, other } = pastBetween(layout, i, j);
    const [mine, hers] = [own, other].map(
      ({ s, n, d }) => ratio(s * n, d * sizes[i].total) * sizes[i].copies,
    );
    return mine / weights[i] - hers / weights[j];
  });
}
