import {
  CANNOT,
  type Codes,
  covers,
  envyBetween,
  pinned,
  RELEASED,
  type Tally,
} from "@evenhand/core/internal";
import { shifted } from "../graph/exact.js";
import type { Network } from "../network/network.js";
import { pastLeads, pastPlaces } from "./past.js";

/** How an agent sees items, in doubles. */
export interface Eyes {
  codes: Codes;
  /** By code, with her highest cost for what she cannot take. */
  costs: Float64Array;
  /** At least 1. */
  weight: number;
  /** Her mean cost, unsigned. */
  scale: number;
  /** A bound on the rounding in her comparisons; 0 if there is none. */
  error: number;
}

/** An agent's bundle, with what it comes to in her own eyes. */
interface Bundle {
  items: number[];
  counts: number[];
  /** The copies that are not pinned. */
  free: number[];
  size: number;
  cost: number;
  costliest: number;
  /** Whether a bound on all her items keeps her from taking one more, or from giving one up. */
  isFull: boolean;
  isBare: boolean;
}

/** The mean magnitude of an agent's rough costs, over the copies that she may take. */
export function meanCost({ layout, rough }: Network, agent: number): number {
  const { counts } = layout.rows[agent];
  const { costs } = rough[agent];
  const total = counts.reduce((sum, count, code) => sum + count * Math.abs(costs[code]), 0);
  return total / (layout.copies - counts[CANNOT] || 1);
}

/** The exact test of a pair takes about this many steps for each item. */
const EXACT_STEPS = 60;

/**
 * Measures envy between two agents, for steering. It follows `envyBetween` from core in doubles, and asks that
 * where rounding could decide whether a pair is plain.
 */
export class Pairs {
  /** By agent. `look` replaces one. */
  readonly bundles: Bundle[];
  private readonly eyes: Eyes[];
  private readonly leads: Float64Array | undefined;
  private readonly pins: Map<number, number>[];
  /** Whether the table has no terms, so that only forbidden pairs excuse envy. */
  private readonly hasNoTerms: boolean;

  constructor(
    private readonly network: Network,
    private readonly tally: Tally,
  ) {
    const { layout, rows, rough } = network;
    const lightest = layout.weights.reduce((a, b) => (b < a ? b : a));
    const places = layout.copies + pastPlaces(layout);
    const isWhole = !layout.features.has("weights") && !layout.past;
    this.eyes = rough.map(({ costs, shift, top }, agent) => ({
      codes: rows[agent].codes,
      costs: costs.with(CANNOT, shifted(rows[agent].highest, shift)),
      weight: Number((layout.weights[agent] << 60n) / lightest) / 2 ** 60,
      scale: meanCost(network, agent) || 1,
      error: isWhole && top * places < 2 ** 50 ? 0 : top * places * 2 ** -40,
    }));
    this.leads = pastLeads(layout, this.eyes);
    this.pins = layout.boundsOfAgent.map((bounds, agent) => {
      const alone = bounds.filter(({ members }) => (members?.length ?? layout.m) === 1);
      return new Map(
        alone.map(({ members }) => [members?.[0] ?? 0, pinned(layout, agent, members?.[0] ?? 0)]),
      );
    });
    this.hasNoTerms = covers(RELEASED, layout);
    this.bundles = [];
  }

  /** Takes note of an agent's bundle. */
  look(agent: number): void {
    const { codes, costs } = this.eyes[agent];
    const pins = this.pins[agent];
    const [items, counts]: number[][] = [[], []];
    let [size, cost, costliest] = [0, 0, 0];
    this.tally.bundles[agent].forEach((count, item) => {
      items.push(item);
      counts.push(count);
      size += count;
      cost += count * costs[codes[item]];
      costliest = Math.max(costliest, costs[codes[item]]);
    });
    const free =
      pins.size > 0 ? counts.map((count, k) => Math.max(count - (pins.get(items[k]) ?? 0), 0)) : counts;
    const bounds = this.network.layout.boundsOfAgent[agent];
    const isFull = bounds.some(({ members, max }) => !members && size >= max);
    const isBare = bounds.some(({ members, min }) => !members && size <= min);
    this.bundles[agent] = { items, counts, free, size, cost, costliest, isFull, isBare };
  }

