import { type EvenhandError, isEvenhandError, type ReadOptions } from "@evenhand/core";
import {
  errorOf,
  messageOf,
  placed,
  printable,
  requireUsed,
  say,
  spliced,
  type Text,
  unusedOptions,
} from "@evenhand/core/internal";
import { Choices } from "./facts/choices.js";
import type { Label } from "./facts/fact.js";
import { paidLabel } from "./facts/labels.js";
import type { ResultOptions } from "./legacy.js";
import { ReadingVersion } from "./legacy.js";
import { Notes } from "./notes.js";
import { checkOptions, READ_OPTIONS } from "./options.js";
import { Questions } from "./questions.js";
import { parseScale, type Scale } from "./ratings/scale.js";
import { detailsOf, type Refusal, withAnswer } from "./refusal.js";
import type { Summary } from "./summary.js";

/** One reading of a file: what was asked, and what there is to tell. */
export interface Reading {
  /** The file's, for messages. */
  readonly name?: Text;
  /** Validated, and with only the fields that were given. */
  readonly options: ReadOptions;
  /** The words of `options.scale`. */
  readonly scale: Scale;
  /** What `options.skip` and `options.column` say of headings. */
  readonly choices: Choices;
  /** The people and items that a division of the table names. */
  readonly named: ReadonlySet<string>;
  readonly notes: Notes;
  readonly questions: Questions;
  /** What is understood so far. */
  readonly summary: Summary;
  /** The options that only some files have a use for, once they were used. */
  readonly used: Set<keyof ReadOptions>;
  readonly version: ReadingVersion;
  /** Refuses a field of a JSON table that would not be used. */
  readonly strict?: boolean;
}

export function startReading(given: ResultOptions & { name?: string; strict?: boolean }): Reading {
  const options = checkOptions(given);
  const beside = ["name", "names", "named", "unrecorded", "strict", "keep", "history"];
  const unknown = unusedOptions(given, [...READ_OPTIONS, ...beside]);
  requireUsed(unknown, given, "bad-option");
  const notes = new Notes();
  for (const note of unknown) notes.say(note);
  const summary: Summary = { understood: [], headings: [], words: [] };
  const version = new ReadingVersion(given);
  const paid = (heading: string): Label | undefined =>
    version.predates(heading, summary.layout) ? undefined : paidLabel(heading);
  const hasPayments = options.payments || (options.cash ?? options.rent) !== undefined;
  return {
    name: given.name,
    options,
    scale: parseScale(options.scale ?? ""),
    choices: new Choices(options, hasPayments ? paid : undefined),
    named: new Set(given.named),
    notes,
    questions: new Questions(notes, version),
    summary,
    used: new Set(),
    version,
    strict: given.strict,
  };
}

/** Whether a format should give its best answer the highest number. Ranks are turned round later. */
export function bestIsHighest({
  goods,
  mixed,
  rent,
  ranks,
  higherIsBetter,
  lowerIsBetter,
}: ReadOptions): boolean {
  return !ranks && !lowerIsBetter && Boolean(goods || mixed || higherIsBetter || rent !== undefined);
}

/** Puts the file's name before the message of any refusal, and after it what may have led there. */
export async function inFile<T>(reading: Reading, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw isEvenhandError(error) ? located(error, reading) : error;
  }
}

/** A refusal as {@link inFile} words it. Each remedy keeps what is already skipped and assigned. */
export function located(error: EvenhandError, { name, notes, options }: Reading): Refusal {
  const details = detailsOf(error);
  const file = typeof name === "string" ? placed({ file: name }, printable(name)) : name;
  const hint = notes.onRefusal && say`\n${notes.onRefusal}`;
  const message = spliced([name ? say`${file}: ` : "", messageOf(error), hint], "");
  const remedies = details.remedies.map(({ label, options: own }) => {
    const lists = { ...(own.skip && { skip: options.skip }), ...(own.column && { column: options.column }) };
    return { label, options: withAnswer(lists, own) };
  });
  return Object.assign(errorOf(error.code, message), { details: { ...details, remedies } });
}
