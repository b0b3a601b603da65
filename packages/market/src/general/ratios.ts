import { mayTakeAnother } from "@evenhand/core/internal";
import type { Vector } from "./arithmetic.js";
import type { Economy } from "./economy.js";

/** One agent's entries, by holder. */
interface RatioRow<T> {
  least: Vector<T>;
  /** An item that attains it. */
  closest: Int32Array;
  /** How many of the holder's changes it takes account of, or −1. */
  seen: Int32Array;
}

/** Rows are kept for no more than so many agents. Past that, bundles are small and memory is the dearer. */
const MOST_AGENTS = 2048;

/**
 * For each agent and holder: the least ratio of the agent's ask to the holder's, over the holder's items that
 * the agent could take over. Markups play no part in it, so only transfers change it. An entry catches up with
 * those when a search next reads it.
 */
export class Ratios<T> {
  private readonly rows = new Map<number, RatioRow<T>>();
  /** By holder: each item that came or left since the first row was kept. */
  private readonly changes: { item: number; inverseAsk: T; came: boolean }[][];
  private readonly changeCounts: Int32Array;
  /** By item, while an agent's row is brought up to date: 1 if she may not take another. */
  private readonly isFull: Uint8Array;
  /** The one row that serves everyone, where none are kept. */
  private readonly shared?: RatioRow<T>;

  constructor(private readonly economy: Economy<T>) {
    const { n, agents } = economy.layout;
    this.changes = agents.map(() => []);
    this.changeCounts = new Int32Array(n);
    this.isFull = new Uint8Array(economy.layout.m);
    if (n > MOST_AGENTS) this.shared = this.newRow();
  }

  /** By holder. Only the entries of `holders` are current, and only until the next call. */
  of(agent: number, holders: readonly number[]): Vector<T> {
    const { changeCounts, shared, economy } = this;
    const row = shared ?? this.rows.get(agent) ?? this.newRow();
    if (!shared) this.rows.set(agent, row);
    let read = holders.length;
    this.markFull(agent, 1);
    for (let at = 0; at < holders.length; at++) {
      const holder = holders[at];
      if (shared) read += this.workOut(row, agent, holder);
      else if (row.seen[holder] < changeCounts[holder]) read += this.catchUp(row, agent, holder);
    }
    this.markFull(agent, 0);
    economy.work.add(read * economy.math.effort(economy.math.one));
    return row.least;
  }

  /** The holder's items that attain the least ratio. */
  closestItems(agent: number, holder: number): number[] {
    const { economy } = this;
    const { math } = economy;
    const least = this.of(agent, [holder])[holder];
    const { movable, inverseAsks } = economy.bundle(holder);
    return movable.filter(
      (item, at) =>
        !math.less(least, math.times(economy.ask(agent, item), inverseAsks[at])) &&
        economy.mayTakeAnother(agent, item),
    );
  }

  /** Takes note that the holder's count of an item went from `before` to `after`. */
  update(holder: number, item: number, before: number, after: number): void {
    const { crews, layout, math } = this.economy;
    if (this.rows.size === 0) return;
    if (before === 0 || after === 0) {
      const inverseAsk = math.over(math.one, this.economy.ask(holder, item));
      this.changeCounts[holder] = this.changes[holder].push({ item, inverseAsk, came: after > 0 });
    }
    // To fill her last place in a crew, or to free it, changes what she can take over from its other holders.
    const row = crews && Math.max(before, after) === layout.quantities[item] && this.rows.get(holder);
    for (let other = 0; row && other < layout.n; other++)
      if (this.economy.count(other, item) > 0) row.seen[other] = -1;
  }

  private markFull(agent: number, mark: 0 | 1): void {
    const { economy } = this;
    if (!economy.crews) return;
    const { items, counts } = economy.bundle(agent);
    for (let at = 0; at < items.length; at++)
      if (!mayTakeAnother(economy.layout, agent, items[at], counts[at])) this.isFull[items[at]] = mark;
    economy.work.add(items.length);
  }

  private newRow(): RatioRow<T> {
    const { math, layout } = this.economy;
    const closest = new Int32Array(layout.n);
    return { least: math.vector(layout.n, math.infinity), closest, seen: closest.slice().fill(-1) };
  }

  /** This and `workOut` return the operations that they took. */
  private catchUp(row: RatioRow<T>, agent: number, holder: number): number {
    const { economy } = this;
    const { math } = economy;
    const changes = this.changes[holder];
    const seen = row.seen[holder];
    const behind = changes.length - seen;
    row.seen[holder] = changes.length;
    if (seen < 0 || 3 * behind > economy.bundle(holder).movable.length)
      return this.workOut(row, agent, holder);
    const { codes } = economy.layout.rows[agent];
    const asks = economy.asks[agent];
    for (let at = seen; at < changes.length; at++) {
      const { item, inverseAsk, came } = changes[at];
      if (!came && item === row.closest[holder]) return behind + this.workOut(row, agent, holder);
      if (!came) continue;
      const ratio = math.times(asks[codes[item]], inverseAsk);
      if (!math.less(ratio, row.least[holder]) || this.isFull[item] === 1) continue;
      row.least[holder] = ratio;
      row.closest[holder] = item;
    }
    return 6 + 3 * behind;
  }

  private workOut(row: RatioRow<T>, agent: number, holder: number): number {
    const { economy } = this;
    const { math } = economy;
    const { codes } = economy.layout.rows[agent];
    const asks = economy.asks[agent];
    const { movable, inverseAsks } = economy.bundle(holder);
    let least = math.infinity;
    let closest = -1;
    for (let at = 0; at < movable.length; at++) {
      const ratio = math.times(asks[codes[movable[at]]], inverseAsks[at]);
      if (!math.less(ratio, least) || this.isFull[movable[at]] === 1) continue;
      least = ratio;
      closest = movable[at];
    }
    row.least[holder] = least;
    row.closest[holder] = closest;
    return 8 + movable.length;
  }
}
