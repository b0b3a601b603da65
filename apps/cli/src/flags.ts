import type { ReadOptions } from "@evenhand/core";
import type { SolveOptions } from "@evenhand/solve";
import { type Command, InvalidArgumentError, Option } from "commander";
import { showProgress } from "./terminal.js";

/** The flags of every command that reads a table. One that was not given is absent. */
export interface Flags extends ReadOptions {
  json?: boolean;
  out?: string;
  explain?: boolean;
  seed?: number;
  timeLimit?: number;
}

export const TABLE_HELP = "the ratings: CSV, TSV, .xlsx, JSON or PrefLib; - is standard input";
export const ALLOCATION_HELP =
  "a result, JSON with assignments, or a sheet of person, item and count; - is standard input";

export function addOutputFlags(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("--explain", "add a paragraph for each person, in their own ratings")
    .option("--json", "print JSON instead of words")
    .option("--out <file>", "also save the result as .json, .csv, .md, .xlsx or .html");
}

export function addCommonFlags(command: Command): Command {
  return command
    .optionsGroup("Reading the table:")
    .option("--goods", "the items are wanted, so higher is better")
    .option("--ranks", "cells are ranks: 1 is the most wanted, and blanks tie for last")
    .option("--lexicographic", "only each person's order counts: an item outweighs all lesser ones together")
    .option(
      "--crew <n>",
      "how many different people an item needs, where the table does not say",
      wholeNumber,
    )
    .option("--scale <words>", 'values for words, like "easy=1,hard=4,no=x,blank=2"', joinLists)
    .addOption(new Option("--rows <side>", "what the table's rows are").choices(["people", "items"]))
    .option("--sheet <name>", "which sheet of a workbook")
    .option("--question <text>", "which grid of a form: some of its words, or its number")
    .optionsGroup("Effort and chance:")
    .option("--seed <n>", "decides ties; change it each week to share out the luck (default: 0)", wholeNumber)
    .option("--time-limit <seconds>", "search this long, instead of for a fixed amount of work", seconds);
}

export function solveOptions({ seed, timeLimit }: Flags): SolveOptions {
  return { seed, timeLimit, onProgress: ({ phase }) => showProgress(() => phase) };
}

/** A flag that is given twice adds to its list. */
export function joinLists(list: string, earlier: string | undefined): string {
  return earlier ? `${earlier},${list}` : list;
}

function wholeNumber(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a whole number, such as 3.");
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0.");
}
