/** Both days count. */
export interface Absence {
  agent: string;
  from: string;
  until: string;
}

const DAY = 86_400_000;

/** The days from 1 January 1970 to a date written `2027-01-04`, or undefined if there is no such date. */
export function dayOf(date: unknown): number | undefined {
  if (typeof date !== "string" || !/^\d{4}-\d\d-\d\d$/.test(date)) return undefined;
  const day = Date.parse(`${date}T00:00Z`) / DAY;
  return Number.isNaN(day) || dateOf(day) !== date ? undefined : day;
}

export function dateOf(day: number): string {
  return new Date(day * DAY).toISOString().slice(0, 10);
}

/** From 0 for Monday. Day 0 was a Thursday. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** Returns who is there for something due from `date` to `until`: those present on more than half of its days. */
export function presence(
  people: readonly string[],
  away: readonly Absence[] = [],
): (due: { date: string; until?: string }) => string[] {
  const known = new Map<string, string[]>();
  return ({ date, until = date }) => {
    let there = known.get(date + until);
    if (!there) {
      const first = dayOf(date) as number;
      const days = Array.from({ length: (dayOf(until) as number) - first + 1 }, (_, k) => dateOf(first + k));
      const near = away.filter((absence) => absence.from <= until && date <= absence.until);
      const isAway = (name: string, day: string): boolean =>
        near.some((absence) => absence.agent === name && absence.from <= day && day <= absence.until);
      there = people.filter((name) => 2 * days.filter((day) => !isAway(name, day)).length > days.length);
      known.set(date + until, there);
    }
    return there;
  };
}
