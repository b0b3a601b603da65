import { createInstance, type Kind } from "@evenhand/core";
import { checkSize, HEADINGS, quoted, refuse } from "@evenhand/core/internal";
import { VOCABULARY } from "../view/words.js";
import { type Cell, csvOf } from "./csv.js";
import { workbookOf } from "./workbook.js";

/** The names on a sheet to fill in. */
export interface Template {
  people: readonly string[];
  items: readonly string[];
  /** Defaults to chores. */
  kind?: Kind;
  /** Further columns and rows, by heading: `quantity`, `crew`, `every`, `start`, `weight`, `max` and so on. */
  with?: readonly string[];
}

/** What a sheet may have beside ratings. An item's is a column, and an agent's a row. */
const EXTRAS = [
  { topic: "quantity", per: "item", blank: "1", help: "how many times it comes up" },
  {
    topic: "crew",
    per: "item",
    blank: "1",
    help: "how many different people it needs, such as 2, 2-4 or all",
  },
  { topic: "weight", per: "agent", blank: "1", help: "a person's part, so 0.5 takes half as much as 1" },
  { topic: "min", per: "agent", help: "the fewest that a person takes" },
  { topic: "max", per: "agent", help: "the most that a person takes" },
  ...HEADINGS.flatMap(({ topic, term: { per }, gives, grid }) =>
    grid
      ? { topic, per, blank: grid.blank, help: per === "item" ? `${gives} (${grid.help})` : grid.help }
      : [],
  ),
];

/**
 * A table to fill in, as CSV: a column a person, a row an item, and the further columns and rows that are asked for.
 *
 * @example
 * templateCsv({ people: ["Ann", "Bo"], items: ["dishes", "bins"], with: ["quantity"] });
 * @throws an `EvenhandError` when a name is blank, doubled or one of the sheet's own labels, or a heading is unknown.
 */
export function templateCsv(template: Template): string {
  return csvOf(templateRows(template));
}

/** The table of {@link templateCsv} as an .xlsx workbook, with {@link templateHelp} on a second sheet. */
export async function templateXlsx(template: Template): Promise<Uint8Array<ArrayBuffer>> {
  const help = ["How to fill it in", ...templateHelp(template)];
  return workbookOf([
    { name: "Ratings", rows: templateRows(template) },
    { name: help[0], rows: help.map((line) => [line]) },
  ]);
}

/** How to fill a template in: a line on the ratings, and one on each further column or row. */
export function templateHelp(template: Template): string[] {
  const ratings = {
    chores: "how much you mind each chore: easy, medium, hard, or a number where higher is worse",
    goods: "what each item is worth to you, as a number where higher is better",
    mixed: "a number for each item: above 0 if you want it, and below 0 if it is a burden",
  }[template.kind ?? "chores"];
  return [
    `Under your name, write ${ratings}. Write x if you cannot take it.`,
    ...extrasOf(template).map(
      ({ topic, per, help, blank }) =>
        `The ${per === "item" ? "column" : "row"} "${topic}": ${help}.${blank ? ` Blank means ${blank}.` : ""}`,
    ),
  ];
}

function extrasOf({ with: asked = [] }: Template): typeof EXTRAS {
  return [...new Set(asked)].map((name) => {
    const extra = EXTRAS.find(({ topic }) => topic === name);
    if (extra) return extra;
    throw refuse.badOption`A template has no column or row ${quoted(name)}. Choose from ${EXTRAS.map(({ topic }) => topic).join(", ")}.`;
  });
}

function templateRows(template: Template): Cell[][] {
  const { people, items, kind } = template;
  const [columns, rows] = ["item", "agent"].map((side) =>
    extrasOf(template).flatMap(({ per, topic }) => (per === side ? topic : [])),
  );
  if (people.length === 0 || items.length === 0) {
    throw refuse.badOption`A template needs people and items. Name at least one of each.`;
  }
  const labels = ["quantity", "crew", "weight", ...columns, ...rows];
  const label = [...people, ...items].find((name) => labels.includes(name.trim().toLowerCase()));
  if (label !== undefined) {
    throw refuse.badOption`${quoted(label)} is a label of the sheet itself. Choose another name.`;
  }
  checkSize(people.length, items.length);
  const zeros = new Uint8Array(items.length);
  const instance = createInstance({ kind, agents: people, items, values: people.map(() => zeros) });
  const headings = [...people, ...columns];
  return [
    [VOCABULARY[instance.kind].item, ...headings],
    ...[...items, ...rows].map((name) => [name, ...headings.map(() => null)]),
  ];
}
