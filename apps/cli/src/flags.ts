import type { ReadOptions, SideFile } from "@evenhand/core";
import { flagFor, MEASURES, TERMS } from "@evenhand/core/internal";
import type { UploadSystem } from "@evenhand/report";
import type { SolveOptions } from "@evenhand/solve";
import { type Command, InvalidArgumentError, Option } from "commander";
import { showProgress } from "./terminal.js";

/** The files that may be given beside a table. */
export const SIDE_FLAGS = {
  committee: "a list of the people: just these take part, also those with no ratings",
  items: "a list of the items, such as papers: just these are divided, also those with no ratings",
  maxima: "a list of people, each with their most items",
  conflicts: "a list of pairs of a person and an item that cannot be",
};
export type SideFlag = keyof typeof SIDE_FLAGS;
/** Each is a path, or the rows that a result recorded. */
type SideFlags = Partial<Record<SideFlag, string | SideFile>>;

/** The flags of every command that reads a table. One that was not given is absent. */
export interface Flags extends Omit<ReadOptions, "keep" | "history" | SideFlag>, SideFlags {
  /** Paths of files. */
  keep?: string;
  history?: string[];
  /** Those that a division of the table names. */
  named?: readonly string[];
  format?: UploadSystem;
  json?: boolean;
  out?: string;
  force?: boolean;
  for?: string;
  explain?: boolean;
  title?: string;
  strict?: boolean;
  seed?: number;
  timeLimit?: number;
}

export const TABLE_HELP = "the ratings: CSV, TSV, .xlsx, .xls, .ods, JSON or PrefLib; - is standard input";
export const FORCE_HELP = "let --out replace a table of ratings";
export const ALLOCATION_HELP =
  "a result, JSON with assignments, a sheet of person, item and count, or a conference system's upload; - is standard input";

/** Its name and help, for `command.option(...TITLE_FLAG)`. */
export const TITLE_FLAG = ["--title <text>", "the heading of the answer and its page"] as const;

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("--explain", "add every verdict, and a paragraph for each person in their own ratings")
    .option(...TITLE_FLAG)
    .option("--json", "print JSON instead of words")
    .option("--out <file>", "also save the result as .json, .csv, .md, .xlsx, .html or .ics")
    .option("--for <person>", "with --out x.ics: only this person's events")
    .option("--force", FORCE_HELP);
}

export function addReadingFlags(command: Command): Command {
  command
    .optionsGroup("Reading the table:")
    .option("--goods", "the items are wanted, so higher is better")
    .option("--mixed", "above 0 is wanted, and below 0 is a burden")
    .option("--higher-is-better", "the items are chores, but a higher number is keener")
    .option("--lower-is-better", "a lower number is keener, also for goods")
    .option("--ranks", "cells are ranks: 1 is the most wanted, and blanks tie for last")
    .option("--lexicographic", "only each person's order counts: an item outweighs all lesser ones together")
    .option(
      "--crew <n>",
      "how many people an item needs, where the table does not say: 3, 0-1 or all",
      countOrText,
    )
    .option("--scale <words>", 'values for words, like "easy=1,hard=4,no=x,blank=2"', joinLists)
    .option(
      "--people <names>",
      "who divides a list with no ratings, like Ann,Bo: all rate an item by its hours, or else at 1",
      splitNames,
    )
    .option(
      "--skip <heading>",
      "leave out this column or row, or line:7 or column:3; may be repeated",
      collect,
    )
    .option(
      "--column <heading=meaning>",
      'what a column or row holds, like "Shifts wanted=max"; may be repeated',
      collect,
    )
    .addOption(new Option("--rows <side>", "what the table's rows are").choices(["people", "items"]))
    .addOption(new Option("--dates <order>", "how to read 03/04/2027").choices(["day-first", "month-first"]))
    .option("--sheet <name>", "which sheet of a workbook")
    .option("--question <text>", "which grid of a form: some of its words, or its number")
    .option("--reading <n>", "1: only weight, quantity and crew are headings (default: 2)", wholeNumber)
    .option("--strict", "refuse a field of a JSON file that would not be used, where a note only names it")
    .optionsGroup("Files beside the table:");
  for (const [name, help] of Object.entries(SIDE_FLAGS)) command.option(`--${name} <file>`, help, once);
  return command;
}

