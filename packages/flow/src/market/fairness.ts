import { CANNOT, costRows, Envy, type Layout, type Random, type Tally } from "@evenhand/core/internal";
import type { Network } from "../network/network.js";
import { type Goal, pick, type Side } from "./goal.js";

/** What envy counts for as such, beside its size in average items; and how much of that excused envy counts for. */
const ANY_ENVY = 0.2;
const EXCUSED = 0.05;
/** An update of at most this many agents notes what it overwrites. */
const FEW = 32;

/** How many pairs are envious, and by agent how many of them she starts and ends. */
interface Counts {
  pairs: number;
  envies: Int32Array;
  envied: Int32Array;
}

/** The goal of plain EF1, which accepts excused envy. */
export class Ef1Goal implements Goal {
  penalty = 0;
  private readonly n: number;
  private readonly everyone: readonly number[];
  private readonly envy: Envy;
  /** By agent: what turns her excess into average items. */
  private readonly scales: number[];
  /** At `i × n + j`: the penalty for i's envy of j, negated if it is excused. */
  private readonly penalties: Float32Array;
  private readonly unexcused: Counts;
  private readonly all: Counts;
  /** What the last update overwrote: a place in `penalties`, then its value, and so on. */
  private overwritten: number[] | undefined;

  constructor(
    private readonly network: Network,
    private readonly tally: Tally,
  ) {
    const { n } = network.layout;
    const counts = (): Counts => ({ pairs: 0, envies: new Int32Array(n), envied: new Int32Array(n) });
    [this.n, this.unexcused, this.all] = [n, counts(), counts()];
    this.envy = new Envy(tally);
    this.scales = costRows(tally.layout).map(
      ({ costs }, i) => this.envy.sights[i].weight / (meanCost(tally.layout, i, costs) || 1),
    );
    this.penalties = new Float32Array(n * n);
    this.everyone = [...network.rows.keys()];
    this.update(this.everyone);
  }

  get isAcceptable(): boolean {
    return this.unexcused.pairs === 0;
  }

  verdict(): "plain" | "excused" | "remains" {
    return this.all.pairs === 0 ? "plain" : this.isAcceptable ? "excused" : "remains";
  }

  update(agents: readonly number[]): void {
    const { n, envy, tally } = this;
    const isChanged = new Uint8Array(n);
    const workOn = (agent: number): number => tally.bundles[agent].size + 4;
    let [changedWork, allWork] = [0, 0];
    for (const agent of agents) {
      isChanged[agent] = 1;
      changedWork += workOn(agent);
    }
    this.overwritten = agents.length <= FEW ? [] : undefined;
    for (let i = 0; i < n; i++) {
      envy.suspects(i, isChanged[i] ? this.everyone : agents, (j, isSuspect) => this.judge(i, j, isSuspect));
      allWork += workOn(i);
    }
    this.network.graph.spend(agents.length * allWork + (n - agents.length) * changedWork + envy.steps);
    envy.steps = 0;
  }

  undo(agents: readonly number[]): void {
    const { overwritten } = this;
    if (!overwritten) {
      this.update(agents);
      return;
    }
    for (let k = 0; k < overwritten.length; k += 2) this.record(overwritten[k], overwritten[k + 1]);
  }

  need(agent: number, side: Side): number {
    const { envies, envied } = this.isAcceptable ? this.all : this.unexcused;
    return (side > 0 ? envies : envied)[agent];
  }

  complaint(random: Random): { agent: number; envies: number } {
    const { n, penalties, everyone } = this;
    const envious = everyone.filter((i) => this.need(i, 1) > 0);
    const sign = this.isAcceptable ? -1 : 1;
    const agent = pick(envious, random);
    const envied = everyone.filter((j) => sign * penalties[agent * n + j] > 0);
    return { agent, envies: pick(envied, random) };
  }

  private judge(i: number, j: number, isSuspect: boolean): void {
    const at = i * this.n + j;
    const excess = isSuspect && i !== j ? this.envy.excess(i, j) : 0;
    const size = ANY_ENVY + Math.min(excess * this.scales[i], 1e6);
    const penalty = excess > 0 ? Math.fround(this.envy.isExcused(i, j) ? -EXCUSED * size : size) : 0;
    if (penalty === this.penalties[at]) return;
    this.overwritten?.push(at, this.penalties[at]);
    this.record(at, penalty);
  }

  private record(at: number, after: number): void {
    const before = this.penalties[at];
    this.penalties[at] = after;
    this.count(this.unexcused, at, +(after > 0) - +(before > 0));
    this.count(this.all, at, +(after !== 0) - +(before !== 0));
    this.penalty = this.all.pairs === 0 ? 0 : this.penalty + Math.abs(after) - Math.abs(before);
  }

  private count(counts: Counts, at: number, change: number): void {
    if (change === 0) return;
    counts.pairs += change;
    counts.envies[Math.floor(at / this.n)] += change;
    counts.envied[at % this.n] += change;
  }
}

/** The mean magnitude of an agent's costs by code, over the copies that she may take. */
export function meanCost(layout: Layout, agent: number, costs: Float64Array): number {
  const { counts } = layout.rows[agent];
  const total = counts.reduce((sum, count, code) => sum + count * Math.abs(costs[code]), 0);
  return total / (layout.copies - counts[CANNOT] || 1);
}
