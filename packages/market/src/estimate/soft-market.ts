import type { Layout } from "@evenhand/core/internal";
import type { Shortlists } from "./shortlists.js";

/** Slopes are overstated a little, so that no link between agents is so weak that a step tears it. */
const LEAST_SLOPE = 0.3;

/**
 * A market in which items split smoothly. An agent's part of an item is in proportion to `offer^(−1/T)`, for a
 * temperature T; in a crew, her odds of a place are. As T falls to 0, it becomes the real market.
 *
 * At fixed prices, spending depends on the logarithms of the markups through a graph Laplacian: agents are
 * linked by the items that they share.
 */
export class SoftMarket {
  /** By agent. */
  readonly spending: Float64Array;
  /** By agent: the Laplacian's diagonal, and about how many copies she shares with others. */
  readonly diagonal: Float64Array;
  readonly shared: Float64Array;
  /** By item of the sample: the price of all its copies. */
  private readonly worths: Float64Array;
  private readonly temperatures: Float64Array;
  /** By entry of the lists: her part, and how fast it changes with her offer. */
  private readonly parts: Float64Array;
  private readonly slopes: Float64Array;

  constructor(
    private readonly layout: Layout,
    private readonly copies: Float64Array,
    readonly lists: Shortlists,
    temperatureOf: Float64Array,
  ) {
    this.spending = new Float64Array(layout.n);
    this.diagonal = new Float64Array(layout.n);
    this.shared = new Float64Array(layout.n);
    this.worths = new Float64Array(lists.items.length);
    this.temperatures = Float64Array.from(lists.setters, (agent) => temperatureOf[agent]);
    this.parts = new Float64Array(lists.agents.length);
    this.slopes = new Float64Array(lists.agents.length);
  }

  get operationsPerSplit(): number {
    return (this.layout.features.has("crews") ? 50 : 12) * this.parts.length;
  }

  /** Splits every item at these markups. Prices stay as they were, unless `reprices`. */
  split(logMarkups: Float64Array, reprices: boolean): void {
    const { parts, slopes, worths, spending, diagonal, shared, layout, temperatures } = this;
    const { items, start, agents, logAsks } = this.lists;
    for (const sums of [spending, diagonal, shared]) sums.fill(0);
    for (let c = 0; c < items.length; c++) {
      const [from, to, crew] = [start[c], start[c + 1], layout.crews[items[c]]];
      if (from === to) continue;
      let marginal = Infinity;
      for (let e = from; e < to; e++) {
        parts[e] = logMarkups[agents[e]] + logAsks[e];
        if (parts[e] < marginal) marginal = parts[e];
      }
      if (crew > 1) marginal = parts.slice(from, to).sort()[Math.min(crew, to - from) - 1];
      const copies = this.copies[items[c]];
      if (reprices) worths[c] = copies * Math.exp(layout.kind === "chores" ? marginal : -marginal);

      let total = 0;
      for (let e = from; e < to; e++) {
        const gap = (parts[e] - marginal) / temperatures[c];
        parts[e] = Math.exp(-Math.max(-40, Math.min(200, gap)));
        slopes[e] = LEAST_SLOPE / (1 + Math.abs(gap));
        total += parts[e];
      }
      if (crew > 1) total = fillCrew(parts, from, to, crew);
      let steepness = 0;
      for (let e = from; e < to; e++) {
        parts[e] /= crew > 1 ? total + parts[e] : total;
        slopes[e] = slopes[e] / (to - from) + (crew > 1 ? parts[e] * (1 - parts[e]) : parts[e]);
        steepness += slopes[e];
      }
      for (let e = from; e < to; e++) {
        spending[agents[e]] += worths[c] * parts[e];
        diagonal[agents[e]] += (worths[c] * slopes[e] * (1 - slopes[e] / steepness)) / temperatures[c];
        shared[agents[e]] += copies * parts[e] * (1 - parts[e]);
      }
    }
  }

  /** Adds the Laplacian times `change` to `loss`: what each agent would spend less, were markups raised so. */
  addLoss(change: Float64Array, loss: Float64Array): void {
    const { slopes, worths, temperatures } = this;
    const { start, agents } = this.lists;
    for (let c = 0; c < worths.length; c++) {
      const [from, to] = [start[c], start[c + 1]];
      if (to - from < 2) continue;
      let sum = 0;
      let steepness = 0;
      for (let e = from; e < to; e++) {
        sum += slopes[e] * change[agents[e]];
        steepness += slopes[e];
      }
      const [mean, weight] = [sum / steepness, worths[c] / temperatures[c]];
      for (let e = from; e < to; e++) loss[agents[e]] += weight * slopes[e] * (change[agents[e]] - mean);
    }
  }
}

/** The z for which `odds / (z + odds)` adds up to the crew, by Newton's method on its logarithm. */
function fillCrew(odds: Float64Array, from: number, to: number, crew: number): number {
  let z = to - from > crew ? 1 : 0;
  for (let round = 0; round < 12 && z > 0; round++) {
    let surplus = -crew;
    let slope = 1e-100;
    for (let e = from; e < to; e++) {
      const part = odds[e] / (z + odds[e]);
      surplus += part;
      slope += part * (1 - part);
    }
    if (Math.abs(surplus) < 1e-4) break;
    z *= Math.exp(Math.max(-2, Math.min(2, surplus / slope)));
  }
  return z;
}
