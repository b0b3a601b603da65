import { type AssignmentInput, createInstance, InputError, type TableInput } from "@evenhand/core";
import type { Source } from "./bytes/blocks.js";
import { type Content, withContent } from "./bytes/content.js";
import { readJson } from "./bytes/json.js";
import { readAssignments } from "./layouts/assignments.js";
import { inFile, startReading } from "./reading.js";

export interface ReadAllocationOptions {
  /** The file's name, for messages. The format is told from the content. */
  name?: string;
  /**
   * With it, a sheet's names are matched to the table's in any letter case, and a stranger's line is named. A function
   * is called only for a sheet, so that a caller can read the table as a JSON result says.
   */
  table?: TableInput | (() => Promise<TableInput>);
  /** Also take a rota's JSON, and return it whole. It has `duties` in place of `assignments`. */
  rota?: boolean;
}

export interface AllocationFile {
  /** A JSON object is returned whole, so a result keeps its claims and its `input`. Nothing in it is checked yet. */
  allocation: { assignments: AssignmentInput[]; [field: string]: unknown };
  /** What was skipped or assumed, each as a sentence. Show them. */
  notes: string[];
}

/**
 * Reads who holds what: a result, any JSON with `assignments`, or a sheet of person, item and optional count.
 *
 * @example
 * const { allocation } = await readAllocation("person,item\nAnn,dishes\n");
 * @throws an `EvenhandError` that names the place and the remedy.
 */
export async function readAllocation(
  source: Source,
  options: ReadAllocationOptions = {},
): Promise<AllocationFile> {
  const { name, table } = options;
  const reading = startReading({ name });
  const allocation = await withContent(source, reading, async (content) => {
    if (content.format !== "sheet") return inFile(reading, () => jsonAllocation(content, options.rota));
    const known = typeof table === "function" ? await table() : table;
    const instance = known && createInstance(known);
    return {
      assignments: await inFile(reading, () => readAssignments(content.sheet, reading.notes, instance)),
    };
  });
  return { allocation, notes: reading.notes.list() };
}

async function jsonAllocation(content: Content, takesRota = false): Promise<AllocationFile["allocation"]> {
  const json = content.format === "json" ? await readJson(content.text, "allocation") : undefined;
  const whole = (Array.isArray(json) ? { assignments: json } : json) as AllocationFile["allocation"];
  const isRota = String(whole?.format).startsWith("evenhand-rota/");
  if (isRota ? takesRota : Array.isArray(whole?.assignments)) return whole;
  if (isRota)
    throw new InputError(
      "bad-allocation",
      "The file is a rota, not one division. Check it with verify, or give it as history.",
    );
  throw new InputError(
    "bad-allocation",
    'The file has no list of "assignments". Give a result, or a sheet with the columns person, item and count.',
  );
}
