import type { AllocationInput } from "../allocations/allocation.js";
import { listedAssignments } from "../allocations/holdings.js";
import { groupedBy, groupsOf, sum } from "../support/lists.js";
import { isRecord, leaf, requireShape, type Shape, TEXT } from "../support/shape.js";
import { anyLayout } from "./instance.js";
import type { Layout } from "./layout.js";
import type { TableInput } from "./table.js";
import { isWholeDays, momentText } from "./timing.js";

/** An item on a date. With the same item and date, it is the same event in another edition. */
export interface CalendarEvent {
  item: string;
  /** A date, `2027-01-04`, for whole days; or a local time, `2027-01-04T18:00`. */
  start: string;
  /** In the form of `start`. For whole days it is the last of them, by default the first. */
  end?: string;
  people: string[];
  /** Places that stay empty. */
  open?: number;
}

/** What lets a calendar know an answer again after it has been changed. It informs, and is not checked. */
export interface Edition {
  /** The same in every answer that is made from this one. Those made from an answer with no edition have none. */
  id?: string;
  /** It rises with every replan or change, from 0. */
  revision?: number;
  /** The events as they were written, by which a change of the table or by hand shows. */
  events?: CalendarEvent[];
  /** The events of all earlier editions that are gone, or that the `people` named here have lost. */
  lost?: CalendarEvent[];
}

// What is read of a rota, whose own types depend on this file.
type Place = {
  item: string;
  date: string;
  until?: string;
  agent?: string;
  count?: number;
  start?: string;
  end?: string;
};
type Places = { duties: Place[]; unfilled?: Place[]; withdrawn?: Place[] };
type Revised = { revision?: number; edition?: Edition };
type Planned = Places & Revised & { start: string; people: string[] };

const COUNT = leaf("a whole number from 0", (n) => Number.isSafeInteger(n) && (n as number) >= 0);
const MOMENT = leaf('a time like "2027-01-04T18:00"', (text) => {
  const exact = new Date(`${`${text}T00:00`.slice(0, 16)}Z`).toJSON();
  return [10, 16].some((length) => exact && text === exact.slice(0, length));
});
const EVENTS: Shape = [{ item: TEXT, start: MOMENT, "end?": MOMENT, people: [TEXT], "open?": COUNT }];
export const EDITION: Shape = { "id?": TEXT, "revision?": COUNT, "events?": EVENTS, "lost?": EVENTS };

/** The edition that has these events and follows on an earlier one. With no replan and no change, it is that one. */
function revised(earlier: Edition, events: CalendarEvent[], isReplan = false): Edition {
  requireShape({ edition: EDITION }, { edition: earlier }, "the answer", "Give it as it was saved.");
  const { id, revision = 0, events: before = events, lost: lostBefore = [] } = earlier;
  const keyOf = ({ item, start }: CalendarEvent): string => start.slice(0, 10) + item;
  const textOf = (list: CalendarEvent[]): string =>
    JSON.stringify(
      list.map(({ item, start, end, people, open }) => [item, start, end, people.toSorted(), open]),
    );
  const staying = new Map(events.map((event) => [keyOf(event), new Set(event.people)]));
  const lost = groupsOf([...before, ...lostBefore], keyOf).flatMap((alike) => {
    const [{ open: _, ...event }, stay] = [alike[0], staying.get(keyOf(alike[0]))];
    const people = [...new Set(alike.flatMap((each) => each.people))].filter((name) => !stay?.has(name));
    return stay && people.length === 0 ? [] : [{ ...event, people }];
  });
  const step = Number(isReplan || textOf(before) !== textOf(events));
  return { ...(id && { id }), revision: revision + step, events, ...(lost.length > 0 && { lost }) };
}

/** The id of a first edition. It comes from the first date and the names, in any order, and from no rating. */
export function identityOf(start: string, people: readonly string[], due: { item: string }[]): string {
  return hashOf([start, people.toSorted(), [...new Set(due.map(({ item }) => item))].sort()]);
}

/** The 64-bit FNV-1a hash of the code points of a list's JSON. Calendars know events by it, so it must never change. */
export function hashOf(list: readonly unknown[]): string {
  let hash = 0xcbf29ce484222325n;
  for (const char of JSON.stringify(list)) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(char.codePointAt(0) as number)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, "0");
}

/** What a new rota has for calendars, and takes over from the one that it replaces. */
export function editionOfRota(rota: Planned, earlier?: Planned): Revised {
  const before = earlier ? presentEdition(earlier) : { id: identityOf(rota.start, rota.people, rota.duties) };
  const edition = revised(before, eventsOfRota(rota.duties, rota.unfilled), earlier !== undefined);
  return { ...(earlier && { revision: (earlier.revision ?? 0) + 1 }), edition };
}

/** A rota's edition, with whatever has been changed in it since it was written. */
export function presentEdition({ edition, withdrawn = [], ...rota }: Planned): Edition {
  const revision = Math.max(rota.revision ?? 0, edition?.revision ?? 0);
  const known = { lost: eventsOfRota(withdrawn), ...edition, revision };
  return revised(known, eventsOfRota(rota.duties, rota.unfilled));
}

function eventsOfRota(duties: Place[], unfilled: Place[] = []): CalendarEvent[] {
  return groupsOf([...duties, ...unfilled], ({ date, item }) => date + item).map((alike) => {
    const [{ item, date, until, start = date, end = until }] = alike;
    const open = sum(alike.map(({ agent, count = 0 }) => (agent === undefined ? count : 0)));
    const people = alike.flatMap(({ agent }) => agent ?? []);
    return { item, start, ...(end && { end }), people, ...(open > 0 && { open }) };
  });
}

/**
 * The edition of a division, if its table has dates. A list or a sheet records none, and counts as the table's first.
 *
 * @param table as it was written, with those who are left out.
 * @param sources what the division was made from. It follows on the first that is a result, else on the first.
 */
export function editionOfDivision(
  table: TableInput,
  division: AllocationInput,
  sources: readonly (AllocationInput | undefined)[],
  isReplan = false,
): { edition?: Edition } {
  const layout = anyLayout(table, "written");
  if (layout.clock !== "date") return {};
  const saved = sources.find((each) => each && ("format" in each || "edition" in each));
  const earlier = saved ?? sources[0];
  const recorded = saved && "edition" in saved && isRecord(saved.edition) ? saved.edition : {};
  const edition = saved ? recorded : { id: identityOfTable(layout) };
  const before = revised(edition, eventsOfDivision(layout, earlier ?? division));
  return { edition: earlier ? revised(before, eventsOfDivision(layout, division), isReplan) : before };
}

function identityOfTable(layout: Layout): string {
  const due = eventsOfDivision(layout, []);
  const [first] = due.map(({ start }) => start.slice(0, 10)).sort();
  return identityOf(first, layout.agents, due);
}

function eventsOfDivision(layout: Layout, division: AllocationInput): CalendarEvent[] {
  const held = groupedBy(listedAssignments(division), ({ item }) => item);
  return layout.items.flatMap((item, k) => {
    const [span, copies, crew = []] = [layout.spans?.[k], layout.quantities[k], held.get(item)];
    const open = copies * layout.crews[k] - sum(crew.map(({ count }) => Math.min(count, copies)));
    if (!span || copies === 0 || (crew.length === 0 && open === 0)) return [];
    const isByDays = isWholeDays(span);
    const [start, end] = [span.start, span.end - Number(isByDays)].map((time) =>
      momentText(time, layout).slice(0, isByDays ? 10 : 16),
    );
    return [{ item, start, end, people: crew.map(({ agent }) => agent), ...(open > 0 && { open }) }];
  });
}
