import { envyBetween, type Random, type Tally } from "@evenhand/core/internal";
import type { Network } from "../network/network.js";
import { type Goal, pick, type Side } from "./goal.js";
import { Pairs } from "./pairs.js";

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
export class Envy implements Goal {
  penalty = 0;
  private readonly n: number;
  private readonly pairs: Pairs;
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
    this.pairs = new Pairs(network, tally);
    this.penalties = new Float32Array(n * n);
    this.update([...network.rows.keys()]);
  }

  get isAcceptable(): boolean {
    return this.unexcused.pairs === 0;
  }

  /** In exact arithmetic. */
  verdict(): "plain" | "excused" | "remains" {
    if (this.all.pairs === 0) return "plain";
    const isEnvious = (at: number): boolean =>
      envyBetween(this.tally, Math.floor(at / this.n), at % this.n) === "envious";
    const remains = (sign: number): boolean =>
      this.penalties.some((penalty, at) => sign * penalty > 0 && isEnvious(at));
    return remains(1) || remains(-1) ? "remains" : "excused";
  }

  update(agents: readonly number[]): void {
    const { n, pairs } = this;
    const isChanged = new Uint8Array(n);
    const workOn = (agent: number): number => pairs.bundles[agent].items.length + 4;
    let [changedWork, allWork] = [0, 0];
    for (const agent of agents) {
      isChanged[agent] = 1;
      pairs.look(agent);
      changedWork += workOn(agent);
    }
    this.overwritten = agents.length <= FEW ? [] : undefined;
    for (let i = 0; i < n; i++) {
      if (isChanged[i]) for (let j = 0; j < n; j++) this.judge(i, j);
      else for (const j of agents) this.judge(i, j);
      allWork += workOn(i);
    }
    this.network.graph.spend(agents.length * allWork + (n - agents.length) * changedWork);
  }

  undo(agents: readonly number[]): void {
    const { overwritten } = this;
    if (!overwritten) {
      this.update(agents);
      return;
    }
    for (const agent of agents) this.pairs.look(agent);
    for (let k = 0; k < overwritten.length; k += 2) this.record(overwritten[k], overwritten[k + 1]);
  }

  need(agent: number, side: Side): number {
    const { envies, envied } = this.isAcceptable ? this.all : this.unexcused;
    return (side > 0 ? envies : envied)[agent];
  }

  complaint(random: Random): { agent: number; envies: number } {
    const { n, penalties } = this;
    const everyone = [...this.network.rows.keys()];
    const envious = everyone.filter((i) => this.need(i, 1) > 0);
    const sign = this.isAcceptable ? -1 : 1;
    const agent = pick(envious, random);
    const envied = everyone.filter((j) => sign * penalties[agent * n + j] > 0);
    return { agent, envies: pick(envied, random) };
  }

  private judge(i: number, j: number): void {
    const at = i * this.n + j;
    const envy = i === j ? 0 : this.pairs.envy(i, j, ANY_ENVY);
    const penalty = Math.fround(envy < 0 ? EXCUSED * envy : envy);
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
