import type { AssignmentInput, Period } from "../allocations/allocation.js";
import type { OptionTerms } from "../terms/index.js";

/** What was used of a file beside the table, as a header and rows. */
export type SideFile = readonly (readonly string[])[];

/** What the reader made of a sheet. Given this again, it guesses none of it anew. */
export interface ReadingRecord {
  /** Like "table", "list" or "poll". */
  layout: string;
  /** The first headings. A sheet with others is read afresh. */
  header: readonly string[];
  /** What the rows are, in a layout that may have either. */
  rows?: "people" | "items";
  /** The roles of lines by heading, as `column` spells them: of the first columns, and of any line that stood out. */
  roles: { column?: Record<string, string>; row?: Record<string, string> };
}

/**
 * How a file was read into a table. A result records these, so that it can be checked later. A term is as it was
 * typed, so a length may be like `"90 min"`.
 */
export interface ReadOptions extends OptionTerms<number | string> {
  goods?: boolean;
  /** Above 0 is wanted, and below 0 is a burden. */
  mixed?: boolean;
  /** Cells are ranks, 1 the most wanted. */
  ranks?: boolean;
  lexicographic?: boolean;
  /** Which way the numbers run, where that is not the usual way: lower for chores, and higher for goods. */
  higherIsBetter?: boolean;
  lowerIsBetter?: boolean;
  /** The crew of every item that states none: a number, a range like `"0-1"`, or `"all"`. */
  crew?: number | string;
  /** Words and their values, such as `easy=1,hard=4,no=x,blank=2`. */
  scale?: string;
  rows?: "people" | "items";
  /** How to read a date like 03/04/2027. */
  dates?: "day-first" | "month-first";
  sheet?: string;
  question?: string;
  /** The headings of rows and columns to leave out, or their places, like `"line:7"` and `"column:3"`. */
  skip?: readonly string[];
  /** What rows and columns hold, each like `"Shifts wanted=max"`. */
  column?: readonly string[];
  /** The people, for a list of items with no ratings. Each rates an item by its hours, or else at 1. */
  people?: readonly string[];
  /** Just these people take part, also those without ratings. */
  committee?: SideFile;
  /** Just these items are divided, also those without ratings. */
  items?: SideFile;
  /** The most items for each person. */
  maxima?: SideFile;
  /** Pairs that cannot be, or must. */
  conflicts?: SideFile;
  /** Limits for everyone who states none: a count, or a list like `"2,night=1,hours=9"`. */
  min?: number | string;
  max?: number | string;

  /** How many of a team each item has, like `"first aid=1+"`, or `"0-1"` of every team. */
  team?: string;

  /**
   * Under reading 1, the only headings are those of weights, quantities and crews, and a poll has no times.
   * Reading 2 is the default. Either is recorded only for a file on which they differ.
   */
  reading?: 1 | 2;
  record?: ReadingRecord;
  /** The division that was completed or repaired. */
  keep?: readonly AssignmentInput[];
  /** The agents who were left out. */
  without?: readonly string[];
  /** Past work, as far as it matched the table. */
  history?: readonly Period[];
}
