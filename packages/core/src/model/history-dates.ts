import { groupedBy } from "../support/lists.js";
import { indexOfNames } from "../support/names.js";
import { counted } from "../support/text.js";
import { anyLayout } from "./instance.js";
import type { PastDuties } from "./rota.js";
import type { Instance } from "./table.js";

type Done = PastDuties["assignments"][number];

/**
 * Past work in which each dated duty counts once, however many of the periods list it. Where they name more people
 * for a chore on a day than it has places, the later period is right.
 *
 * @param until the first date that does not count.
 */
export function countedOnce(
  table: Instance,
  periods: readonly PastDuties[],
  until?: string,
): { history: PastDuties[]; notes: string[] } {
  const { items, mostPlaces } = anyLayout(table, "written");
  let [twice, late] = [0, 0];
  /** By chore and date: whom the later periods name. */
  const later = new Map<string, string[]>();

  const once = ({ assignments }: PastDuties): Done[] => {
    const lines = assignments.flatMap((done) => datesOf(done, later).map((date) => ({ done, date })));
    const dropped = new Set(lines.filter(({ date }) => until !== undefined && date >= until));
    late += dropped.size;
    for (const [key, own] of groupedBy(lines, ({ done, date }) => `${date} ${done.item}`)) {
      if (dropped.has(own[0])) continue;
      const named = later.get(key) ?? [];
      const unmatched = groupedBy(named, (agent) => agent);
      const room =
        named.length > 0
          ? mostPlaces[indexOfNames(items).get(own[0].done.item) ?? -1] - named.length
          : Infinity;
      const added = own.filter(({ done }) => !unmatched.get(done.agent)?.pop()).slice(0, Math.max(0, room));
      for (const line of own) if (!added.includes(line)) dropped.add(line);
      twice += own.length - added.length;
      later.set(key, [...named, ...added.map(({ done }) => done.agent)]);
    }
    const byEntry = groupedBy(lines, ({ done }) => done);
    return assignments.flatMap((done) => {
      const own = byEntry.get(done) ?? [];
      const dates = own.filter((line) => !dropped.has(line)).map(({ date }) => date);
      const count = (done.count ?? 1) - own.length + dates.length;
      if (dates.length === own.length) return done;
      const { agent, item } = done;
      return count > 0 ? { agent, item, count, ...(dates.length > 0 && { last: dates.at(-1), dates }) } : [];
    });
  };

  const history = periods
    .toReversed()
    .map((period) => ({ ...period, assignments: once(period) }))
    .filter(({ assignments }) => assignments.length > 0)
    .reverse();
  const duties = (count: number): string => counted(count, "duty", "duties");
  const notes = [
    twice > 0 &&
      `The history has ${duties(twice)} more than once. Each counts once, as the last file has it.`,
    late > 0 && `The history has ${duties(late)} on or after ${until}. Only what came before counts.`,
  ];
  return { history, notes: notes.filter((note) => note !== false) };
}

/** An entry may give only its last date. If a later period has that duty, it is taken to have her earlier ones too. */
function datesOf(
  { agent, item, count = 1, last, dates }: Done,
  later: Map<string, string[]>,
): readonly string[] {
  if (dates || !last) return dates ?? [];
  if (count === 1 || !later.get(`${last} ${item}`)?.includes(agent)) return [last];
  return [...later]
    .filter(([key]) => key.slice(11) === item && key.slice(0, 10) <= last)
    .flatMap(([key, agents]) => agents.filter((each) => each === agent).map(() => key.slice(0, 10)))
    .sort()
    .slice(-count);
}
