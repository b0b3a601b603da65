import { type Handover, LEAST, type Row } from "@evenhand/core/internal";
import type { Ledger, Transfer } from "./ledger.js";
import { TierIndex } from "./tier-index.js";

/**
 * The nodes and edges of the exchange graph. A lot is all that one agent holds of one positive value.
 *
 * Each agent goes through her tiers from the best down. Her lots above the present tier are settled, and take no
 * further part. The lot in it is content, and those below are loose. An agent points at every unsettled copy of an item
 * in her present tier: by a strict edge if it is loose, since its holder then gains by whatever she points at.
 */
export class Lots {
  /** By agent and code: the level at which the lot was settled. */
  readonly levels: Int32Array[];
  private nextLevel = 0;
  private readonly rows: readonly Row[];
  /** From one tier's code to that of the next worse. */
  private readonly step: number;
  /** By agent: the code of her present tier. */
  private readonly tier: Int32Array;
  /** By agent and code: the copies in the lot. */
  private readonly sizes: Int32Array[];
  /** By agent: the copies in her unsettled lots. */
  private readonly unsettled: Int32Array;
  /** By agent: the place in her tier before which she has no strict edge, or −1 when she has none at all. */
  private readonly cursor: Int32Array;
  /** By item: 0 once it is known to have no loose copy, or no unsettled one. Neither can come back. */
  private readonly maybeLoose: Uint8Array;
  private readonly maybeUnsettled: Uint8Array;
  private readonly indexes: (TierIndex | undefined)[];

  constructor(private readonly ledger: Ledger) {
    const { kind, n, m, rows } = ledger.layout;
    this.rows = rows;
    this.step = kind === "chores" ? 1 : -1;
    this.tier = Int32Array.from(rows, ({ counts }) => (kind === "chores" ? LEAST : counts.length - 1));
    this.levels = rows.map(({ counts }) => new Int32Array(counts.length));
    this.sizes = rows.map(({ counts }) => new Int32Array(counts.length));
    this.unsettled = new Int32Array(n);
    this.cursor = new Int32Array(n);
    this.maybeLoose = new Uint8Array(m).fill(1);
    this.maybeUnsettled = new Uint8Array(m).fill(1);
    this.indexes = rows.map(() => undefined);
    ledger.holders.forEach((holders) => {
      for (const { agent, code, count } of holders) this.add(agent, code, count);
    });
  }

  isSettled(agent: number): boolean {
    return this.unsettled[agent] === 0;
  }

  isStrict({ from, item }: Handover): boolean {
    return this.depth(from, this.rows[from].codes[item]) > 0 && this.ledger.held(from, item) > 0;
  }

  /** A strict edge out of the agent `to`. All calls together read each of her tiers once, unless there are crews. */
  strictEdge(to: number): Handover | undefined {
    while (this.cursor[to] >= 0) {
      const index = this.indexOf(to);
      this.cursor[to] = index.find(this.tier[to], this.maybeLoose, this.cursor[to]);
      if (this.cursor[to] < 0) break;
      const item = index.itemAt(this.tier[to], this.cursor[to]);
      const holder = this.ledger.holders[item].find(({ agent, code }) => this.depth(agent, code) > 0);
      if (!holder) this.maybeLoose[item] = 0;
      else if (this.ledger.room(to, item) > 0) return { from: holder.agent, to, item };
      this.cursor[to]++;
    }
    return undefined;
  }

  /**
   * Visits the edges out of `agents`, none of whom has a strict edge, until `visit` returns true. The list may grow
   * meanwhile. Each item is followed once only.
   */
  followWeakEdges(
    agents: Iterable<number>,
    visit: (from: number, to: number, item: number) => boolean,
  ): void {
    const flags = this.maybeUnsettled;
    const followed: number[] = [];
    const someFrom = (to: number): boolean => {
      const index = this.indexOf(to);
      const code = this.tier[to];
      for (let place = index.find(code, flags, 0); place >= 0; place = index.find(code, flags, place + 1)) {
        const item = index.itemAt(code, place);
        if (this.ledger.room(to, item) === 0) continue;
        flags[item] = 0;
        for (const holder of this.ledger.holders[item]) {
          if (this.depth(holder.agent, holder.code) !== 0) continue;
          followed.push(item);
          if (visit(holder.agent, to, item)) return true;
        }
      }
      return false;
    };
    for (const agent of agents) if (someFrom(agent)) break;
    for (const item of followed) flags[item] = 1;
  }

  /** Gives the content lots of these agents one level, above all earlier ones. Each goes on to her next tier that has anything left. */
  settle(agents: readonly number[]): void {
    let copies = 0;
    for (const agent of agents) {
      const code = this.tier[agent];
      copies += this.sizes[agent][code];
      this.unsettled[agent] -= this.sizes[agent][code];
      this.levels[agent][code] = this.nextLevel;
      do this.tier[agent] += this.step;
      while (
        !this.isSettled(agent) &&
        this.indexOf(agent).find(this.tier[agent], this.maybeUnsettled, 0) < 0
      );
      this.cursor[agent] = 0;
      if (this.isSettled(agent)) this.indexes[agent] = undefined;
    }
    if (copies > 0) this.nextLevel++;
  }

  trade(transfers: readonly Transfer[]): void {
    this.ledger.apply(transfers);
    for (const { from, to, item, count } of transfers) {
      const given = this.rows[from].codes[item];
      this.add(from, given, -count);
      this.add(to, this.tier[to], count);
      // Leaving a crew makes room to join it again, by an edge that the cursor may have passed.
      if (this.ledger.layout.crews[item] > 1 && given === this.tier[from]) this.cursor[from] = 0;
    }
  }

  /** How many tiers below her present one an agent's code is. Negative for what is nothing to her. */
  private depth(agent: number, code: number): number {
    return code < LEAST ? -1 : (code - this.tier[agent]) * this.step;
  }

  private add(agent: number, code: number, count: number): void {
    if (code < LEAST) return;
    this.sizes[agent][code] += count;
    this.unsettled[agent] += count;
  }

  private indexOf(agent: number): TierIndex {
    this.indexes[agent] ??= new TierIndex(this.ledger.layout, agent);
    return this.indexes[agent];
  }
}