export function addRuleFlags(command: Command): Command {
  command
    .optionsGroup("Rules, for all who state none:")
    .option(
      "--min <n>",
      `the fewest items each: 2, of a group night=1, or ${MEASURES.map(({ name }) => `${name}=6`).join(", ")}; also like "night running=2" or "hours a week=20"`,
      joinLists,
    )
    .option("--max <n>", "the most items each, written in the same ways", joinLists)

    .option(
      "--team <range>",
      'how many of a team each item has: "first aid=1+", or 0-1 of every team',
      joinLists,
    );
  return addTermFlags(command, "rules");
}

export function addMoneyFlags(command: Command): Command {
  return addTermFlags(command.optionsGroup("Money:"), "money");
}

function addTermFlags(command: Command, group: string): Command {
  for (const { name, flag } of TERMS)
    if (flag?.group === group) {
      const help = flag.repeats ? `${flag.help}; may be repeated` : flag.help;
      const value = !flag.value ? "" : flag.mayBeBare ? ` [${flag.value}]` : ` <${flag.value}>`;
      const option = new Option(`${flagFor(name)}${value}`, help);
      if (flag.joins)
        option.argParser((list: string, earlier?: string) => (earlier ? `${earlier}, ${list}` : list));
      if (flag.repeats)
        option.argParser(
          (entry: string, earlier?: true | string[]) => earlier === true || collect(entry, earlier),
        );
      command.addOption(option);
    }
  return command;
}

export function addEffortFlags(command: Command): Command {
  return command
    .optionsGroup("Effort and chance:")
    .option("--seed <n>", "decides between divisions that are equally good (default: 0)", wholeNumber)
    .option("--time-limit <seconds>", "search this long, instead of for a fixed amount of work", seconds);
}

/** The flags of `solve`, `verify` and `improve`. */
export function addDivisionFlags(command: Command): Command {
  command
    .optionsGroup("Output:")
    .addOption(
      new Option(
        "--format <system>",
        "print the division as a conference system takes it, or save it so with --out",
      ).choices(["hotcrp", "easychair", "openreview", "cmt"]),
    );
  addMoneyFlags(addRuleFlags(addReadingFlags(command)))
    .optionsGroup("What came before:")
    .option(
      "--keep <file>",
      "a draft to complete or a division to repair: only what the rules force is withdrawn",
    )
    .option("--without <person>", "leave this person out; may be repeated", collect)
    .option(
      "--history <file>",
      "past work: an earlier result or rota, or a sheet of who did what; may be repeated",
      collect,
    );
  return addEffortFlags(command);
}

export function solveOptions({ seed, timeLimit, strict }: Flags): SolveOptions {
  return { seed, timeLimit, strict, onProgress: ({ phase }) => showProgress(() => phase) };
}

/** A flag that is given twice adds to its list. */
export function joinLists(list: string, earlier: string | undefined): string {
  return earlier ? `${earlier},${list}` : list;
}

export function collect(entry: string, earlier: string[] = []): string[] {
  return [...earlier, entry];
}

export function splitNames(list: string, earlier: string[] = []): string[] {
  return [...earlier, ...list.split(",").map((name) => name.trim().normalize("NFC"))].filter(Boolean);
}

function once(path: string, earlier: string | undefined): string {
  if (earlier === undefined) return path;
  throw new InvalidArgumentError("It is given twice. Put both lists in one file.");
}

function countOrText(text: string): number | string {
  return /^-?\d+$/.test(text) ? wholeNumber(text) : text;
}

export function wholeNumber(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a whole number, such as 3.");
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}
