import { measureNamed } from "@evenhand/core/internal";
import { isLabel, listIn } from "../facts/fact.js";
import { labelOf, spaced } from "../facts/labels.js";
import { numbersIn } from "../facts/sample.js";
import { askAbout, type Unsure, weighty } from "../facts/unsure.js";
import type { Reading } from "../reading.js";
import { filledColumn } from "../rows/sheet.js";
import type { Head } from "./format.js";

/** Questions whose answers could change who gets what, with what they may mean and whether those are numbers. */
const WEIGHTY: [RegExp, meanings: string[], areNumbers: boolean][] = [
  [
    /\bhow many hours\b.*\b(can|could|want|willing|like|able)\b|\bmax(imum)?\b.*\bhours\b/,
    ["max hours"],
    true,
  ],
  [/\bhow many\b.*\b(can|could|want|willing|able|would)\b|\b(max(imum)?|at most|capacity)\b/, ["max"], true],
  [/\b(minimum|at least)\b/, ["min"], true],
  [
    /\bconflicts?\b|\b(which|any)\b.*\b(cannot|can't|unable to) (do|take|review|make)\b/,
    ["conflicts"],
    false,
  ],
];

/** The questions `among` that give a person's limits or the like, or that the user has spoken of. Asks about those that may. */
export function factQuestions(head: Head, among: readonly number[], reading: Reading): number[] {
  const { header, body, sheet } = head;
  const unsure: Unsure[] = [];
  const facts = among.filter((at) => {
    const heading = sheet.name(header.cells[at]);
    const chosen = reading.choices.of(heading);
    if (chosen) return chosen === "skip" || isLabel(chosen);
    const cells = filledColumn(body, at);
    const label = labelOf(heading, "people");
    const hasNumbers = 2 * numbersIn(cells).length > cells.length;
    const fits =
      label &&
      (!label.scope || measureNamed(label.scope)) &&
      hasNumbers === !/^(team|conflicts)$/.test(label.topic);
    if (fits) return reading.version.isSecond();
    const [, possible] =
      WEIGHTY.find(
        ([pattern, , areNumbers]) => pattern.test(spaced(heading)) && (hasNumbers || !areNumbers),
      ) ?? [];
    if (possible && cells.length > 0 && reading.version.isSecond()) {
      // Conflicts can be read only if they are given as the form names its items.
      const asked = spaced(header.cells.join(" "));
      const areItems = cells
        .flatMap(listIn)
        .every((entry) => asked.includes(spaced(entry)) || /^(none|no|n\/a)$/i.test(entry));
      const meanings = possible.filter((meaning) => meaning !== "conflicts" || areItems);
      unsure.push(weighty(head, at, "question", meanings));
    }
    return false;
  });
  if (unsure.length > 0) throw askAbout(unsure, []);
  return facts;
}
