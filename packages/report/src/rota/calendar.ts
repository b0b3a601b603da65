import type { Rota } from "@evenhand/core";
import { presentEdition, quote, quoted, refuse, speller } from "@evenhand/core/internal";
import { calendarOf, peopleIn } from "../formats/calendar.js";
import { cellEntries } from "./grid.js";

/**
 * A rota as an .ics file, with a whole-day event for each time that a chore is due: all of them, or one person's.
 * Importing the file of a later edition updates the events, and cancels those that are gone or no longer hers.
 *
 * @throws an `EvenhandError` if the rota never had such a person.
 */
export async function rotaToIcs(rota: Rota, { person }: { person?: string } = {}): Promise<string> {
  const edition = presentEdition(rota);
  const everyone = [...new Set([...rota.people, ...peopleIn(edition)])];
  const name = person === undefined ? undefined : speller(everyone)(String(person));
  if (person !== undefined && name === undefined)
    throw refuse.unknownName`The rota has nobody called ${quoted(person)}. Give one of ${everyone.slice(0, 8).map(quote).join(", ")}.`;
  return calendarOf(edition, {
    name: name === undefined ? "Rota" : `Rota for ${name}`,
    person: name,
    storedKey: (item, date) => ["rota", item, date],
    wording: ({ item, end, people, open = 0 }) => ({
      summary: `${item}: ${cellEntries({ people, open }).join(", ")}`,
      description: end && "On any of these days.",
    }),
  });
}
