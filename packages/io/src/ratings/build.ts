import { InputError, type Instance } from "@evenhand/core";
import {
  assembleInstance,
  capitalised,
  checkSize,
  counted,
  fraction,
  type PackedRow,
  quote,
  ValuePool,
} from "@evenhand/core/internal";
import { some } from "../notes.js";
import type { Reading } from "../reading.js";
import { isBlank } from "../text.js";
import { readAmounts } from "./amounts.js";
import { Doubts } from "./doubts.js";
import { type Meaning, Meanings } from "./meanings.js";
import { rankScorer } from "./ranks.js";
import { describeCell, type Ratings } from "./ratings.js";
import { badScale, DEFAULT_SCALE } from "./scale.js";
import { BLANK } from "./words.js";

/** Gives the cells their values, and builds the instance. */
export function buildInstance(ratings: Ratings, given: Reading): Instance {
  const { agents, items } = ratings;
  checkSize(agents.length, items.length);
  if (agents.length === 0)
    throw new InputError("bad-table", "The table names no people. Add each with their ratings.");
  if (items.length === 0) given.notes.say("The table has no items.");
  const goods = given.options.goods || ratings.kind === "goods";
  const ranks = given.options.ranks || ratings.ranked === true;
  const reading = { ...given, options: { ...given.options, goods, ranks } };

  const meanings = new Meanings(ratings, reading, ranks);
  checkScale(meanings.words, ratings, reading);
  const values = meanings.words.map((word) => meanings.ofRating(word));
  const doubts = new Doubts();
  const weights = readAmounts("weight", ratings, { meanings, doubts });
  const quantities = readAmounts("quantity", ratings, { meanings, doubts });
  const crews = readAmounts("crew", ratings, { meanings, doubts }, reading.options.crew);
  const statedCrews = ratings.amounts?.crew?.texts.filter((text) => !isBlank(text)).length ?? 0;
  if (reading.options.crew && statedCrews > 0) {
    reading.notes.say(
      `The table states the crew of ${counted(statedCrews, "item")}, and --crew counts only where it is blank.`,
    );
  }
  checkCells(ratings, meanings.words, values, doubts, reading);

  const pool = new ValuePool();
  // What still has no value is a blank among ranks, or stands in no rating's cell.
  for (const value of values) pool.add(typeof value === "string" ? fraction(0n) : value);
  const score = ranks ? rankScorer(goods) : (row: PackedRow) => row;
  const rows = agents.map((_, agent) => score(pool.pack(ratings.rowOf(agent))));
  checkSigns(ratings, rows, reading);
  const lexicographic = reading.options.lexicographic || ratings.lexicographic;
  const kind = goods ? "goods" : "chores";
  return assembleInstance({ kind, agents, items, rows, weights, quantities, crews, lexicographic });
}

/** A word of the scale that no cell holds is likely a slip; one with a comma or an equals sign surely is. */
function checkScale(words: readonly string[], ratings: Ratings, { scale, notes }: Reading): void {
  const unused = new Set(scale.keys());
  if (unused.size === 0) return;
  for (const word of [...words, ...DEFAULT_SCALE.keys(), ...(ratings.scale?.keys() ?? [])])
    unused.delete(word);
  const garbled = [...unused].find((word) => /[,=]/.test(word) && !/^[\d,]+,\d{3}$/.test(word));
  if (garbled) throw badScale(`cannot be read at ${quote(garbled)}`);
  if (unused.size > 0) notes.say(`No rating is ${some([...unused].map(quote))}, which the scale names.`);
}

/** Refuses a table with cells that have no value. Most have none, and need no pass. */
function checkCells(
  ratings: Ratings,
  words: readonly string[],
  values: readonly Meaning[],
  doubts: Doubts,
  reading: Reading,
): void {
  const { ranks } = reading.options;
  const isFaulty = Uint8Array.from(values, (value) =>
    Number(typeof value === "string" || (ranks && value?.lte(0))),
  );
  const needsPass = isFaulty.includes(1, ratings.words.hasBlank ? 0 : BLANK + 1);
  let blanks = 0;
  for (let agent = 0; needsPass && agent < ratings.agents.length; agent++) {
    const ids = ratings.rowOf(agent);
    for (
      let item = nextMarked(ids, isFaulty, 0);
      item < ids.length;
      item = nextMarked(ids, isFaulty, item + 1)
    ) {
      const [word, value] = [words[ids[item]], values[ids[item]]];
      const place = (): string => describeCell(ratings, agent, item);
      if (typeof value !== "string") {
        throw new InputError(
          "bad-value",
          `${capitalised(place())}: ${quote(word)} is no rank. Give 1 to the most wanted, and leave the unranked blank.`,
        );
      }
      if (value === "blank") blanks++;
      if (value !== "blank" || !ranks) doubts.add(value, word, place);
    }
  }
  if (blanks > 0 && blanks === ratings.agents.length * ratings.items.length) {
    const what = ranks
      ? "a rank"
      : reading.options.goods
        ? "a number (higher is better)"
        : "easy, medium, hard or a number";
    throw new InputError(
      "bad-table",
      `No rating is filled in yet, from ${describeCell(ratings, 0, 0)} on. Put ${what} in each cell, or x for cannot.`,
    );
  }
  if (!doubts.any) return;
  const rounded = values.map((value) =>
    value && typeof value !== "string" ? Math.ceil(value.valueOf()) : 0,
  );
  let highest = 0;
  for (let agent = 0; agent < ratings.agents.length; agent++) {
    for (const id of ratings.rowOf(agent))
      if (Math.abs(rounded[id]) > Math.abs(highest)) highest = rounded[id];
  }
  throw doubts.refusal(reading, highest);
}

function nextMarked(ids: Uint32Array, marks: Uint8Array, from: number): number {
  let at = from;
  while (at < ids.length && marks[ids[at]] === 0) at++;
  return at;
}

/** Core has the same rule, but cannot name lines. */
function checkSigns(ratings: Ratings, rows: readonly PackedRow[], { options, notes }: Reading): void {
  const [negative, positive] = (["firstNegative", "firstPositive"] as const).map((sign) => {
    const agent = rows.findIndex((row) => row[sign] >= 0);
    return agent < 0 ? undefined : describeCell(ratings, agent, rows[agent][sign]);
  });
  if (negative && positive) {
    throw new InputError(
      "mixed-signs",
      `Signs are mixed: ${negative} is negative, but ${positive} is positive. Use one sign throughout, and divide chores and goods separately.`,
    );
  }
  if (negative && !options.goods) notes.say("The negative numbers were read as costs: -3 costs 3.");
}
