import type { Absence, Duty, Instance, RotaDraft } from "@evenhand/core";
import {
  dateOf,
  dayOf,
  fallsOn,
  groupedBy,
  identityOf,
  nonEmpty,
  rhythmsOf,
  weekdayOf,
} from "@evenhand/core/internal";

/** A line of a rota's sheet. */
export interface Line {
  due: Omit<Duty, "agent">;
  people: string[];
  /** Who did it in the place of the first of `people`, and in whose place that one has it. */
  doneBy?: string;
  was?: string;
  /** Who is away, if the sheet has that column, and who has yet to join. */
  away?: string[];
  later: string[];
}

const day = (date: string): number => dayOf(date) as number;

/** The dates, people, rhythms and absences that give these lines. */
export function frameOfLines(table: Instance, lines: readonly Line[]): Omit<RotaDraft, "duties"> {
  const start = startOf(lines);
  const weeks = lines.reduce((most, { due }) => Math.max(most, due.week), 1);
  const every = rhythmsOf(table, { start: dateOf(start) });
  const byItem = groupedBy(lines, ({ due }) => due.item);
  const firstDue = table.items.flatMap((item, c) => {
    const { unit, step } = every[c];
    const [first] =
      byItem
        .get(item)
        ?.map(({ due }) => day(due.date) - start)
        .sort((a, b) => a - b) ?? [];
    if (first === undefined || (step === 1 && unit !== "month")) return [];
    const offset = {
      day: first % step,
      week: 7 * (Math.floor(first / 7) % step),
      month: 7 * Math.floor(first / 7),
    };
    return { item, date: dateOf(start + offset[unit]) };
  });

  const named = new Set(lines.flatMap(({ people, away = [], later }) => [...people, ...away, ...later]));
  const people = [...new Set([...table.agents.filter((name) => named.has(name)), ...named])];
  const onDay = groupedBy(lines, ({ due }) => (due.until ? `week ${due.week}` : day(due.date)));
  const hasAway = lines[0].away !== undefined;
  /** A day's own lines know it best. There are none when nobody is there. */
  const absentOn = (today: number): string[] => {
    const isDue = every.some(
      (rhythm) => rhythm.step === 1 && rhythm.unit === "day" && fallsOn(rhythm, today),
    );
    const week = 1 + Math.floor((today - start) / 7);
    const [line] = onDay.get(today) ?? (isDue ? [] : (onDay.get(`week ${week}`) ?? []));
    if (line) return [...(line.away ?? []), ...line.later];
    return hasAway &&
      (isDue || every.some(({ unit, step, weekdays }) => unit === "week" && step === 1 && !weekdays))
      ? people
      : [];
  };
  const away: Absence[] = [];
  for (let today = start; today < start + 7 * weeks; today++) {
    for (const agent of absentOn(today)) {
      const running = away.findLast((each) => each.agent === agent && each.until === dateOf(today - 1));
      if (running) running.until = dateOf(today);
      else away.push({ agent, from: dateOf(today), until: dateOf(today) });
    }
  }
  const newcomers = new Set(lines.flatMap(({ later }) => later));
  const joined = away
    .filter(({ agent, from }) => newcomers.has(agent) && day(from) === start)
    .map(({ agent, until }) => ({ agent, date: dateOf(day(until) + 1) }));
  const founders = people.filter((name) => !newcomers.has(name));
  return {
    format: "evenhand-rota/1",
    start: dateOf(start),
    weeks,
    people,
    ...nonEmpty({ away, joined, firstDue }),
    edition: {
      id: identityOf(
        dateOf(start),
        founders,
        lines.map(({ due }) => due),
      ),
    },
  };
}

/** A chore for a whole week shows the start. Else it is the Monday that puts each line in its week, or the latest such day. */
function startOf(lines: readonly Line[]): number {
  const inFirstWeek = ({ due }: Line): number => day(due.date) - 7 * (due.week - 1);
  const whole = lines.find(({ due }) => due.until);
  if (whole) return inFirstWeek(whole);
  const days = [...new Set(lines.map(inFirstWeek))];
  const [first, last] = [Math.min(...days), Math.max(...days)];
  const monday = first - weekdayOf(first);
  return last - monday < 7 ? monday : first;
}
