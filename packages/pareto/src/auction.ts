import {
  type Holdings,
  HoldingsBuilder,
  type Layout,
  LEAST,
  mayTakeAnother,
  type Random,
} from "@evenhand/core/internal";

/**
 * An allocation that nearly has rates: no agent's `rate × value` for an item is better than a holder's by more than
 * a tolerance. An agent who is past her limit moves one item, in a direction that keeps this true. If she cannot,
 * she first raises her rate until she can.
 *
 * Only those past their limits raise their rates, so none passes the least rates at which all limits are kept.
 */
export class Auction {
  cellsRead = 0;
  private tolerance = 0;
  /** 1 for chores, −1 for goods. */
  private readonly sign: number;
  private readonly held: HoldingsBuilder;
  /** By agent: what one of her `magnitudes` counts for. */
  private readonly rates: Float64Array;
  /** By agent: by how much she is worse off than at the start, in her `magnitudes`. */
  private readonly excess: Float64Array;

  constructor(
    private readonly layout: Layout,
    start: Holdings,
    from: Holdings,
    private readonly random: Random,
  ) {
    const { n, rows, kind } = layout;
    this.sign = kind === "chores" ? 1 : -1;
    this.held = new HoldingsBuilder(n);
    this.excess = new Float64Array(n);
    this.rates = Float64Array.from(
      rows,
      ({ magnitudes, counts }) =>
        1 / (magnitudes.reduce((sum, value, code) => sum + value * counts[code], 0) || 1),
    );
    for (let agent = 0; agent < n; agent++) {
      for (let k = start.start[agent]; k < start.start[agent + 1]; k++)
        this.excess[agent] -= this.sign * start.count[k] * this.value(agent, start.item[k]);
      for (let k = from.start[agent]; k < from.start[agent + 1]; k++)
        this.give(agent, from.item[k], from.count[k]);
    }
  }

  holdings(): Holdings {
    return this.held.finish();
  }

  isWithinLimits(): boolean {
    return this.excess.every((excess) => excess <= 0);
  }

  /** Lowers the tolerance, and hands each item that then breaks it to the best bidder. */
  tighten(tolerance: number, goesOn: () => boolean): void {
    const { n } = this.layout;
    this.tolerance = tolerance;
    for (let moved = true; moved; ) {
      moved = false;
      this.held.bundles.forEach((bundle, from) => {
        for (const [item, count] of [...bundle]) {
          this.cellsRead += 3 * n;
          if (!goesOn()) return;
          let [to, least] = [-1, 1 / (1 + tolerance)];
          for (let other = 0; other < n; other++) {
            const ratio = this.ratio(from, other, item);
            if (ratio < least && this.room(other, item) > 0) [to, least] = [other, ratio];
          }
          if (to >= 0) this.pass(from, to, item, count);
          moved ||= to >= 0;
        }
      });
    }
  }

  /** Lets one agent who is past her limit give a chore away, or take a good. Returns false if she never can. */
  move(): boolean {
    const { excess, rates, sign, layout } = this;
    const past = [...excess.keys()].filter((agent) => excess[agent] > 0);
    const agent = past[Math.floor(this.random() * past.length)];

    // Of the moves that the rates favour, she makes the one that leaves least excess, by price.
    let best: { other: number; item: number; harm: number } | undefined;
    let nearest = Infinity;
    for (let other = 0; other < layout.n; other++) {
      const [from, to] = sign > 0 ? [agent, other] : [other, agent];
      const bundle = this.held.bundles[from];
      this.cellsRead += 4 + 3 * bundle.size;
      for (const item of bundle.keys()) {
        const ratio = this.ratio(from, to, item);
        if (other === agent || (ratio >= 1 && ratio >= nearest) || this.room(to, item) === 0) continue;
        nearest = Math.min(nearest, ratio);
        if (ratio >= 1) continue;
        const harm =
          rates[agent] * Math.max(-excess[agent], -this.value(agent, item)) +
          rates[other] * (Math.max(0, excess[other] + this.value(other, item)) - Math.max(0, excess[other])) +
          rates[agent] * excess[agent] * 1e-3 * this.random();
        if (!best || harm < best.harm) best = { other, item, harm };
      }
    }
    if (!best) {
      rates[agent] *= nearest * (1 + this.tolerance);
      return rates[agent] < 1e200;
    }
    const { other, item } = best;
    const wanted = Math.ceil(excess[agent] / this.value(agent, item));
    if (sign > 0) this.pass(agent, other, item, wanted);
    else this.pass(other, agent, item, wanted);
    return true;
  }

  /** Below 1 when the rates favour the move. What is 0 or forbidden to either never moves. */
  private ratio(from: number, to: number, item: number): number {
    const [giver, taker] = [this.layout.rows[from], this.layout.rows[to]];
    if (giver.codes[item] < LEAST || taker.codes[item] < LEAST) return Infinity;
    const given = this.rates[from] * giver.magnitudes[giver.codes[item]];
    const taken = this.rates[to] * taker.magnitudes[taker.codes[item]];
    return this.sign > 0 ? taken / given : given / taken;
  }

  private value(agent: number, item: number): number {
    const { codes, magnitudes } = this.layout.rows[agent];
    return magnitudes[codes[item]];
  }

  private room(agent: number, item: number): number {
    const held = this.held.bundles[agent].get(item) ?? 0;
    return mayTakeAnother(this.layout, agent, item, held) ? this.layout.quantities[item] - held : 0;
  }

  private pass(from: number, to: number, item: number, most: number): void {
    const count = Math.min(most, this.held.bundles[from].get(item) as number, this.room(to, item));
    this.give(from, item, -count);
    this.give(to, item, count);
  }

  private give(agent: number, item: number, count: number): void {
    this.held.add(agent, item, count);
    this.excess[agent] += this.sign * count * this.value(agent, item);
  }
}
