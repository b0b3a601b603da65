import { InputError, isEvenhandError, LIMITS, type ReadOptions } from "@evenhand/core";
import { grouped, printable, quote } from "@evenhand/core/internal";
import { Notes } from "./notes.js";
import { parseScale, type Scale } from "./ratings/scale.js";

/** One reading of a file: what was asked, and what there is to tell. */
export interface Reading {
  /** The file's, for messages. */
  readonly name?: string;
  /** Validated, and with only the fields that were given. */
  readonly options: ReadOptions;
  /** The words of `options.scale`. */
  readonly scale: Scale;
  readonly notes: Notes;
  /** The options that only some files have a use for, once they were used. */
  readonly used: Set<keyof ReadOptions>;
}

type Rule = [isValid: (value: unknown) => boolean, remedy: string];

const FLAG: Rule = [(value) => typeof value === "boolean", "Give true or false."];
const TEXT: Rule = [(value) => typeof value === "string", "Give it as text."];
const RULES: Record<keyof ReadOptions, Rule> = {
  goods: FLAG,
  ranks: FLAG,
  lexicographic: FLAG,
  crew: [
    (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= LIMITS.agents,
    `Give a whole number from 1 to ${grouped(LIMITS.agents)}.`,
  ],
  scale: TEXT,
  rows: [(value) => value === "people" || value === "items", 'Give "people" or "items".'],
  sheet: TEXT,
  question: TEXT,
};

export function startReading(given: ReadOptions & { name?: string }): Reading {
  const options: ReadOptions = {};
  for (const [name, [isValid, remedy]] of Object.entries(RULES)) {
    const value = given[name as keyof ReadOptions];
    if (value === undefined || (value === false && isValid(value))) continue;
    if (!isValid(value))
      throw new InputError("bad-option", `The option "${name}" is ${quote(value)}. ${remedy}`);
    Object.assign(options, { [name]: value });
  }
  return {
    name: given.name,
    options,
    scale: parseScale(options.scale ?? ""),
    notes: new Notes(),
    used: new Set(),
  };
}

/** Whether a layout should give its best answer the highest number. Ranks are turned round later. */
export function bestIsHighest({ goods, ranks }: ReadOptions): boolean {
  return goods === true && !ranks;
}

/** Puts the file's name before the message of any refusal, and after it what may have led there. */
export async function inFile<T>({ name, notes }: Reading, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    if (name) error.message = `${printable(name)}: ${error.message}`;
    if (notes.onRefusal) error.message += `\n${notes.onRefusal}`;
    throw error;
  }
}
