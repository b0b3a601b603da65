import { helperValue, type Random } from "@evenhand/core/internal";
import { withHelpers } from "../model/counts.js";
import type { EnvyGauge } from "../model/envy.js";
import type { Model } from "../model/model.js";
import { type ByColumn, byColumn, type Counts, sumOf } from "../model/system.js";

/** Gives and takes the places that a crew range leaves optional. */
const NOBODY = -1;
const LONGEST = 4;
const NONE: readonly number[] = [];

/** Random chains of handovers, made on an allocation one at a time, each of which leaves it legal. */
export class Chains {
  /** The agents whose bundles the last chain changed, and what it added to the sum of bids. */
  readonly touched: number[] = [];
  extra = 0;
  /** The work done. Its reader sets it back to 0. */
  steps = 0;
  private readonly terms: ByColumn;
  private readonly sums: Float64Array;
  private readonly counts: Counts;
  /** By cell: the helpers that follow it. */
  private readonly helpersOf = new Map<number, number[]>();
  private broken = 0;
  /** The last chain's changes, each an agent, an item and a count. */
  private readonly changes: number[] = [];
  /** By item, lowest bid first, and by agent: the cells that may change. */
  private readonly takers: number[][];
  private readonly wants: number[][];
  private readonly optional: number[];

  /** @param isOpen by cell, whether it may gain copies. */
  constructor(
    private readonly model: Model,
    private readonly envy: EnvyGauge,
    private readonly bids: Float64Array,
    private readonly isOpen: (cell: number) => boolean,
    private readonly random: Random,
  ) {
    const { n, m, rows, items } = model;
    this.terms = byColumn(model);
    this.counts = withHelpers(model, envy.counts);
    this.sums = Float64Array.from(rows, (row) => sumOf(row, this.counts));
    model.layout.helpers.forEach(({ cells }, h) => {
      for (const cell of cells) this.helpersOf.set(cell, [...(this.helpersOf.get(cell) ?? []), h]);
    });
    this.takers = model.takers.map((all, k) =>
      all.filter((i) => isOpen(i * m + k)).sort((i, j) => bids[i * m + k] - bids[j * m + k]),
    );
    this.wants = Array.from({ length: n }, () => []);
    for (const k of items) for (const i of this.takers[k]) this.wants[i].push(k);
    this.optional = items.filter((k) => Math.max(rows[k].min, 0) < rows[k].max);
    this.steps = this.terms.row.length + 5 * n * m;
  }

  /** Tries a chain in which `agent` gives or takes first. Whoever takes an item may pass another on. */
  attempt(agent: number): boolean {
    const { random, changes, touched } = this;
    changes.length = 0;
    touched.length = 0;
    this.extra = 0;
    this.steps += 2;
    const takes = random() < 0.5;
    let item = this.pick(takes ? this.wants[agent] : this.envy.bundles[agent]);
    if (item === undefined) return false;
    const first = takes ? this.holderOf(item) : agent;
    let [giver, taker] = [first, takes ? agent : this.takerOf(item)];
    for (let length = 1; this.hand(giver, taker, item); length++) {
      if (this.broken === 0 && (taker === first || random() < 0.5)) return true;
      giver = taker;
      item = this.pick(giver === NOBODY ? this.optional : this.envy.bundles[giver]);
      if (item === undefined || length === LONGEST) break;
      const mayClose = first === NOBODY || this.isOpen(first * this.model.m + item);
      taker = mayClose && random() < 0.7 ? first : this.takerOf(item);
    }
    if (this.broken === 0 && changes.length > 0) return true;
    this.undo();
    return false;
  }

  undo(): void {
    const { changes } = this;
    for (let at = changes.length - 3; at >= 0; at -= 3)
      this.add(changes[at], changes[at + 1], -changes[at + 2]);
    changes.length = 0;
  }

  /** Passes on one copy, or now and then more. Returns false if none can pass. */
  private hand(giver: number, taker: number, item: number): boolean {
    const { m, upper } = this.model;
    const { counts } = this.envy;
    const has = giver === NOBODY ? Number.POSITIVE_INFINITY : counts[giver * m + item];
    const room = taker === NOBODY ? has : upper[taker * m + item] - counts[taker * m + item];
    if (giver === taker || Math.min(has, room) === 0) return false;
    const count = Math.max(1, Math.round(Math.min(has, room) ** (2 * this.random() - 1)));
    this.change(giver, item, -count);
    this.change(taker, item, count);
    return true;
  }

  private change(agent: number, item: number, count: number): void {
    if (agent === NOBODY) return;
    this.add(agent, item, count);
    this.changes.push(agent, item, count);
    this.extra += count * this.bids[agent * this.model.m + item];
    if (!this.touched.includes(agent)) this.touched.push(agent);
  }

  private add(agent: number, item: number, count: number): void {
    const { n, m, layout } = this.model;
    this.envy.add(agent, item, count);
    this.shift(agent * m + item, count);
    for (const h of this.helpersOf.get(agent * m + item) ?? NONE) {
      this.steps += layout.helpers[h].cells.length / 3;
      const change = helperValue(layout.helpers[h], (cell) => this.counts[cell]) - this.counts[n * m + h];
      if (change !== 0) this.shift(n * m + h, change);
    }
  }

  private shift(cell: number, count: number): void {
    const { start, row, factor } = this.terms;
    const { sums } = this;
    this.counts[cell] += count;
    this.steps += 2 + (start[cell + 1] - start[cell]) / 3;
    for (let k = start[cell]; k < start[cell + 1]; k++) {
      const { min, max } = this.model.rows[row[k]];
      const before = sums[row[k]];
      const after = before + count * factor[k];
      sums[row[k]] = after;
      this.broken += Number(after < min || after > max) - Number(before < min || before > max);
    }
  }

  private holderOf(item: number): number {
    const holders = this.envy.holders[item];
    const places = holders.length + Number(this.sums[item] < this.model.rows[item].max);
    return holders[Math.floor(places * this.random())] ?? NOBODY;
  }

  /** Low bidders are the likelier. */
  private takerOf(item: number): number {
    const takers = this.takers[item];
    const isOptional = this.sums[item] > Math.max(this.model.rows[item].min, 0);
    if (takers.length === 0 || (isOptional && this.random() < 0.3)) return NOBODY;
    return takers[Math.floor(takers.length * this.random() ** 2)];
  }

  private pick(list: readonly number[]): number | undefined {
    return list[Math.floor(list.length * this.random())];
  }
}
