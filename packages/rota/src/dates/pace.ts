import { dayOf, indexOfNames } from "@evenhand/core/internal";
import type { Counts } from "../counts/parts.js";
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

/**
 * The cost of one more copy on a day, for someone who would otherwise have `left` of the copies that are `remaining`
 * after it.
 */
export type Pace = (agent: number, item: number, day: number, left: number, remaining: number) => number;

/**
 * Says whose turn it is: by how far she is ahead of an even pace, in 64ths of a turn, and on a tie how near she does it
 * to another time. Twice running counts as a turn ahead, unless most copies are hers.
 *
 * @param counts and `copies` are those of all the weeks or days.
 * @param span is the days from one step to the next.
 */
export function paceOf(counts: Counts, copies: readonly number[], diary: Diary, span: number): Pace {
  return (agent, item, day, left, remaining) => {
    const count = counts[agent][item];
    const even = (count * (copies[item] - remaining)) / copies[item];
    const ahead = Math.max(-6, Math.min(6, count - left - even));
    const gap = diary[agent][item].reduce((least, other) => Math.min(least, Math.abs(other - day)), Infinity);
    const running = gap <= span && 2 * count <= copies[item] ? 1 : 0;
    return 256 * Math.round(64 * (ahead + running)) + Math.floor((255 * span) / Math.max(gap, span));
  };
}
