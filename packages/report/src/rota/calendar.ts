import type { Dated, Rota } from "@evenhand/core";
import { quote, quoted, refuse, speller } from "@evenhand/core/internal";
import { calendarOf } from "../formats/calendar.js";
import { cellEntries } from "./grid.js";

/**
 * A rota as an .ics file, with a whole-day event for each time that a chore is due: all of them, or one person's.
 * An event is known by its chore and date, so importing a later file updates it. A person's file also has the events
 * that a replanned rota took from her, under their new names.
 *
 * @throws an `EvenhandError` if the rota has no such person.
 */
export async function rotaToIcs(rota: Rota, { person }: { person?: string } = {}): Promise<string> {
  const { duties, withdrawn = [], unfilled = [] } = rota;
  const everyone = [...new Set([...rota.people, ...[...duties, ...withdrawn].map(({ agent }) => agent)])];
  const name = person === undefined ? undefined : speller(everyone)(String(person));
  if (person !== undefined && name === undefined)
    throw refuse.unknownName`The rota has nobody called ${quoted(person)}. Give one of ${everyone.slice(0, 8).map(quote).join(", ")}.`;

  const events = new Map<string, { due: Dated; people: string[]; open: number; former: string[] }>();
  const eventOf = (due: Dated): { people: string[]; open: number; former: string[] } => {
    const event = events.get(due.date + due.item) ?? { due, people: [], open: 0, former: [] };
    events.set(due.date + due.item, event);
    return event;
  };
  for (const duty of duties) eventOf(duty).people.push(duty.agent);
  for (const place of unfilled) eventOf(place).open += place.count;
  for (const duty of withdrawn) eventOf(duty).former.push(duty.agent);

  const shown = [...events.values()].filter(
    ({ people, former }) => name === undefined || people.includes(name) || former.includes(name),
  );
  return calendarOf(
    name === undefined ? "Rota" : `Rota for ${name}`,
    shown.map(({ due: { item, date, until }, ...cell }) => ({
      key: ["rota", item, date],
      summary: `${item}: ${cellEntries(cell).join(", ") || "no longer due"}`,
      ...(until && { description: "On any of these days." }),
      revision: rota.revision,
      start: date,
      end: until ?? date,
    })),
  );
}
