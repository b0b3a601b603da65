import type { Layout } from "../model/layout.js";
import { CANNOT } from "../rows/row.js";
import { type Bound, isCounted } from "../rules/rule.js";
import { faultsOf } from "./faults.js";
import { type Bundle, type Holdings, HoldingsBuilder } from "./holdings.js";

/** Whether an agent who holds `held` copies of an item may take another, rules aside: one place in each copy. */
export function mayTakeAnother(
  { rows, quantities }: Layout,
  agent: number,
  item: number,
  held: number,
): boolean {
  return held < quantities[item] && rows[agent].codes[item] !== CANNOT;
}

/** An allocation that can change, with what it comes to for each bound and item. */
export class Tally {
  /** By bound: its count, or its whole hours. */
  readonly counts: Float64Array;
  /** By item: the places that are taken. */
  readonly filled: Float64Array;
  /** By agent: the count of each item held. Change it only through `add`. */
  readonly bundles: readonly ReadonlyMap<number, number>[];
  private readonly builder: HoldingsBuilder;
  private readonly lists: (Bundle | undefined)[] = [];

  constructor(
    readonly layout: Layout,
    holdings?: Holdings,
  ) {
    this.counts = new Float64Array(layout.bounds.length);
    this.filled = new Float64Array(layout.m);
    this.builder = new HoldingsBuilder(layout.n);
    this.bundles = this.builder.bundles;
    if (!holdings) return;
    const { start, item, count } = holdings;
    for (let agent = 0; agent < layout.n; agent++)
      for (let k = start[agent]; k < start[agent + 1]; k++) this.add(agent, item[k], count[k]);
  }

  held(agent: number, item: number): number {
    return this.bundles[agent].get(item) ?? 0;
  }

  /** It is the same object until that agent's bundle changes. */
  bundle(agent: number): Bundle {
    this.lists[agent] ??= {
      items: [...this.bundles[agent].keys()],
      counts: [...this.bundles[agent].values()],
    };
    return this.lists[agent];
  }

  /** A negative count takes copies away. */
  add(agent: number, item: number, count: number): void {
    this.builder.add(agent, item, count);
    this.lists[agent] = undefined;
    this.filled[item] += count;
    for (const bound of this.boundsOn(agent, item))
      this.counts[bound.index] += count * this.size(bound, item);
  }

  /** The bounds that count a cell. */
  boundsOn(agent: number, item: number): Bound[] {
    const { boundsOfAgent, boundsOfItem } = this.layout;
    const bounds = boundsOfAgent[agent].filter((bound) => isCounted(bound, item));
    for (const bound of boundsOfItem[item]) if (isCounted(bound, agent)) bounds.push(bound);
    return bounds;
  }

  /** Rules aside. */
  mayTakeAnother(agent: number, item: number): boolean {
    return mayTakeAnother(this.layout, agent, item, this.held(agent, item));
  }

  /** Whether one copy can change hands, and break nothing. */
  mayPass(from: number, to: number, item: number): boolean {
    if (this.held(from, item) === 0 || !this.mayTakeAnother(to, item)) return false;
    const [losing, gaining] = [this.boundsOn(from, item), this.boundsOn(to, item)];
    const allows = (bound: Bound, sign: number, others: Bound[]): boolean => {
      const change = others.includes(bound) ? 0 : sign * this.size(bound, item);
      const after = this.counts[bound.index] + change;
      return change < 0 ? after >= bound.min : change === 0 || after <= bound.max;
    };
    return (
      losing.every((bound) => allows(bound, -1, gaining)) &&
      gaining.every((bound) => allows(bound, 1, losing))
    );
  }

  /** Whether an agent could have another's bundle in place of her own, within her own rules. */
  couldHold(agent: number, holder: number): boolean {
    const { rows, boundsOfAgent } = this.layout;
    const bundle = [...this.bundles[holder]];
    if (bundle.some(([item]) => rows[agent].codes[item] === CANNOT)) return false;
    return boundsOfAgent[agent].every((bound) => {
      let count = 0;
      for (const [item, copies] of bundle)
        if (isCounted(bound, item)) count += copies * this.size(bound, item);
      return bound.min <= count && count <= bound.max;
    });
  }

  broken(): Bound[] {
    return this.layout.bounds.filter(
      ({ index, min, max }) => this.counts[index] < min || this.counts[index] > max,
    );
  }

  /** Whether the allocation is complete and permitted, and keeps every rule. */
  isLegal(): boolean {
    return faultsOf(this.layout, this.finish()).length === 0 && this.broken().length === 0;
  }

  finish(): Holdings {
    return this.builder.finish();
  }

  private size({ ofHours }: Bound, item: number): number {
    return ofHours ? (this.layout.hours?.[item] ?? 0) || 0 : 1;
  }
}
