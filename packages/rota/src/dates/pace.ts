import { dayOf, indexOfNames } from "@evenhand/core/internal";
import { type Counts, noCounts } from "../counts/parts.js";
import type { Planning } from "../planning.js";

/** No cost of a `Pace` is further from 0. */
export const MOST_PACE_COST = 2 ** 17;

/** By person and chore: the days on which she is known to do it. */
export type Diary = number[][][];

/** A diary of the history and of the duties that are kept. */
export function diaryOf({ layout, frame }: Planning): Diary {
  const diary = layout.agents.map(() => layout.items.map((): number[] => []));
  const past = (frame.history ?? []).flatMap(({ assignments }) =>
    assignments.map((done) => ({ ...done, date: done.last })),
  );
  for (const { agent, item, date } of [...past, ...frame.duties]) {
    const [i, c, day] = [
      indexOfNames(layout.agents).get(agent),
      indexOfNames(layout.items).get(item),
      dayOf(date),
    ];
    if (i !== undefined && c !== undefined && day !== undefined) diary[i][c].push(day);
  }
  return diary;
}

/** Follows some counts through their weeks or days, and says whose turn it is. */
export class Pace {
  private readonly done: Counts;
  private readonly elapsed: number[];

  /**
   * @param counts and `copies` are those of all the weeks or days.
   * @param span is the days from one step to the next.
   */
  constructor(
    planning: Planning,
    private readonly counts: Counts,
    private readonly copies: readonly number[],
    private readonly diary: Diary,
    private readonly span: number,
  ) {
    this.done = noCounts(planning);
    this.elapsed = copies.map(() => 0);
  }

  /**
   * The cost of one more copy for someone who takes `taken` of the `due` ones on this day: how far she is ahead of
   * an even pace, in 64ths of a turn, and on a tie how near she does it to another time. Twice running counts as a turn
   * ahead, unless most copies are hers.
   */
  cost(agent: number, item: number, day: number, due: number, taken: number): number {
    const even = (this.counts[agent][item] * (this.elapsed[item] + due)) / this.copies[item];
    const ahead = Math.max(-6, Math.min(6, this.done[agent][item] + taken - even));
    const gap = this.diary[agent][item].reduce(
      (least, other) => Math.min(least, Math.abs(other - day)),
      Infinity,
    );
    const running = gap <= this.span && 2 * this.counts[agent][item] <= this.copies[item] ? 1 : 0;
    return (
      256 * Math.round(64 * (ahead + running)) + Math.floor((255 * this.span) / Math.max(gap, this.span))
    );
  }

  advance(day: number, due: readonly number[], taken: Counts): void {
    due.forEach((copies, item) => {
      this.elapsed[item] += copies;
      taken.forEach((row, agent) => {
        this.done[agent][item] += row[item];
        if (row[item] > 0) this.diary[agent][item].push(day);
      });
    });
  }
}
