import type { Doubt } from "./meanings.js";

/** Common answers, from the most willing to the least. */
const LADDER = [
  /^(love|eager|very easy|great|favou?rite|strongly agree)/,
  /^(yes|y|ok|true|joy|like|want|good|agree|happy|willing|ja|oui|s[ií]|leicht|einfach|facile|f[aá]cil)$/,
  /^(maybe|\(ok\)|if ?need ?be|in a pinch|neutral|meh|fine|okay|don'?t mind|mittel|moyen|medio)$/,
  /^(blank|no answer)$/,
  /^(no|n|false|despair|dislike|bad|disagree|not willing|nein|non|schwer|difficile|dif[ií]cil)$/,
  /^(hate|very hard|awful|strongly disagree)/,
];
const CANNOT = /^(conflict|coi|cannot|can['’]?t|never|impossible|unavailable|n\/a|null)$/;

/** A scale for the user to check and paste. Nothing is ever read by it unasked. */
export function suggestScale(
  cases: readonly { doubt: Doubt; word: string }[],
  bestIsHighest: boolean,
  highest: number,
): string {
  const rung = (word: string): number => {
    const found = LADDER.findIndex((pattern) => pattern.test(word));
    return found < 0 ? 2.5 : found;
  };
  const entries: string[] = [];
  const ordered: string[] = [];
  for (const { doubt, word } of cases) {
    if (doubt === "number") entries.push(`${word}=${word.replace(/[^\d-]/g, "")}`);
    else if (CANNOT.test(word)) entries.push(`${word}=x`);
    else if (/^\d+\b(?![.,:/-])/.test(word))
      entries.push(`${word}=${Number.parseInt(word.slice(0, 15), 10)}`);
    else ordered.push(word);
  }
  ordered.sort((a, b) => rung(a) - rung(b));
  const value = (word: string, index: number): number => {
    if (ordered.length === 1 && word === "blank") return bestIsHighest ? 0 : highest || 1;
    return bestIsHighest ? ordered.length - 1 - index || Number(ordered.length === 1) : index + 1;
  };
  return [...ordered.map((word, index) => `${word}=${value(word, index)}`), ...entries].join(",");
}
