import { isEvenhandError, type Phrase, phraseText } from "@evenhand/core";
import type { Refusal } from "../model/faults";
import { CONTROLLED } from "../model/fields";

/** The controls that stand for the command's flags, by option. */
const CONTROLS: Record<string, string> = {
  ...Object.fromEntries(CONTROLLED.map(({ name, control }) => [name, control.label])),
  cash: "Cash to share",
  rent: "Rent",
  payments: "The ratings are sums of money",
  budget: "Budget",
  mixed: "Some wanted, some a burden",
  goods: "Things people want",
  crew: "Crew",
  min: "At least",
  max: "At most",
  sheet: "Worksheet",
  question: "Question",
  skip: "leave it out",
  column: "What each column holds",
  scale: "The words",
  people: "The people",
  team: "Of a team",
  higherIsBetter: "Higher is better",
  committee: "Add the committee",
  items: "Add the full list",
  conflicts: "Add conflicts",
  maxima: "Add maxima",
};

/** One of Evenhand's messages, with controls in place of flags. */
export function inPageWords(phrase: Phrase): string {
  return phraseText(phrase, ({ text, option = "", value }) =>
    Object.hasOwn(CONTROLS, option)
      ? `“${CONTROLS[option]}”${value === undefined ? "" : ` (${value})`}`
      : text,
  );
}

export function refusalOf(error: unknown): Refusal {
  if (isEvenhandError(error)) return { text: inPageWords(error), place: error.place };
  const isLost = (error as { code?: string }).code === "thread-failed";
  return {
    text: isLost
      ? "The solver could not run. Reload the page to try again."
      : `Evenhand failed on this table: ${error}`,
  };
}
