import { InputError } from "@evenhand/core";
import { capitalised, quote } from "@evenhand/core/internal";
import type { Attribute } from "../ratings/ratings.js";
import { isRating } from "../ratings/scale.js";
import type { Reading } from "../reading.js";
import { cellAt, filledColumn, type Sheet, type SheetRow, usedWidth } from "../rows/sheet.js";
import { isBlank, tidy } from "../text.js";
import { attributeOf, isKeyHeading, type Role, roleOf } from "./headings.js";
import { type Head, indexes } from "./layout.js";

interface LongColumns {
  person: { key: number; label: number };
  item: { key: number; label: number };
  value: number;
  attributes: [Attribute, number][];
  ranked: boolean;
  width: number;
  isTotal(row: SheetRow): boolean;
}

/** A list has a few columns. A wider sheet is a table, whatever its headings. */
const WIDEST = 30;

/** The columns of a list of ratings, if the header is that of one. */
export function longColumns(
  { header, body }: Head,
  sheet: Sheet,
  { scale, notes, options }: Reading,
): LongColumns | undefined {
  const width = usedWidth(header);
  if (width > WIDEST) return undefined;
  const named = indexes(width).filter((at) => !isBlank(header.cells[at]));
  const roles = header.cells.slice(0, width).map(roleOf);
  const under = (...wanted: Role[]): number[] => named.filter((at) => wanted.includes(roles[at] as Role));
  const side = (role: Role): { key: number; label: number } | undefined => {
    const own = under(role);
    const key = own.find((at) => isKeyHeading(header.cells[at]));
    const isTitle = (at: number): boolean => /^\s*tit/i.test(header.cells[at]);
    const generic = under("name").find((at) => isTitle(at) === (role === "item"));
    const label = own.find((at) => at !== key) ?? generic ?? key;
    return label === undefined ? undefined : { key: key ?? label, label };
  };
  const [person, item] = [side("person"), side("item")];
  if (!person || !item) return undefined;

  const taken = [person.key, person.label, item.key, item.label];
  const others = named.filter((at) => !taken.includes(at) && !attributeOf(roles[at]));
  const holdsRatings = (at: number): boolean => filledColumn(body, at).some((text) => isRating(text, scale));
  const repeats = (at: number): boolean =>
    new Set(filledColumn(body, at)).size < filledColumn(body, at).length;
  const candidates =
    others.length === 1 ? others : others.filter((at) => holdsRatings(at) && roles[at] !== "key");
  const value =
    under("value", "rank")[0] ?? under("count")[0] ?? (candidates.length === 1 ? candidates[0] : undefined);
  const bothAreNames = !holdsRatings(person.label) && !holdsRatings(item.label) && body.length > 0;
  if (bothAreNames && (value === undefined ? others.length === 0 : roles[value] === "count")) {
    throw new InputError(
      "bad-table",
      `${capitalised(sheet.place(header.line))} is the header of an allocation, which has no ratings. Give the table first, or add a column "value".`,
    );
  }
  if (value === undefined) return undefined;
  // "name,paper,glass" is a table of two chores, unless its people repeat.
  const isSure = (roles[value] === "value" || roles[value] === "rank") && candidates.length <= 1;
  const firstRepeats = repeats(Math.min(person.key, item.key));
  if (!isSure && !firstRepeats && !bothAreNames) return undefined;

  for (const at of others) if (at !== value) notes.skip(`the column ${quote(tidy(header.cells[at]))}`);
  const ranked = roles[value] === "rank";
  if (ranked && !options.ranks)
    notes.say(`The column ${quote(tidy(header.cells[value]))} was read as ranks, 1 the most wanted.`);
  const attributes = under("weight", "quantity", "crew").map((at): [Attribute, number] => [
    roles[at] as Attribute,
    at,
  ]);
  const isTotal = (row: SheetRow): boolean =>
    taken.some((at) => isBlank(cellAt(row, at))) && taken.some((at) => roleOf(cellAt(row, at)) === "total");
  return { person, item, value, attributes, ranked, width, isTotal };
}
