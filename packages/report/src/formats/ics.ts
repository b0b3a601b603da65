import { InputError, type TableInput } from "@evenhand/core";
import { capitalised, momentText, quote, quoted, refuse, speller } from "@evenhand/core/internal";
import { allOf, crewsOf } from "../view/crews.js";
import type { Reportable } from "../view/reported.js";
import { type Scene, sceneOf } from "../view/scene.js";
import { DAY, inOrderOfTime, isWholeDays, nameBesideTime } from "../view/times.js";
import { listOf, namesText, sentences, shortText } from "../view/words.js";
import { type CalendarEvent, calendarOf } from "./calendar.js";

export interface CalendarOptions {
  /** Only this person's events. By default there is one for each item, naming its crew. */
  person?: string;
}

/**
 * A division as an .ics calendar. Times are local, as written. An event is known by its item and its date, so it
 * keeps its id when the table is solved again, and a second import updates it.
 *
 * @example
 * const hers = await toIcs(table, result, { person: "Ann" });
 * @throws an `EvenhandError` when the table's times have no dates, or the person is not in it.
 */
export async function toIcs(
  table: TableInput,
  result: Reportable,
  options: CalendarOptions = {},
): Promise<string> {
  const scene = sceneOf(table, result);
  const { written, words } = scene;
  const { layout } = written;
  const person =
    options.person === undefined
      ? undefined
      : (speller(layout.agents)(String(options.person)) ?? options.person);
  requireCalendar(scene, person);
  const crews = crewsOf(written);
  const events = [...layout.items.keys()].sort(inOrderOfTime(layout)).flatMap((index): CalendarEvent[] => {
    const [item, span] = [layout.items[index], layout.spans?.[index]];
    const { members: people, open } = allOf(crews[index]);
    if (!span || (person === undefined ? people.length + open === 0 : !people.includes(person))) return [];
    const [start, end] = isWholeDays(span)
      ? [span.start, span.end - DAY].map((time) => momentText(time, layout).slice(0, 10))
      : [span.start, span.end].map((time) => momentText(time, layout));
    const name = nameBesideTime(index, layout) || capitalised(words.item);
    const short = open > 0 ? ` (${shortText(open)})` : "";
    const others = people.filter((other) => other !== person);
    const event = { key: [item, start.slice(0, 10), ...(person === undefined ? [] : [person])], start, end };
    if (person === undefined)
      return [{ ...event, summary: `${name}: ${namesText(people) || "nobody"}${short}` }];
    const description = sentences(
      others.length > 0 && `With ${listOf(others, others.length)}.`,
      open > 0 && `It ${shortText(open)}.`,
    );
    return [{ ...event, summary: name, description: description || undefined }];
  });
  return calendarOf(person === undefined ? capitalised(words.items) : `${person}'s ${words.items}`, events);
}

function requireCalendar({ layout, words }: Scene, person: string | undefined): void {
  const { spans, clock, agents } = layout;
  const first = spans?.find((span) => span !== undefined);
  if (clock !== "date") {
    throw new InputError(
      "bad-option",
      first
        ? `A calendar needs dates, but the times are like ${quote(momentText(first.start, layout))}. Write them like "2027-06-04 18:00", or save the timetable as a page or a workbook.`
        : `A calendar needs times, but the ${words.items} have none. Give each a start and an end like "2027-06-04 18:00", or plan a rota.`,
    );
  }
  if (person !== undefined && !agents.includes(person)) {
    throw refuse.unknownName`The calendar is to be for ${quoted(person)}, who is not in this division. Name one of ${listOf(agents.map(quote), 6, "or")}.`;
  }
}
