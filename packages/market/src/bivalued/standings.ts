import type { Handover } from "@evenhand/core/internal";
import type { Economy } from "./economy.js";

/** The least spenders and the violators, kept up to date from one transfer to the next. */
export class Standings {
  violators: number[] = [];
  private leastSpenders: number[] = [];
  private least: number | bigint = 0;
  /** By agent: who reached her in the last long search. */
  private readonly via: number[] = [];
  /** The receiver of the last transfer, if that made her a violator. */
  private newViolator = -1;
  /** Agents with no edge to a violator. Violators receive nothing, so only a new one can change that. */
  private readonly edgeless = new Set<number>();

  /** Ties between agents follow `order`. */
  constructor(
    private readonly economy: Economy,
    private readonly order: readonly number[],
  ) {
    this.recount();
  }

  /**
   * Searches breadth first from all least spenders at once. Returns the last edge of a path to a nearest
   * violator, or, if none is reached, everyone who is.
   */
  search(): Handover | number[] {
    const { leastSpenders, economy, via, newViolator: from } = this;
    // A receiver who became a violator is the nearest one, so the same path serves again.
    if (from >= 0) return { from, to: via[from], item: economy.mpbChore(via[from], from) };
    for (let at = leastSpenders.length - 1; at >= 0; at--) {
      const edge = this.edgeToViolator(leastSpenders[at]);
      if (edge) return edge;
    }
    const reached = [...leastSpenders];
    const unreached = this.order.filter((agent) => economy.spending[agent] !== this.least);
    for (const agent of reached) {
      for (let at = unreached.length - 1; at >= 0; at--) {
        const holder = unreached[at];
        if (economy.mpbChore(agent, holder) < 0) continue;
        via[holder] = agent;
        const edge = this.edgeToViolator(holder);
        if (edge) return edge;
        reached.push(holder);
        removeAt(unreached, at);
      }
    }
    return reached;
  }

  /** A violator who gives up a chore still spends more than the least, so only these three things can change. */
  update({ from, to }: Handover): void {
    if (!this.violates(from)) removeAt(this.violators, this.violators.indexOf(from));
    else if (from === this.newViolator) this.edgeless.clear();
    this.newViolator = this.violates(to) ? to : -1;
    if (this.newViolator >= 0) this.violators.push(to);
    removeAt(this.leastSpenders, this.leastSpenders.lastIndexOf(to));
    if (this.leastSpenders.length === 0) this.recount();
  }

  /** An edge from `agent` to the worst violator who holds one of her MPB chores. */
  private edgeToViolator(agent: number): Handover | undefined {
    if (this.edgeless.has(agent)) return undefined;
    const { spendingLessOne } = this.economy;
    let from = -1;
    let item = -1;
    for (const violator of this.violators) {
      if (from >= 0 && spendingLessOne[violator] <= spendingLessOne[from]) continue;
      const chore = this.economy.mpbChore(agent, violator);
      if (chore >= 0) [from, item] = [violator, chore];
    }
    if (from < 0) this.edgeless.add(agent);
    return from < 0 ? undefined : { from, to: agent, item };
  }

  private violates(agent: number): boolean {
    return this.economy.spendingLessOne[agent] > this.least;
  }

  private recount(): void {
    const { spending } = this.economy;
    this.least = spending.reduce((a, b) => (b < a ? b : a));
    this.leastSpenders = [];
    this.violators = [];
    for (const agent of this.order) {
      if (spending[agent] === this.least) this.leastSpenders.push(agent);
      else if (this.violates(agent)) this.violators.push(agent);
    }
  }
}

function removeAt(list: number[], at: number): void {
  if (at < 0) return;
  list[at] = list[list.length - 1];
  list.pop();
}
