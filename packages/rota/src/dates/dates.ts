import type { Duty } from "@evenhand/core";
import { breathe, groupsOf, mustStop } from "@evenhand/core/internal";
import type { SolveOptions } from "@evenhand/solve";
import type { Occasion } from "../calendar/occasions.js";
import { beforeOn } from "../counts/before.js";
import { countOf } from "../counts/limits.js";
import { type Counts, copiesOf, type Part } from "../counts/parts.js";
import type { Week } from "../counts/weeks.js";
import type { Planning } from "../planning.js";
import type { Diary } from "./pace.js";
import { searchWeeks } from "./search.js";
import { spread } from "./spread.js";
import { stay } from "./stay.js";

/** A part's counts, for each of its weeks. Undefined if no way is found to keep the weekly limits. */
export async function intoWeeks(
  planning: Planning,
  part: Part,
  counts: Counts,
  weeks: readonly Week[],
  diary: Diary,
  options: SolveOptions,
): Promise<Counts[] | undefined> {
  const slots = weeks.map((week) => ({ ...week, day: planning.start + 7 * week.week }));
  let placed: Counts[] = [];
  for (const taken of spread(planning, counts, slots, diary, 7)) {
    placed.push(taken);
    await pause(options);
  }
  if (weeks.some(({ before }) => before)) placed = stay(planning, part, slots, placed);
  if (keepsLimits(weeks, placed)) return placed;

  const { timeLimit, ...untimed } = options;
  const near = weeks.map(({ before }, w) => before?.all ?? placed[w]);
  const found = await searchWeeks(planning, part, counts, weeks, near, untimed);
  return found && keepsLimits(weeks, found) ? found : undefined;
}

function keepsLimits(weeks: readonly Week[], placed: readonly Counts[]): boolean {
  return weeks.every(({ limits }, w) =>
    limits.every((limit) => countOf(limit, placed[w]) >= limit.min && countOf(limit, placed[w]) <= limit.max),
  );
}

/** A part's duties. What is due on certain days is spread over them as it was over the weeks. */
export async function intoDays(
  planning: Planning,
  part: Part,
  placed: readonly Counts[],
  diary: Diary,
  options: SolveOptions,
): Promise<Duty[]> {
  const { layout, every } = planning;
  const isDaily = (c: number): boolean => every[c].unit === "day" || every[c].weekdays !== undefined;

  const duties: Duty[] = [];
  const write = (occasions: readonly Occasion[], taken: Counts): void => {
    for (const { due, item } of occasions) {
      for (const i of part.people)
        for (let k = 0; k < taken[i][item]; k++) duties.push({ ...due, agent: layout.agents[i] });
    }
  };
  for (const [w, occasions] of groupsOf(part.occasions, ({ week }) => week).entries()) {
    write(
      occasions.filter(({ item }) => !isDaily(item)),
      placed[w],
    );
    const days = groupsOf(
      occasions.filter(({ item }) => isDaily(item)),
      ({ first }) => first,
    );
    const slots = days.map((due) => ({
      day: due[0].first,
      copies: copiesOf(planning, part, due),
      limits: [],
      before: beforeOn(planning, due),
    }));
    const daily = placed[w].map((row) => row.map((count, c) => (isDaily(c) ? count : 0)));
    const even = [...spread(planning, daily, slots, diary, 1)];
    const dealt = slots.some(({ before }) => before) ? stay(planning, part, slots, even) : even;
    for (const [d, taken] of dealt.entries()) write(days[d], taken);
    await pause(options);
  }
  return duties;
}

/** Dates are never left unfinished, so only a signal ends this work. */
async function pause({ signal }: SolveOptions): Promise<void> {
  if (!signal) return;
  await breathe();
  mustStop({ signal });
}
