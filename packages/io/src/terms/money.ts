import type { Terms } from "@evenhand/core";
import { badFlag, quote, quoted, refuse } from "@evenhand/core/internal";
import type { Cells } from "../ratings/cells.js";
import { isValue } from "../ratings/meanings.js";
import { currencyIn } from "../ratings/numbers.js";
import { bestIsHighest } from "../reading.js";
import { wordOf } from "../text.js";
import type { FactSheet } from "./fact-sheet.js";

/** The payments that the options ask for. Ratings that are no sums of money are refused. */
export function readMoney(sheet: FactSheet, cells: Cells): Pick<Terms, "payments" | "cash" | "rent"> {
  const { options, summary } = sheet.reading;
  if (!options.payments) return {};
  const worded = summary.words.find(({ word, value }) => value && word !== "blank");
  const isTurned = !options.mixed && bestIsHighest(options) !== Boolean(options.goods);
  const obstacle =
    (options.ranks && "a ranking names") ||
    (worded && `words like ${quote(worded.word)} name`) ||
    (cells.areMinutes && "durations name") ||
    (isTurned && "ratings that are turned round name");
  if (obstacle) {
    throw refuse.notDefined`Payments need ratings in money, and ${obstacle} no sums. Give what each item ${options.goods ? "is worth to" : "would cost"} each person, or divide without payments.`;
  }
  const sums = (["cash", "rent"] as const).flatMap((name) => {
    const text = options[name]?.toString();
    if (text === undefined) return [];
    const [sign, own] = [[text], cells.used.slice(0, 1000).map((id) => cells.words[id])].map(currencyIn);
    if (sign && own && sign !== own)
      throw refuse.badOption`${badFlag(name)} is in ${sign}, but the ratings are in ${own}. Give it in ${own} too.`;
    const sum = cells.meanings.ofSum(wordOf(text));
    if (isValue(sum) && sum.gte(0)) return [[name, sum.toFraction()]];
    throw refuse.badOption`${badFlag(name)} is ${quoted(text)}. Give a sum from 0 up, like 1200.`;
  });
  return sums.length > 0 ? Object.fromEntries(sums) : { payments: true };
}
