import type { Dated, Rota } from "@evenhand/core";
import { dateOf, dayOf, grouped, presence, refuse, sum } from "@evenhand/core/internal";
import { ROTA_LIMITS } from "../options.js";
import { burdensOf, type Planning } from "../planning.js";
import { openingsOf, type Window, windowsOf } from "./every.js";

/** One time that a chore falls due. All its copies are due then. */
export interface Occasion extends Window {
  due: Dated;
  item: number;
  week: number;
  /** Who is there. Occasions with the same people share one list. */
  people: readonly number[];
}

/**
 * Every occasion from `planning.from` on, by date and then by chore. When nobody is there, nothing is due. `shifts` are
 * all from the start, whoever is there.
 *
 * A chore that skips days or weeks is first due when `stated` says, if that is a day on which it may be, and else when
 * the history does. Of the others the heaviest comes first, and each takes the weeks that are lightest so far; on a
 * tie, the earliest.
 */
export function occasionsOf(
  planning: Planning,
  stated: Rota["firstDue"] = [],
): { occasions: Occasion[]; shifts: Dated[]; firstDue: NonNullable<Rota["firstDue"]> } {
  const { layout, every, start, end, from, frame } = planning;
  const whoIsThere = peopleFinder(planning);
  const lastDone = lastDates(planning);
  const burdens = burdensOf(planning).map((burden, c) => burden * layout.mostPlaces[c]);
  const loads = new Array<number>(frame.weeks).fill(0);
  const weekOf = ({ first }: Window): number => Math.floor((first - start) / 7);

  const openingOf = (c: number): number => {
    const { free, continued } = openingsOf(every[c], planning, lastDone.get(layout.items[c]));
    const wanted = dayOf(stated.find(({ item }) => item === layout.items[c])?.date);
    const meanLoad = (opening: number): number => {
      const windows = windowsOf(every[c], opening, end);
      return sum(windows.map((window) => loads[weekOf(window)])) / windows.length;
    };
    return (
      free.find((day) => day === wanted) ??
      continued ??
      free.reduce((best, day) => (meanLoad(day) < meanLoad(best) ? day : best))
    );
  };

  let places = 0;
  const openings = new Map<number, number>();
  const occasions: Occasion[] = [];
  for (const item of [...burdens.keys()]
    .filter((c) => burdens[c] > 0)
    .sort((a, b) => burdens[b] - burdens[a])) {
    const opening = openingOf(item);
    if (every[item].step > 1 || every[item].unit === "month") openings.set(item, opening);
    for (const { first, last } of windowsOf(every[item], opening, end)) {
      const week = weekOf({ first, last });
      const due = {
        week: week + 1,
        date: dateOf(first),
        ...(last > first && { until: dateOf(last) }),
        item: layout.items[item],
      };
      const people = whoIsThere(due);
      loads[week] += burdens[item];
      places += Math.max(layout.leastPlaces[item], layout.quantities[item]);
      occasions.push({ first, last, due, item, week, people });
    }
    if (places > ROTA_LIMITS.duties)
      throw refuse.limit`The rota is past the limit of ${grouped(ROTA_LIMITS.duties)} duties. Plan fewer weeks, and give that rota as history to the next.`;
  }
  occasions.sort((a, b) => a.first - b.first || a.item - b.item);
  return {
    occasions: occasions.filter(({ first, people }) => first >= from && people.length > 0),
    shifts: occasions.map(({ due }) => due),
    firstDue: [...openings]
      .sort(([a], [b]) => a - b)
      .map(([c, day]) => ({ item: layout.items[c], date: dateOf(day) })),
  };
}

function peopleFinder({ layout, frame }: Planning): (due: Dated) => readonly number[] {
  const namesThere = presence(layout.agents, frame.away);
  const lists = new Map<string, number[]>();
  return (due) => {
    const there = new Set(namesThere(due));
    const people = [...layout.agents.keys()].filter((i) => there.has(layout.agents[i]));
    if (!lists.has(people.join())) lists.set(people.join(), people);
    return lists.get(people.join()) as number[];
  };
}

/** By chore: when it was last done, as far as the history says. */
function lastDates({ frame }: Planning): Map<string, string> {
  const dates = new Map<string, string>();
  for (const { item, last = "" } of frame.history?.flatMap(({ assignments }) => assignments) ?? []) {
    if (last > (dates.get(item) ?? "")) dates.set(item, last);
  }
  return dates;
}
