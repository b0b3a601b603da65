import { CANNOT, type Codes, envyBetween, type Random, type Tally } from "@evenhand/core/internal";
import { shifted } from "../graph/exact.js";
import type { Network } from "../network/network.js";
import { type Goal, pick, type Side } from "./goal.js";
import { pastLeads } from "./past.js";

/** What envy counts for as such, beside its size in average items; and how much of that excused envy counts for. */
const ANY_ENVY = 0.2;
const EXCUSED = 0.05;
/** An exact verdict on a pair takes about this many steps for each item. */
const EXACT_STEPS = 60;

/** An agent's own bundle in her eyes. */
interface Bundle {
  items: Int32Array;
  counts: Float64Array;
  size: number;
  cost: number;
  costliest: number;
}

/**
 * The goal of plain EF1, which accepts excused envy. Doubles settle the pairs that are clear, and core's exact
 * test settles the others.
 */
export class Envy implements Goal {
  penalty = 0;
  /** At `i × n + j`: the penalty for i's envy of j, negated if it is excused. */
  private readonly pairs: Float32Array;
  /** For envy that is not excused and then for all: its pairs, and by agent those that she starts and ends. */
  private readonly totals = [0, 0];
  private readonly envies: Int32Array[];
  private readonly envied: Int32Array[];

  private readonly n: number;
  private readonly codes: Codes[];
  /** By agent and code, with her highest cost for what she cannot take. */
  private readonly costs: Float64Array[];
  private readonly weights: number[];
  private readonly leads: Float64Array | undefined;
  /** By agent: her mean cost, unsigned; and a bound on the error in her comparisons, which is 0 if they are exact. */
  private readonly scales: number[];
  private readonly errors: number[];
  private readonly hasPins: boolean[];
  private readonly bundles: Bundle[] = [];

  constructor(
    private readonly network: Network,
    private readonly tally: Tally,
  ) {
    const { layout, rows, rough } = network;
    const { n, m, features } = layout;
    this.n = n;
    this.pairs = new Float32Array(n * n);
    this.envies = [new Int32Array(n), new Int32Array(n)];
    this.envied = [new Int32Array(n), new Int32Array(n)];
    this.codes = rows.map(({ codes }) => codes);
    this.costs = rough.map(({ costs, shift }, agent) =>
      costs.with(CANNOT, shifted(rows[agent].highest, shift)),
    );
    const lightest = layout.weights.reduce((a, b) => (b < a ? b : a));
    this.weights = layout.weights.map((weight) => Number((weight << 60n) / lightest) / 2 ** 60);
    this.leads = pastLeads(
      layout,
      (agent) => this.codes[agent],
      (agent, item) => this.costs[agent][this.codes[agent][item]],
      this.weights,
    );
    this.scales = this.costs.map(
      (costs) => costs.reduce((sum, cost) => sum + Math.abs(cost), 0) / costs.length || 1,
    );
    const isExact = (agent: number): boolean =>
      rough[agent].top * layout.copies < 2 ** 50 &&
      rows[agent].safe &&
      !features.has("weights") &&
      !this.leads;
    const history = layout.past
      ? 1e3 * (1 + Math.max(...layout.past.done.map(Number)) + layout.past.periods.length)
      : 1;
    this.errors = rough.map(({ top }, agent) =>
      isExact(agent) ? 0 : top * layout.copies * history * 2 ** -44,
    );
    this.hasPins = layout.boundsOfAgent.map((bounds) =>
      bounds.some(({ min, members }) => min > 0 && (members?.length ?? m) === 1),
    );
    this.update([...rows.keys()]);
  }

  get isAcceptable(): boolean {
    return this.totals[0] === 0;
  }

  get verdict(): "plain" | "excused" | "remains" {
    return this.totals[0] > 0 ? "remains" : this.totals[1] > 0 ? "excused" : "plain";
  }

