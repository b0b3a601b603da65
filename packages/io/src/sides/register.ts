import type { SideFile } from "@evenhand/core";
import { quoted, refuse, sentence } from "@evenhand/core/internal";
import type { Fact } from "../facts/fact.js";
import { distinct, nameless } from "../formats/format.js";
import type { Side } from "../formats/headings.js";
import { fewNames } from "../notes.js";
import { wholeIn } from "../ratings/numbers.js";
import type { Ratings } from "../ratings/ratings.js";
import type { Reading } from "../reading.js";
import { cellAt, type SheetRow } from "../rows/sheet.js";
import { folded } from "../text.js";
import { directoryOf, membersOf } from "./directory.js";
import { isWithdrawn, registerColumns } from "./register-columns.js";
import type { SideSheet } from "./side-sheet.js";

/** A side file with a line for each person or item. */
export interface Register {
  /** By line: the id, the name, and the index in the table, if it is there. */
  entries: { id: string; name: string; index?: number }[];
  /** Their texts are by line. */
  facts: Fact[];
  /** What was used of it, which reads the same again. */
  record: SideFile;
}

/** Reads a committee, a list of items or, with `areMaxima`, a list of each person's most. */
export function readRegister(
  given: SideSheet,
  side: Side,
  ratings: Ratings,
  reading: Reading,
  areMaxima = false,
): Register {
  const { sheet } = given;
  // In a bare list of names, a space parts nothing.
  const joined = (row: SheetRow): SheetRow => ({ line: row.line, cells: [row.cells.join(" ")] });
  const file = sheet.separator === " " && !areMaxima ? { ...given, rows: given.rows.map(joined) } : given;
  const { names, ids } = membersOf(ratings, side);
  const find = directoryOf(names, ids);
  const hasStatus =
    side === "items" && (ratings.system !== undefined || ratings.about?.item?.one === "paper");
  const columns = registerColumns(file, side, find, reading, { areMaxima, hasStatus });
  const textIn = (row: SheetRow, parts: readonly number[]): string =>
    parts
      .map((at) => sheet.name(cellAt(row, at)))
      .join(" ")
      .trim();
  const rows = columns.body;
  const areNumbers = ids.every(wholeIn);
  const entries = rows.map((row) => {
    let id = textIn(row, columns.key);
    if (id === "") throw nameless(sheet.place(row.line, columns.key[0]));
    if (areNumbers && find(id) === undefined) id = wholeIn(id) ?? id;
    return { id, name: textIn(row, columns.name) || id, index: find(id) };
  });
  if (!entries.some(({ index }) => index !== undefined)) {
    throw refuse.unknownName`${sentence(sheet.place(rows[0]?.line ?? 1))} and the rest name none of the table's ${side}, such as ${quoted(ids[0])}. Give a file with the same ids or names.`;
  }
  const keys = entries.map(({ id, index }) => (index === undefined ? folded(id) : ids[index]));
  distinct(keys, (k) => sheet.place(rows[k].line), reading);
  const facts: Fact[] = columns.facts.map(({ at, ...fact }) => ({
    ...fact,
    texts: rows.map((row) => sheet.name(cellAt(row, at))),
    place: (k: number) => sheet.place(rows[k].line, at),
  }));
  // They stay in the table with no copy, so that a repair can take their reviews back.
  const isOut = rows.map((row) => isWithdrawn(cellAt(row, columns.status ?? -1)));
  if (isOut.includes(true)) {
    const at = facts.findIndex(({ topic }) => topic === "quantity");
    const [own] = facts.splice(at, Number(at >= 0));
    const texts = isOut.map((out, k) => (out ? "0" : (own?.texts[k] ?? "")));
    facts.push({ ...(own ?? { topic: "quantity", owner: side, heading: "quantity" }), texts });
    const out = entries.filter((_, k) => isOut[k]).map(({ id }) => id);
    reading.notes.say(`By their status, these get no reviewer: ${fewNames(out, 10)}.`);
  }
  const record = [
    ["id", "name", ...facts.map(({ heading }) => heading), ...columns.skipped],
    ...entries.map(({ id, name }, k) => [id, name === id ? "" : name, ...facts.map(({ texts }) => texts[k])]),
  ];
  return { entries, facts, record };
}
