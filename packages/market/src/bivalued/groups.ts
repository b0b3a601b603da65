import type { Handover } from "@evenhand/core/internal";
import type { Economy } from "./economy.js";

/** The groups H₁, H₂… whose prices were cut, oldest first, and what their members are entitled to. */
export class Groups {
  private readonly members: number[] = [];
  /** Group l is `members` from `starts[l]` up to `starts[l + 1]`. */
  private readonly starts = [0];
  /** By member: a stack of the copies that she gained after joining. She is entitled to all her others. */
  private readonly gained: (number[] | undefined)[] = [];

  constructor(private readonly economy: Economy) {}

  get count(): number {
    return this.starts.length - 1;
  }

  add(group: readonly number[]): void {
    for (const member of group) this.gained[member] = [];
    this.starts.push(this.members.push(...group));
  }

  record({ from, to, item }: Handover): void {
    const lost = this.gained[from];
    lost?.splice(lost.lastIndexOf(item), 1);
    this.gained[to]?.push(item);
  }

  /** While group l's greatest P₁ exceeds the least P of the later groups: a chore to pass between those two. */
  imbalance(l: number): Handover | undefined {
    const { members, starts } = this;
    const { spending, spendingLessOne } = this.economy;
    let from = members[starts[l]];
    for (let at = starts[l]; at < starts[l + 1]; at++) {
      if (spendingLessOne[members[at]] > spendingLessOne[from]) from = members[at];
    }
    let to = members[starts[l + 1]];
    for (let at = starts[l + 1]; at < members.length; at++) {
      if (spending[members[at]] < spending[to]) to = members[at];
    }
    if (spendingLessOne[from] <= spending[to]) return undefined;
    // The paper proves that she has such a chore, and that it is MPB for the other.
    return { from, to, item: this.gained[from]?.at(-1) as number };
  }
}
