import type { Random, Tally } from "@evenhand/core/internal";
import { shifted } from "../graph/exact.js";
import type { Network } from "../network/network.js";
import { type Goal, pick, type Side } from "./goal.js";

/** The goal that nobody is worse off than in an earlier allocation. */
export class NoWorse implements Goal {
  penalty = 0;
  private readonly limits: bigint[];
  /** By agent: 0, or a little more than her loss in her costliest items. */
  private readonly losses: number[];

  constructor(
    private readonly network: Network,
    private readonly tally: Tally,
    earlier: Tally,
  ) {
    this.limits = network.rows.map((_, agent) => this.costOf(earlier, agent));
    this.losses = network.rows.map(() => 0);
    this.update([...network.rows.keys()]);
  }

  get isAcceptable(): boolean {
    return this.penalty === 0;
  }

  update(agents: readonly number[]): void {
    for (const agent of agents) {
      const loss = this.costOf(this.tally, agent) - this.limits[agent];
      const { shift, top } = this.network.rough[agent];
      this.losses[agent] = loss > 0n ? 0.01 + shifted(loss, shift) / top : 0;
      this.network.graph.spend(this.losses.length + 20 * this.tally.bundles[agent].size);
    }
    this.penalty = this.losses.reduce((sum, loss) => sum + loss);
  }

  undo(agents: readonly number[]): void {
    this.update(agents);
  }

  need(agent: number, side: Side): number {
    return +(side > 0 && this.losses[agent] > 0);
  }

  complaint(random: Random): { agent: number } {
    const losers = [...this.losses.keys()].filter((agent) => this.losses[agent] > 0);
    return { agent: pick(losers, random) };
  }

  private costOf({ bundles }: Tally, agent: number): bigint {
    const { whole, codes } = this.network.rows[agent];
    let cost = 0n;
    for (const [item, count] of bundles[agent]) cost += whole[codes[item]] * BigInt(count);
    return cost;
  }
}
