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
};

const FLAG = /--([a-z][a-z-]*)(?: (?:[A-Z]+\b|\d[\w%-]*))?/g;

/**
 * Words one of Evenhand's refusals for this page: people for agents, the job's noun for items, and controls for
 * flags. What stands in quotes is the user's own, and stays.
 */
export function inPageWords(message: string, noun: string): string {
  const nouns: Record<string, string> = { agent: "person", agents: "people", item: noun, items: `${noun}s` };
  const reword = (text: string): string =>
    text.replace(/\b(an )?(agents?|items?)\b/gi, (found, article: string | undefined, word: string) => {
      const plain = `${article ? "a " : ""}${nouns[word.toLowerCase()]}`;
      return /^[A-Z]/.test(found) ? plain[0].toUpperCase() + plain.slice(1) : plain;
    });
  return outsideQuotes(message, (text) => withoutFlags(reword(text)));
}

/** Drops a flag that stands in brackets, and names the page's control for any other. */
export function withoutFlags(text: string): string {
  return text
    .replace(/ \(--[a-z-]+\)/g, "")
    .replace(FLAG, (found, flag: string) => (Object.hasOwn(CONTROLS, flag) ? `“${CONTROLS[flag]}”` : found));
}

function outsideQuotes(text: string, change: (part: string) => string): string {
  return text
    .split(/("[^"]*")/)
    .map((part, k) => (k % 2 === 0 ? change(part) : part))
    .join("");
}
