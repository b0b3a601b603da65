import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import type { EvenhandError } from "@evenhand/core";

/** The formats in which a table is read. */
const TABLES = [".csv", ".xlsx", ".json"];

/** How Evenhand's own text files begin. These are told without reading the rest. */
const RESULT =
  /^\ufeff?(person,item,count(,(start|end|hours|payment))*\r?\n|paper,action,email\r?\n|week,date,until,item,person(,away)?\r?\n|\{\s*"format":\s*"evenhand-(result|shares|rota)\/)/;

/** EasyChair's upload is two columns of numbers, as a table may be. Only another such upload replaces it unasked. */
const NUMBER_PAIRS = /^(\d+,\d+\r?\n)+[\d,]*$/;

/**
 * Whether a file that is about to be replaced holds ratings. A table that needs a flag, or has one bad cell, cannot
 * be read and is no less precious, so what is neither a table nor a division gets "may hold".
 */
export async function holdsRatings(
  path: string,
  format: string,
  upload?: string,
): Promise<"holds" | "may hold" | undefined> {
  if (!TABLES.includes(format)) return undefined;
  const start = String(await buffer(createReadStream(path, { end: 1 << 16 })));
  if (start.trim() === "" || RESULT.test(start) || (upload === "easychair" && NUMBER_PAIRS.test(start)))
    return undefined;

  const { previewTable, readAllocation } = await import("@evenhand/io");
  let isRota = false;
  const division = await readAllocation(createReadStream(path)).catch(({ args }: Partial<EvenhandError>) => {
    isRota = args?.some(({ value }) => value === "evenhand-rota/1") ?? false;
    return undefined;
  });
  if (isRota) return undefined;
  // Evenhand's own workbooks are told by their sheets.
  const { sheets = [], refusal } = await previewTable(createReadStream(path));
  if (division && sheets[0] === "Assignments" && sheets.includes("Guarantees")) return undefined;
  if (!refusal) return "holds";
  if (/^\s*[[{]/.test(start)) return /"values"|^\s*\[\s*\[/.test(start) ? "may hold" : undefined;
  if (!start.startsWith("PK") && !/[,;|\t].*[\r\n]+./s.test(start)) return undefined;
  // Lines of person, item and rating read as a division too, with a note on the column that was skipped.
  return division && (division.notes.length === 0 || refusal.code === "bad-table") ? undefined : "may hold";
}
