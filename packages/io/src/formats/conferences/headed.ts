import { indexes } from "../../lists.js";
import { wholeIn } from "../../ratings/numbers.js";
import type { Reading } from "../../reading.js";
import { cellAt, filledColumn, finishing, type Sheet, usedWidth } from "../../rows/sheet.js";
import { folded, isBlank, tidy } from "../../text.js";
import type { Head, SheetFormat } from "../format.js";
import { readList } from "../list.js";
import { type ListColumns, listColumns, totalsUnder } from "../list-columns.js";
import { listFacts } from "../list-facts.js";
import { bidWordsOf, withBidWords } from "./scales.js";

import { fromSystem, holdsNumbers } from "./system.js";

/** A list with a header and a system's bidding words: EasyChair's, CMT's, or one made after them. */
export const headedBids: SheetFormat = (head, sheet, reading) => {
  const { header, body } = head;
  const bid = header.cells.slice(0, 30).findIndex((text) => /^(reviewer )?bids?$/.test(folded(text)));
  const words = bid < 0 || reading.options.ranks ? undefined : bidWordsOf(filledColumn(body, bid));
  const columns = words && (addressed(head, bid, sheet, reading) ?? listColumns(head, sheet, reading));
  if (!columns) return undefined;
  const isEasyChair = /^member ?#$/.test(folded(cellAt(header, columns.person.key)));
  for (const side of isEasyChair ? [columns.person, columns.item] : []) {
    const isUntidy = filledColumn(body, side.key).some((text) => wholeIn(text) !== tidy(text));
    side.areNumbers = holdsNumbers(body, side.key) && isUntidy && reading.version.isSecond();
  }
  const system = isEasyChair ? "easychair" : words === "cmt" ? "cmt" : undefined;
  return finishing(readList(header, columns, sheet, reading), (list) => {
    const ratings = columns.value === bid ? withBidWords(list, words, reading) : list;
    return system ? fromSystem(system, ratings, reading) : ratings;
  });
};

/** CMT knows a reviewer by her address, and a paper by its number. */
function addressed(head: Head, value: number, sheet: Sheet, reading: Reading): ListColumns | undefined {
  const { cells } = head.header;
  const named = indexes(Math.min(cells.length, 30)).filter((at) => !isBlank(cells[at]));
  const under = (pattern: RegExp): number | undefined => named.find((at) => pattern.test(folded(cells[at])));
  const email = under(/^(reviewer )?e-?mail( address)?$/);
  const paper = under(/^(# ?)?(paper|submission) ?id$/);
  if (email === undefined || paper === undefined || !reading.version.isSecond()) return undefined;
  const label = under(/^(reviewer|(reviewer )?name)$/) ?? email;
  const own = new Map([email, label].map((at) => [at, "person"])).set(paper, "item").set(value, "ratings");
  return {
    person: { key: email, label },
    item: { key: paper, label: paper, areNumbers: holdsNumbers(head.body, paper) },
    value,
    facts: listFacts(head, named, own, sheet, reading),
    ranked: false,
    width: usedWidth(head.header),
    isTotal: totalsUnder([paper, email]),
  };
}
