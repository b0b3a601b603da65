import type { Instance, ReadOptions } from "@evenhand/core";
import type { Source } from "./bytes/blocks.js";
import { type Content, withContent } from "./bytes/content.js";
import { readJson } from "./bytes/json.js";
import { readSheet } from "./layouts/index.js";
import { jsonRatings } from "./layouts/json.js";
import { readPreflib } from "./layouts/preflib.js";
import { buildInstance } from "./ratings/build.js";
import type { Ratings } from "./ratings/ratings.js";
import { inFile, type Reading, startReading } from "./reading.js";

export interface ReadTableOptions extends ReadOptions {
  /** The file's name, for messages. The format is told from the content. */
  name?: string;
}

export interface TableFile {
  instance: Instance;
  /** What was skipped or assumed, each as a sentence. Show them. */
  notes: string[];
  /** The options that read the same file as the same instance, for a result's `input`. */
  input: ReadOptions;
}

/**
 * Reads a table of ratings: CSV, TSV, `.xlsx`, JSON or PrefLib.
 *
 * @example
 * const { instance, notes } = await readTable("chore,Ann,Bo\ndishes,easy,hard\n");
 * @throws an `EvenhandError` that names the place and the remedy.
 */
export async function readTable(source: Source, options: ReadTableOptions = {}): Promise<TableFile> {
  const reading = startReading(options);
  const { notes, used } = reading;
  const { instance, ranked } = await withContent(source, reading, (content) =>
    inFile(reading, async () => {
      const ratings = await ratingsOf(content, reading);
      return { instance: buildInstance(ratings, reading), ranked: ratings.ranked };
    }),
  );
  const input = { ...reading.options };
  if (ranked) input.ranks = true;
  for (const option of ["rows", "sheet", "question"] as const) {
    if (input[option] === undefined || used.has(option)) continue;
    notes.say(`--${option} has no meaning for this file, and was not used.`);
    delete input[option];
  }
  return { instance, notes: notes.list(), input };
}

async function ratingsOf(content: Content, reading: Reading): Promise<Ratings> {
  if (content.format === "sheet") return readSheet(content.sheet, reading);
  if (content.format === "preflib") return readPreflib(content.text, reading);
  return jsonRatings(await readJson(content.text, "table"), reading);
}