  update(agents: readonly number[]): void {
    const { n } = this;
    const isChanged = new Uint8Array(n);
    let [changedItems, allItems] = [0, 0];
    for (const agent of agents) {
      isChanged[agent] = 1;
      this.bundles[agent] = this.bundleOf(agent);
      changedItems += this.bundles[agent].items.length + 4;
    }
    for (let i = 0; i < n; i++) {
      if (isChanged[i]) for (let j = 0; j < n; j++) this.judge(i, j);
      else for (const j of agents) this.judge(i, j);
      allItems += this.bundles[i].items.length + 4;
    }
    this.network.graph.spend(agents.length * allItems + (n - agents.length) * changedItems);
    if (this.totals[1] === 0) this.penalty = 0;
  }

  needs(agent: number, side: Side): boolean {
    return (side > 0 ? this.envies : this.envied)[+this.isAcceptable][agent] > 0;
  }

  complaint(random: Random): { agent: number; envies: number } {
    const everyone = [...this.codes.keys()];
    const agent = pick(
      everyone.filter((i) => this.needs(i, 1)),
      random,
    );
    const sign = this.isAcceptable ? -1 : 1;
    const envies = pick(
      everyone.filter((j) => sign * this.pairs[agent * this.n + j] > 0),
      random,
    );
    return { agent, envies };
  }

  private bundleOf(agent: number): Bundle {
    const held = this.tally.bundles[agent];
    const items = new Int32Array(held.size);
    const counts = new Float64Array(held.size);
    let [k, size, cost, costliest] = [0, 0, 0, 0];
    for (const [item, count] of held) {
      const each = this.costs[agent][this.codes[agent][item]];
      items[k] = item;
      counts[k++] = count;
      size += count;
      cost += count * each;
      costliest = Math.max(costliest, each);
    }
    return { items, counts, size, cost, costliest };
  }

  private judge(i: number, j: number): void {
    const at = i * this.n + j;
    const before = this.pairs[at];
    const after = i === j ? 0 : Math.fround(this.penaltyOf(i, j));
    if (after === before) return;
    this.pairs[at] = after;
    this.penalty += Math.abs(after) - Math.abs(before);
    for (let kind = 0; kind < 2; kind++) {
      const change = kind === 0 ? +(after > 0) - +(before > 0) : +(after !== 0) - +(before !== 0);
      this.totals[kind] += change;
      this.envies[kind][i] += change;
      this.envied[kind][j] += change;
    }
  }

  private penaltyOf(i: number, j: number): number {
    const codes = this.codes[i];
    const costs = this.costs[i];
    const own = this.bundles[i];
    const other = this.bundles[j];
    const { items, counts } = other;
    let cost = 0;
    let best = 0;
    for (let k = 0; k < items.length; k++) {
      const each = costs[codes[items[k]]];
      cost += counts[k] * each;
      if (-each > best) best = -each;
    }
    const wi = this.weights[i];
    const wj = this.weights[j];
    const lead = this.leads ? this.leads[i * this.n + j] : 0;
    const gap = own.cost / wi - cost / wj + lead - Math.max(own.costliest / wi, best / wj);
    const error = this.errors[i];
    if (gap <= -error) return 0;

    const isLessItemForItem =
      (own.cost - own.costliest) * other.size <=
      (cost + best) * own.size + error * this.network.layout.copies;
    const size = ANY_ENVY + Math.min(Math.max(gap * wi, 0) / this.scales[i], 1e6);
    const isClear = gap > error && own.costliest + best > 0 && !isLessItemForItem && !this.isHemmedIn(i, j);
    if (isClear) return size;
    this.network.graph.spend(EXACT_STEPS * (own.items.length + items.length + 4));
    const verdict = envyBetween(this.tally, i, j);
    return verdict === "plain" ? 0 : verdict === "excused" ? -EXCUSED * size : size;
  }

  /** Whether either has a pin, or an item that the other cannot take. */
  private isHemmedIn(i: number, j: number): boolean {
    const cannot = (agent: number, holder: number): boolean =>
      this.bundles[holder].items.some((item) => this.codes[agent][item] === CANNOT);
    return this.hasPins[i] || this.hasPins[j] || cannot(i, j) || cannot(j, i);
  }
}
