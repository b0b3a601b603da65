import type { Handover, Holdings, Layout } from "@evenhand/core/internal";

/** `count` copies of `item` pass between two agents. */
export interface Transfer extends Handover {
  count: number;
}

export interface Holder {
  readonly agent: number;
  /** Her code for the item. */
  readonly code: number;
  count: number;
}

/** An allocation that can change, kept by item. */
export class Ledger {
  /** By item. Every count is positive. */
  readonly holders: Holder[][];

  constructor(
    readonly layout: Layout,
    { start, item, count }: Holdings,
  ) {
    this.holders = new Array(layout.m);
    for (let agent = 0; agent < layout.n; agent++) {
      for (let k = start[agent]; k < start[agent + 1]; k++) {
        const holder = { agent, code: layout.rows[agent].codes[item[k]], count: count[k] };
        if (this.holders[item[k]]) this.holders[item[k]].push(holder);
        else this.holders[item[k]] = [holder];
      }
    }
  }

  held(agent: number, item: number): number {
    return this.holders[item].find((holder) => holder.agent === agent)?.count ?? 0;
  }

  /** How many more copies an agent may take over. Only in a crew can she be in a copy that another holds. */
  room(agent: number, item: number): number {
    const { crews, quantities } = this.layout;
    return crews[item] === 1 ? quantities[item] : quantities[item] - this.held(agent, item);
  }

  /** The most copies that a handover can pass. */
  capacity({ from, to, item }: Handover): number {
    return Math.min(this.held(from, item), this.room(to, item));
  }

  /** As many copies go round a cycle as every handover can pass. */
  atCapacity(cycle: readonly Handover[]): Transfer[] {
    const count = cycle.reduce(
      (least, step) => Math.min(least, this.capacity(step)),
      Number.POSITIVE_INFINITY,
    );
    return cycle.map(({ from, to, item }) => ({ from, to, item, count }));
  }

  apply(transfers: readonly Transfer[]): void {
    for (const { from, to, item, count } of transfers) {
      this.add(to, item, count);
      this.add(from, item, -count);
    }
  }

  holdings(): Holdings {
    const start = new Int32Array(this.layout.n + 1);
    for (const holders of this.holders) for (const { agent } of holders) start[agent + 1]++;
    for (let agent = 0; agent < this.layout.n; agent++) start[agent + 1] += start[agent];
    const next = start.slice();
    const item = new Int32Array(start[this.layout.n]);
    const count = new Int32Array(item.length);
    this.holders.forEach((holders, c) => {
      for (const holder of holders) {
        item[next[holder.agent]] = c;
        count[next[holder.agent]++] = holder.count;
      }
    });
    return { start, item, count };
  }

  private add(agent: number, item: number, count: number): void {
    const holders = this.holders[item];
    const k = holders.findIndex((holder) => holder.agent === agent);
    if (k < 0) holders.push({ agent, code: this.layout.rows[agent].codes[item], count });
    else if (holders[k].count + count !== 0) holders[k].count += count;
    else {
      holders[k] = holders[holders.length - 1];
      holders.pop();
    }
  }
}
