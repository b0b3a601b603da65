/** The controls that stand for the command's flags. */
const CONTROLS: Record<string, string> = {
  even: "Even counts",
  within: "Hours within",
  rest: "Rest",
  "allow-overlap": "Allow overlaps",
  payments: "Payments make up the difference",
  cash: "Cash to share",
  rent: "Rent",
  mixed: "Some wanted, some a burden",
  goods: "Things people want",
  crew: "Crew",
  min: "At least",
  max: "At most",
  turns: "Take turns at",
  away: "Away",
  weeks: "Weeks",
  start: "First day",
  history: "Count past work",
  keep: "Pin",
  seed: "Seed",
  effort: "Search longer",
  "time-limit": "Search longer",
  "max-steps": "Search longer",
  sheet: "Worksheet",
  question: "Question",
  skip: "leave it out",
  team: "Of a team",
  "higher-is-better": "Higher is better",
  committee: "Add the committee",
  items: "Add the full list",
  conflicts: "Add conflicts",
  maxima: "Add maxima",
};

const FLAG = /--([a-z][a-z-]*)/g;

/** Words one of Evenhand's messages for this page: controls for flags, people for agents, the job's noun for items. */
export function inPageWords(message: string, noun: string): string {
  const nouns: Record<string, string> = { agent: "person", agents: "people", item: noun, items: `${noun}s` };
  return outsideQuotes(message, (text) =>
    withControls(text).replace(
      /\b(an )?(agents?|items?)\b/gi,
      (found, article: string | undefined, word: string) => {
        const plain = `${article ? "a " : ""}${nouns[word.toLowerCase()]}`;
        return /^[A-Z]/.test(found) ? plain[0].toUpperCase() + plain.slice(1) : plain;
      },
    ),
  );
}

/** A report names flags only in brackets. */
export function withoutFlags(text: string): string {
  return text.replace(/ \(--[a-z-]+(?: \d+)?\)/g, "");
}

/** Advice to use a flag that has no control is left out, unless it is all there is. */
function withControls(text: string): string {
  const sentences = withoutFlags(text).split(/(?<=[.;]\s)/);
  const usable = sentences.filter((sentence) =>
    [...sentence.matchAll(FLAG)].every(([, flag]) => Object.hasOwn(CONTROLS, flag)),
  );
  if (usable.length === 0) return text;
  return usable
    .join("")
    .replace(FLAG, (_, flag: string) => `“${CONTROLS[flag]}”`)
    .trimEnd();
}

/** What stands in quotes is the user's own, and stays as it is. */
function outsideQuotes(text: string, change: (masked: string) => string): string {
  const quoted: string[] = [];
  const masked = text.replace(/"[^"]*"/g, (found) => `"${quoted.push(found) - 1}"`);
  return change(masked).replace(/"(\d+)"/g, (_, index: string) => quoted[Number(index)]);
}
