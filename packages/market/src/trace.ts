import type { TraceEvent } from "@evenhand/core";
import { assignmentsOf, type Handover, type HoldingsBuilder, type Layout } from "@evenhand/core/internal";

/** Writes down a market's steps in the caller's names. */
export class Trace {
  readonly events: TraceEvent[] = [];

  constructor(private readonly layout: Layout) {}

  start(held: HoldingsBuilder, prices: readonly string[]): void {
    this.events.push({
      type: "start",
      assignments: assignmentsOf(this.layout, held.finish()),
      prices: this.layout.items.map((item, index) => ({ item, price: prices[index] })),
    });
  }

  move(type: "transfer" | "rebalance", { item, from, to }: Handover, count: number): void {
    const { agents, items } = this.layout;
    this.events.push({ type, item: items[item], from: agents[from], to: agents[to], count });
  }

  reprice(group: readonly number[], factor: string): void {
    const type = this.layout.kind === "chores" ? "price-cut" : "price-rise";
    this.events.push({ type, agents: this.names(group), factor });
  }

  setAside(group: readonly number[]): void {
    this.events.push({ type: "set-aside", agents: this.names(group) });
  }

  private names(group: readonly number[]): string[] {
    return [...group].sort((a, b) => a - b).map((agent) => this.layout.agents[agent]);
  }
}
