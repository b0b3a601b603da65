import { createInstance, type Kind } from "@evenhand/core";
import { checkSize, quoted, refuse } from "@evenhand/core/internal";
import { VOCABULARY } from "../view/words.js";
import { type Cell, csvOf } from "./csv.js";
import { workbookOf } from "./workbook.js";

/** The names on a sheet to fill in. */
export interface Template {
  people: readonly string[];
  items: readonly string[];
  /** Defaults to chores. */
  kind?: Kind;
}

/**
 * A table to fill in, as CSV: a column a person, a row an item, quantities and weights of 1, and blank crews.
 *
 * @example
 * templateCsv({ people: ["Ann", "Bo"], items: ["dishes", "bins"] });
 * @throws an `EvenhandError` when a name is blank, doubled or one of the sheet's own labels.
 */
export function templateCsv(template: Template): string {
  return csvOf(templateRows(template));
}

/** The table of {@link templateCsv} as an .xlsx workbook. */
export async function templateXlsx(template: Template): Promise<Uint8Array<ArrayBuffer>> {
  return workbookOf([{ name: "Ratings", rows: templateRows(template) }]);
}

function templateRows({ people, items, kind }: Template): Cell[][] {
  if (people.length === 0 || items.length === 0) {
    throw refuse.badOption`A template needs people and items. Name at least one of each.`;
  }
  const label = [...people, ...items].find((name) => /^\s*(quantity|crew|weight)\s*$/i.test(name));
  if (label !== undefined) {
    throw refuse.badOption`${quoted(label)} is a label of the sheet itself. Choose another name.`;
  }
  checkSize(people.length, items.length);
  const zeros = new Uint8Array(items.length);
  const instance = createInstance({ kind, agents: people, items, values: people.map(() => zeros) });
  return [
    [VOCABULARY[instance.kind].item, ...people, "quantity", "crew"],
    ...items.map((item) => [item, ...people.map(() => null), 1, null]),
    ["weight", ...people.map(() => 1), null, null],
  ];
}
