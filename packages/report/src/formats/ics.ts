import { InputError, type TableInput } from "@evenhand/core";
import {
  capitalised,
  editionOfDivision,
  momentText,
  quote,
  quoted,
  refuse,
  speller,
} from "@evenhand/core/internal";
import type { Reportable } from "../view/reported.js";
import { itemIndex, type Scene, sceneOf } from "../view/scene.js";
import { inOrderOfTime, nameBesideTime } from "../view/times.js";
import { listOf, namesText, sentences, shortText } from "../view/words.js";
import { calendarOf, peopleIn } from "./calendar.js";

export interface CalendarOptions {
  /** Only this person's events. By default there is one for each item, naming its crew. */
  person?: string;
}

/**
 * A division as an .ics calendar. Times with no zone or offset show as written, anywhere. Importing the file of a later edition updates the
 * events, and cancels those that are gone or no longer that person's. Assignments with no `edition` have ids by item
 * and date alone, which another timetable may share.
 *
 * @example
 * const hers = await toIcs(table, result, { person: "Ann" });
 * @throws an `EvenhandError` when the table's times have no dates, or the division never had that person.
 */
export async function toIcs(
  table: TableInput,
  result: Reportable,
  options: CalendarOptions = {},
): Promise<string> {
  const scene = sceneOf(table, result);
  const { written, words } = scene;
  const { layout } = written;
  const saved = { edition: {}, ...("assignments" in result ? result : { assignments: result }) };
  const { edition } = editionOfDivision(table, scene.result, [saved]);
  if (!edition) throw lackOfDates(scene);
  const everyone = [...new Set([...layout.agents, ...peopleIn(edition)])];
  const person = options.person === undefined ? undefined : speller(everyone)(String(options.person));
  if (options.person !== undefined && person === undefined)
    throw refuse.unknownName`The calendar is to be for ${quoted(options.person)}, who is not in this division. Name one of ${listOf(everyone.map(quote), 6, "or")}.`;
  const order = inOrderOfTime(layout);
  edition.events?.sort((a, b) => order(itemIndex(layout, a.item), itemIndex(layout, b.item)));
  return calendarOf(edition, {
    name: person === undefined ? capitalised(words.items) : `${person}'s ${words.items}`,
    person,
    storedKey: (item, date) => [item, date, ...(person === undefined ? [] : [person])],
    zone: scene.terms.zone,
    elapsed: ({ item }) => layout.spans?.[itemIndex(layout, item)]?.elapsed,
    wording({ item, people, open = 0 }) {
      const name = nameBesideTime(itemIndex(layout, item), layout) || capitalised(words.item);
      const short = open > 0 ? ` (${shortText(open)})` : "";
      if (person === undefined) return { summary: `${name}: ${namesText(people) || "nobody"}${short}` };
      const others = people.filter((other) => other !== person);
      const description = sentences(
        others.length > 0 && `With ${listOf(others, others.length)}.`,
        open > 0 && `It ${shortText(open)}.`,
      );
      return { summary: name, description: description || undefined };
    },
  });
}

function lackOfDates({ layout, words }: Scene): InputError {
  const first = layout.spans?.find((span) => span !== undefined);
  return new InputError(
    "bad-option",
    first
      ? `A calendar needs dates, but the times are like ${quote(momentText(first.start, layout))}. Write them like "2027-06-04 18:00", or save the timetable as a page or a workbook.`
      : `A calendar needs times, but the ${words.items} have none. Give each a start and an end like "2027-06-04 18:00", or plan a rota.`,
  );
}
