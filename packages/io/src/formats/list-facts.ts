import { quote, quoted, say, sentence } from "@evenhand/core/internal";
import { meaningsFor } from "../facts/choices.js";
import { givenTwice, isTopicOf, type Label, spelt } from "../facts/fact.js";
import { labelOf, labelOverTimes } from "../facts/labels.js";
import { questionsAbout, type Unsure, weighty, weightyMeanings } from "../facts/unsure.js";
import { saysCannot } from "../ratings/word-order.js";
import type { Reading } from "../reading.js";
import { askFor } from "../refusal.js";
import { cellAt, filledColumn, type Sheet, type SheetRow } from "../rows/sheet.js";
import { tidy, wordOf } from "../text.js";
import { isTime } from "../times/moment.js";
import type { Head } from "./format.js";
import { attributeOf, roleOf, type Side } from "./headings.js";

/** A column of a list that says something of the line's person or item or, as `conflicts`, of the two together. */
export interface FactColumn extends Label {
  owner: Side;
  heading: string;
  at: number;
}

const CHOICES = [...new Set(["person", "item", "rank", ...meaningsFor("people"), ...meaningsFor("items")])];

/** What a heading says in a list, where either side's facts may stand. */
export function listLabel(heading: string): Label | undefined {
  const ofPeople = labelOf(heading, "people");
  const ofItems = labelOf(heading, "items");
  return ofPeople && (!ofPeople.scope || !ofItems) ? ofPeople : ofItems;
}

/** The columns of facts among `named`, beside those whose meaning `own` gives. What is neither is skipped, or asked about. */
export function listFacts(
  head: Head,
  named: readonly number[],
  own: ReadonlyMap<number, string>,
  reading: Reading,
): FactColumn[] {
  const { header, body, sheet } = head;
  const { choices, notes, summary } = reading;
  summary.layout = "list";
  const facts: FactColumn[] = [];
  const unsure: Unsure[] = [];
  const hasStart = named.some((at) => /^(start|time)$/.test(listLabel(header.cells[at])?.topic ?? ""));
  const sort = (heading: string, at: number): string => {
    const [chosen, cells] = [choices.of(heading), filledColumn(body, at)];
    const overTimes = cells.length > 0 && cells.every(isTime) ? labelOverTimes(heading) : undefined;
    const found = listLabel(heading) ?? (overTimes?.topic === "time" ? undefined : overTimes);
    // A date alone is more likely that of the rating than that of the item.
    const isKnown =
      found &&
      (found.topic !== "day" || hasStart) &&
      (attributeOf(roleOf(heading)) || reading.version.uses("rules"));
    const label = choices.label(heading, isKnown ? found : undefined);
    if (label) {
      const twin = facts.find((fact) => spelt(fact) === spelt(label) && fact.topic !== "conflicts");
      if (twin) throw givenTwice(label, sheet.place(header.line, twin.at), sheet.place(header.line, at));
      facts.push({ ...label, owner: isTopicOf("people", label.topic) ? "people" : "items", heading, at });
      return spelt(label);
    }
    const barring = cells.some(
      (text) =>
        /^(x|must)$/.test(wordOf(text)) || (saysCannot(wordOf(text)) && !/^n(\/a|ull)$/.test(wordOf(text))),
    );
    const meanings = weightyMeanings(heading) ?? (barring ? ["conflicts"] : undefined);
    if (!chosen && meanings && cells.length > 0 && reading.version.uses("doubts")) {
      unsure.push(weighty(head, at, "column", meanings));
      return "unsure";
    }
    notes.skip(`the column ${quote(heading)}`);
    return "skip";
  };
  for (const at of named) {
    const heading = sheet.name(header.cells[at]);
    summary.headings.push({
      heading,
      axis: "column",
      meaning: own.get(at) ?? sort(heading, at),
      choices: CHOICES,
    });
  }
  reading.questions.ask(...questionsAbout(unsure, facts.map(spelt)));
  return facts;
}

/** Whether a line has a conflict. Under that very heading any reason is one, like "advisor". */
export function isConflict(row: SheetRow, { at, heading }: FactColumn, sheet: Sheet): boolean {
  const text = cellAt(row, at);
  if (text === "") return false;
  const word = wordOf(text);
  if (/^(blank|no|n|none|false|0|-|n\/a|no conflict|ok|okay|fine|clear|available|eligible)$/.test(word))
    return false;
  if (/^(yes|y|true|1|x)$/.test(word) || saysCannot(word)) return true;
  // A number may count the person's conflicts.
  if (/confl|coi/i.test(heading) && !/^\d+$/.test(word)) return true;
  const problem = say`${sentence(sheet.place(row.line, at))} holds ${quoted(tidy(text))}, which may or may not be a conflict. Write conflict or leave it blank.`;
  throw askFor("bad-value", problem, [
    { label: "The column makes no difference", options: { skip: [heading] } },
  ]);
}
