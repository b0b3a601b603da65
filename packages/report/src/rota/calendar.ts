import type { Rota, TableInput } from "@evenhand/core";
import {
  anyLayout,
  type CalendarEvent,
  indexOfNames,
  momentText,
  presentEdition,
  quote,
  quoted,
  refuse,
  type Span,
  shiftName,
  speller,
  tableOfRoster,
  termsOf,
} from "@evenhand/core/internal";
import { calendarOf, peopleIn } from "../formats/calendar.js";
import { cellEntries } from "./grid.js";

/**
 * A rota as an .ics file, with a whole-day event for each time that a chore is due: all of them, or one person's.
 * A roster's shifts have their times. With its `table` they follow that table's zone, and else they show as written.
 * Importing the file of a later edition updates the events, and cancels those that are gone or no longer hers.
 *
 * @throws an `EvenhandError` if the rota never had such a person.
 */
export async function rotaToIcs(
  rota: Rota,
  { person, table }: { person?: string; table?: TableInput } = {},
): Promise<string> {
  const edition = presentEdition(rota);
  const everyone = [...new Set([...rota.people, ...peopleIn(edition)])];
  const name = person === undefined ? undefined : speller(everyone)(String(person));
  if (person !== undefined && name === undefined)
    throw refuse.unknownName`The rota has nobody called ${quoted(person)}. Give one of ${everyone.slice(0, 8).map(quote).join(", ")}.`;
  const dated =
    table && rota.shifts && anyLayout(table).spans && anyLayout(tableOfRoster(table, rota), "written");
  const spanOf = ({ item, start }: CalendarEvent): Span | undefined =>
    dated?.spans?.[indexOfNames(dated.items).get(shiftName({ item, date: start.slice(0, 10) })) ?? -1];
  // A shift that nobody has, or that was read from a sheet, may not say its times.
  const events = edition.events?.map((event) => {
    const span = spanOf(event);
    return span && dated
      ? { ...event, start: momentText(span.start, dated), end: momentText(span.end, dated) }
      : event;
  });
  return calendarOf(
    { ...edition, events },
    {
      zone: table && termsOf(table).zone,
      elapsed: (event) => spanOf(event)?.elapsed,
      name: name === undefined ? "Rota" : `Rota for ${name}`,
      person: name,
      storedKey: (item, date) => ["rota", item, date],
      wording: ({ item, start, end, people, open = 0 }) => ({
        summary: `${item}: ${cellEntries({ people, open }).join(", ")}`,
        description: end && !start.includes("T") ? "On any of these days." : undefined,
      }),
    },
  );
}
