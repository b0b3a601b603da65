import { isLabel, listIn } from "../facts/fact.js";
import { labelOf, scopeParts, spaced } from "../facts/labels.js";
import { numbersIn } from "../facts/sample.js";
import { questionsAbout, type Unsure, weighty, weightyMeanings } from "../facts/unsure.js";
import type { Reading } from "../reading.js";
import { filledColumn } from "../rows/sheet.js";
import type { Head } from "./format.js";

/** The questions `among` that give a person's limits or the like, or that the user says so of. Asks about those that may. */
export function factQuestions(head: Head, among: readonly number[], reading: Reading): number[] {
  const { header, body, sheet } = head;
  const unsure: Unsure[] = [];
  const facts = among.filter((at) => {
    const heading = sheet.name(header.cells[at]);
    const chosen = reading.choices.of(heading);
    if (chosen) return isLabel(chosen);
    const cells = filledColumn(body, at);
    const label = labelOf(heading, "people");
    const hasNumbers = 2 * numbersIn(cells).length > cells.length;
    const fits =
      label &&
      scopeParts(label.scope).subject === "" &&
      hasNumbers === !/^(team|conflicts)$/.test(label.topic);
    if (fits) return reading.version.uses("rules");
    const possible = weightyMeanings(heading) ?? [];
    // Only conflicts are not numbers.
    if (
      possible.length > 0 &&
      cells.length > 0 &&
      hasNumbers !== possible.includes("conflicts") &&
      reading.version.uses("doubts")
    ) {
      // Conflicts can be read only if they are given as the form names its items.
      const asked = spaced(header.cells.join(" "));
      const areItems = cells
        .flatMap(listIn)
        .every((entry) => asked.includes(spaced(entry)) || /^(none|no|n\/a)$/i.test(entry));
      const meanings = possible.filter((meaning) => meaning !== "conflicts" || areItems);
      unsure.push({ ...weighty(head, at, "question", meanings), ...(hasNumbers && { rated: "an item" }) });
    }
    return false;
  });
  reading.questions.ask(...questionsAbout(unsure, []));
  return facts;
}
