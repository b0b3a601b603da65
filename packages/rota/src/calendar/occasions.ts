import { type Dated, LimitError } from "@evenhand/core";
import { dateOf, grouped, presence } from "@evenhand/core/internal";
import { ROTA_LIMITS } from "../options.js";
import { heftsOf, type Setting, sum } from "../setting.js";
import { phasesOf, type Window, windowsOf } from "./every.js";

/** One time that a chore falls due. All its copies are due then. */
export interface Occasion extends Window {
  due: Dated;
  item: number;
  week: number;
  /** Who is there. Occasions with the same people share one list. */
  people: readonly number[];
}

/** Tells the occasions of one rota apart. */
export function keyOf({ date, item }: Dated): string {
  return `${date} ${item}`;
}

/**
 * Every occasion from `setting.from` on, by date and then by chore. When nobody is there, nothing is due.
 *
 * A chore that is not due every week takes the rhythm that fits `known` best. Without that, the heaviest such
 * chore comes first, and each takes the weeks that are lightest so far; on a tie, the earliest.
 *
 * @param known the duties of a rota that is checked or kept.
 */
export function occasionsOf(setting: Setting, known: readonly Dated[] = [], isChecked = false): Occasion[] {
  const { layout, every, start, from, frame } = setting;
  const whoIsThere = peopleFinder(setting);
  const lastDone = lastDates(setting);
  const hefts = heftsOf(setting).map((heft, c) => heft * layout.mostPlaces[c]);
  const loads = new Array<number>(frame.weeks).fill(0);
  const knownKeys = new Set(known.map(keyOf));
  const knownItems = new Set(known.map(({ item }) => item));

  const occasionOf = (item: number, { first, last }: Window): Occasion => {
    const week = Math.floor((first - start) / 7);
    const due = {
      week: week + 1,
      date: dateOf(first),
      ...(last > first && { until: dateOf(last) }),
      item: layout.items[item],
    };
    return { first, last, due, item, week, people: whoIsThere(due) };
  };
  const isDue = ({ first, people }: Occasion): boolean => first >= from && people.length > 0;
  const misfit = (occasions: Occasion[]): number =>
    sum(
      occasions.map((occasion) =>
        knownKeys.has(keyOf(occasion.due))
          ? isChecked && !isDue(occasion)
            ? 0
            : -1
          : Number(isChecked && isDue(occasion)),
      ),
    );
  const meanLoad = (occasions: Occasion[]): number =>
    sum(occasions.map(({ week }) => loads[week])) / (occasions.length || 1);

  let places = 0;
  const heaviestFirst = [...hefts.keys()].filter((c) => hefts[c] > 0).sort((a, b) => hefts[b] - hefts[a]);
  const all = heaviestFirst.flatMap((c) => {
    const score = isChecked || knownItems.has(layout.items[c]) ? misfit : meanLoad;
    const chosen = phasesOf(every[c], setting, lastDone.get(layout.items[c]))
      .map((phase) => windowsOf(every[c], phase, setting).map((window) => occasionOf(c, window)))
      .reduce((best, next) => (score(next) < score(best) ? next : best));
    for (const { week } of chosen) loads[week] += hefts[c];
    places += chosen.length * Math.max(layout.leastPlaces[c], layout.quantities[c]);
    if (places > ROTA_LIMITS.duties)
      throw new LimitError(
        `The rota is past the limit of ${grouped(ROTA_LIMITS.duties)} duties. Plan fewer weeks, and give that rota as history to the next.`,
      );
    return chosen.filter(isDue);
  });
  return all.sort((a, b) => a.first - b.first || a.item - b.item);
}

function peopleFinder({ layout, frame }: Setting): (due: Dated) => readonly number[] {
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
function lastDates({ frame }: Setting): Map<string, string> {
  const dates = new Map<string, string>();
  for (const { item, last = "" } of frame.history?.flatMap(({ assignments }) => assignments) ?? []) {
    if (last > (dates.get(item) ?? "")) dates.set(item, last);
  }
  return dates;
}
