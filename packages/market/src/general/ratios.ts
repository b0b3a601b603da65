import { tabulate, type Vector } from "./arithmetic.js";
import type { Economy } from "./economy.js";

interface RatioRow<T> {
  /** By holder. */
  least: Vector<T>;
  /** The holders whose entry must be worked out again. */
  stale: Set<number>;
}

/**
 * For each agent and holder: the least ratio of the agent's ask to the holder's, over the holder's items that
 * the agent could take over. Levels play no part in it, so only transfers change it. An agent's row is built
 * when a search first reaches her.
 */
export class Ratios<T> {
  private readonly rows = new Map<number, RatioRow<T>>();

  constructor(private readonly economy: Economy<T>) {}

  of(agent: number): Vector<T> {
    const row = this.rows.get(agent);
    if (!row) {
      const least = tabulate(this.economy.math, this.economy.layout.n, (holder) =>
        this.workOut(agent, holder),
      );
      this.rows.set(agent, { least, stale: new Set() });
      return least;
    }
    for (const holder of row.stale) row.least[holder] = this.workOut(agent, holder);
    if (row.stale.size > 0) row.stale.clear();
    return row.least;
  }

  /** The holder's items that attain the least ratio. */
  closestItems(agent: number, holder: number): number[] {
    const { economy } = this;
    const { math } = economy;
    const least = this.of(agent)[holder];
    const { movable, inverseAsks } = economy.bundle(holder);
    return movable.filter(
      (item, at) =>
        !math.less(least, math.times(economy.ask(agent, item), inverseAsks[at])) &&
        economy.room(agent, item) > 0,
    );
  }

  /** Takes note that the holder's count of an item went from `before` to `after`. */
  update(holder: number, item: number, before: number, after: number): void {
    const { economy, rows } = this;
    const { math, layout } = economy;
    if (rows.size === 0) return;
    const own = rows.get(holder);
    if (own && layout.hasCrews && Math.max(before, after) === layout.quantities[item]) {
      // She has filled her last place of the item, or freed it, which changes what she can take over.
      economy.held.bundles.forEach((bundle, other) => {
        if (bundle.has(item)) own.stale.add(other);
      });
    }
    if (before > 0 && after > 0) return;
    const inverseAsk = math.over(math.one, economy.ask(holder, item));
    for (const [agent, { least, stale }] of rows) {
      const ratio = math.times(economy.ask(agent, item), inverseAsk);
      if (agent === holder || math.less(least[holder], ratio)) continue;
      if (after > 0 && !layout.hasCrews) least[holder] = ratio;
      else stale.add(holder);
    }
  }

  private workOut(agent: number, holder: number): T {
    const { economy } = this;
    const { math, layout } = economy;
    const { codes } = layout.rows[agent];
    const asks = economy.asks[agent];
    const { movable, inverseAsks } = economy.bundle(holder);
    let least = math.infinity;
    for (let at = 0; at < movable.length && holder !== agent; at++) {
      const ratio = math.times(asks[codes[movable[at]]], inverseAsks[at]);
      if (math.less(ratio, least) && !(layout.hasCrews && economy.room(agent, movable[at]) === 0))
        least = ratio;
    }
    return least;
  }
}
