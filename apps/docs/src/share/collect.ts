import * as v from "valibot";
import { add, withField } from "../model/edits";
import { nounOf } from "../model/jobs";
import { indexOfName, listed, tidy } from "../model/names";
import { type Place, withTexts } from "../model/places";
import type { Plan } from "../model/plan";
import { KindSchema, WordsSchema } from "../model/schema";
import { isWorded, wordsOf } from "../model/words";
import type { Doc } from "../store/shelf";

/** `table` is the id of the asker's document, by which a reply finds its way back. */
const heading = { table: v.string(), name: v.string() };

/** A request to rate. It holds nobody's ratings. */
export const AskSchema = v.strictObject({
  type: v.literal("ask"),
  ...heading,
  kind: KindSchema,
  noun: v.string(),
  inMoney: v.boolean(),
  /** Without words, ratings are typed as numbers. */
  words: v.optional(WordsSchema),
  people: v.array(v.string()),
  items: v.array(v.strictObject({ name: v.string(), detail: v.string() })),
});

export const ReplySchema = v.strictObject({
  type: v.literal("reply"),
  ...heading,
  person: v.string(),
  ratings: v.array(v.strictTuple([v.string(), v.string()])),
});

export type Ask = v.InferOutput<typeof AskSchema>;
export type Reply = v.InferOutput<typeof ReplySchema>;

export function askOf({ id, name, present: plan }: Doc): Ask {
  const { sheet } = plan;
  const { start, end, every } = sheet.fields;
  const detailOf = (k: number): string =>
    [[start?.[k], end?.[k]].filter(Boolean).join(" to "), every?.[k] && `every ${every[k]}`]
      .filter(Boolean)
      .join(", ");
  return {
    type: "ask",
    table: id,
    name,
    kind: sheet.kind,
    noun: nounOf(plan),
    inMoney: sheet.money !== undefined,
    words: isWorded(sheet) ? wordsOf(sheet).filter(({ word }) => word !== "blank") : undefined,
    people: sheet.people.map(tidy),
    items: sheet.items.map((item, k) => ({ name: tidy(item), detail: detailOf(k) })),
  };
}

/** Puts one person's ratings into a table, by name, and says what did not match. Someone new is added. */
export function merge(plan: Plan, { person: name, ratings }: Reply): { plan: Plan; lines: string[] } {
  const { people, items } = plan.sheet;
  const known = indexOfName(people, name);
  const person = known < 0 ? people.length : known;
  const matches = ratings.map(([item, text]) => ({ name: item, item: indexOfName(items, item), text }));
  const rated = matches.filter(({ item }) => item >= 0);
  const strangers = matches.filter(({ item }) => item < 0).map((match) => match.name);
  const unrated = items.filter((_, k) => !rated.some(({ item }) => item === k));
  if (rated.length === 0)
    return { plan, lines: [`${name} rated nothing that this table has, so it is unchanged.`] };

  const entries: [Place, string][] = [
    [{ person }, people[person] ?? tidy(name)],
    [{ person, field: "replied" }, "yes"],
    ...rated.map(({ item, text }): [Place, string] => [{ person, item }, text]),
  ];
  const again = plan.sheet.fields.replied?.[person] ? ", in place of those sent before" : "";
  return {
    plan: withTexts(withField(add(plan, "person", known < 0 ? 1 : 0, ""), "replied", true), entries),
    lines: [
      `${name}'s ratings are in${again}.`,
      known < 0 && `${name} is new to the table.`,
      strangers.length > 0 && `Left out, as the table does not have them: ${listed(strangers)}.`,
      unrated.length > 0 && `Not rated by ${name}: ${listed(unrated)}.`,
    ].filter((line) => line !== false),
  };
}

/** Who has not replied, once someone has. */
export function awaited({ sheet }: Plan): string[] {
  const { replied } = sheet.fields;
  return replied ? sheet.people.filter((_, person) => !replied[person]) : [];
}