  /** 0 if agent i is plainly EF1 towards j. Otherwise her envy in average items, at least `least`, and negated if excused. */
  envy(i: number, j: number, least: number): number {
    const { codes, costs, error, scale, weight } = this.eyes[i];
    const own = this.bundles[i];
    const { items, counts } = this.bundles[j];
    let cost = 0;
    let best = 0;
    for (let k = 0; k < items.length; k++) {
      const each = costs[codes[items[k]]];
      cost += counts[k] * each;
      if (-each > best) best = -each;
    }
    const gap = this.gap(i, j, own.cost, own.costliest, cost, best);
    if (gap <= -error) return 0;
    const size = least + Math.min(Math.max(gap * weight, 0) / scale, 1e6);
    if (gap > error && (own.costliest > 0 || best > 0))
      return this.isExcused(i, j, cost + best) ? -size : size;

    this.network.graph.spend(EXACT_STEPS * (own.items.length + items.length));
    const verdict = envyBetween(this.tally, i, j);
    return verdict === "plain" ? 0 : verdict === "excused" ? -size : size;
  }

  /** By how much her bundle is worse than his, for their weights, once one item is dropped from either. */
  private gap(i: number, j: number, own: number, costliest: number, other: number, best: number): number {
    const wi = this.eyes[i].weight;
    const wj = this.eyes[j].weight;
    const lead = this.leads ? this.leads[i * this.eyes.length + j] : 0;
    return own / wi - other / wj + lead - Math.max(costliest / wi, best / wj);
  }

  /** @param lessBest her cost for his bundle without its best item. */
  private isExcused(i: number, j: number, lessBest: number): boolean {
    const { codes, costs, error } = this.eyes[i];
    const his = this.eyes[j].codes;
    const own = this.bundles[i];
    const other = this.bundles[j];
    this.network.graph.spend(2 * (own.items.length + other.items.length));

    // She leaves out her chores that he cannot take or that are pinned to her, and the goods pinned to him.
    let movable = 0;
    let costliest = 0;
    for (let k = 0; k < own.items.length; k++) {
      const each = costs[codes[own.items[k]]];
      const count = each <= 0 ? own.counts[k] : his[own.items[k]] === CANNOT ? 0 : own.free[k];
      movable += count * each;
      if (count > 0 && each > costliest) costliest = each;
    }
    let open = 0;
    let best = 0;
    for (let k = 0; k < other.items.length; k++) {
      const each = costs[codes[other.items[k]]];
      const count = each < 0 ? other.free[k] : other.counts[k];
      open += count * each;
      if (count > 0 && -each > best) best = -each;
    }
    if (costliest + best === 0 || this.gap(i, j, movable, costliest, open, best) <= error) return true;
    if (this.hasNoTerms) return own.costliest > 0 && other.items.some((item) => codes[item] === CANNOT);

    // Or item for item she is no worse off, and nothing can pass between them that would help her.
    if ((own.cost - own.costliest) * other.size > lessBest * own.size) return false;
    return !this.canHelp(i, i, j, 1) && !this.canHelp(i, j, i, -1);
  }

  /** Whether an item whose cost to agent i has this sign can pass between the two. */
  private canHelp(i: number, from: number, to: number, sign: number): boolean {
    const { codes, costs } = this.eyes[i];
    const { items, free, isBare } = this.bundles[from];
    if (isBare || this.bundles[to].isFull) return false;
    return items.some((item, k) => {
      if (free[k] === 0 || sign * costs[codes[item]] <= 0) return false;
      this.network.graph.spend(EXACT_STEPS);
      return this.tally.mayPass(from, to, item);
    });
  }
}
