import { POLL_SYNONYMS } from "../formats/vocabulary.js";

/** Common answers by how keen they are. Only the order counts; 0 is indifference. */
const KEENNESS: [number, string][] = [
  [3, "love,eager,great,favourite,favorite,excellent,ideal,perfect,first choice"],
  [
    2,
    "yes,y,true,joy,like,want,good,agree,happy,prefer,preferred,keen,interested,enjoy,satisfied,likely,easy",
  ],
  [2, "wahr,vrai,gern,gerne,leicht,einfach,facile,fácil,facil"],
  [1, "ok,okay,fine,willing,available,free,can,can do,able,possible,acceptable,don't mind"],
  [
    0,
    "maybe,neutral,meh,medium,moderate,indifferent,so-so,so so,no preference,no opinion,don't care,vielleicht,mittel,moyen,medio",
  ],
  [-0.5, "if needed,if necessary,if i must,if i have to,in a pinch"],
  [-0.75, "blank,no answer,no bid,not entered"],
  [-1.5, "rather not,prefer not,reluctant,avoid,ungern"],
  [
    -2,
    "no,n,false,despair,dislike,bad,poor,disagree,hard,difficult,falsch,faux,schwer,difficile,difícil,dificil",
  ],
  [-3, "hate,awful,terrible,horrible"],
];
const KNOWN = new Map(
  KEENNESS.flatMap(([keenness, list]) => list.split(",").map((word) => [word, keenness])),
);

const OF_POLLS: Record<string, number> = { yes: 2, ifneedbe: -0.5, no: -2 };

const MODIFIERS: [RegExp, (keenness: number) => number][] = [
  [/^(?:not at all|not remotely) (.+)$|^not (.+) at all$/, (keenness) => -Math.sign(keenness) * 2.75],
  [/^(?:not (?:very|so|too|really)|less) (.+)$/, (keenness) => -Math.sign(keenness) * 0.9],
  [/^(?:not |don't |do not |wouldn't |would not |un|dis)(.+)$/, (keenness) => (keenness > 0 ? -1.5 : 0.75)],
  [/^(?:extremely|absolutely|most) (.+)$/, (keenness) => 1.4 * keenness],
  [/^(?:very|really|strongly|highly|super|definitely|sehr|très|muy) (.+)$/, (keenness) => 1.25 * keenness],
  [/^(?:somewhat|fairly|quite|rather|moderately|probably) (.+)$/, (keenness) => 0.6 * keenness],
  [/^(?:slightly|a bit|a little) (.+)$/, (keenness) => 0.4 * keenness],
];
const CANNOT =
  /^(conflict( of interest)?|coi|cannot|can ?not|can'?t|can't do|cannot do|unable|not able|never|impossible|not possible|unavailable|not available|n\/a|null)$/;

/** Without "I would" before it, and "to do it" after. */
function gistOf(word: string): string {
  return word
    .replaceAll("’", "'")
    .replace(/!|\ufe0f/g, "")
    .replace(/^(i'd |i'm |i am |i would |i |would (?!not))/, "")
    .replace(/( to)?( (do|make|take|review))?( (it|this|that))?$/, "");
}

/** Whether a word says that the person cannot take the item. */
export function saysCannot(word: string): boolean {
  return CANNOT.test(gistOf(word));
}

/** How keen an answer is, if it is a known word, a negation or strengthening of one, or two joined by "but". */
export function keennessOf(word: string): number | undefined {
  if (word.length > 80) return undefined;
  if (saysCannot(word)) return -Infinity;
  const text = gistOf(word);
  const known = KNOWN.get(text) ?? (text === "?" ? undefined : OF_POLLS[POLL_SYNONYMS.get(text) ?? ""]);
  if (known !== undefined) return known;
  if (/^neither .+ nor /.test(text)) return 0;
  const halves = text.split(/,? but /).map((half) => (half === text ? undefined : keennessOf(half)));
  if (halves.length === 2 && halves.every(Number.isFinite))
    return ((halves[0] as number) + (halves[1] as number)) / 2;
  for (const [pattern, change] of MODIFIERS) {
    const [, one, other] = pattern.exec(text) ?? [];
    const base = (one ?? other) && keennessOf(one ?? other);
    if (base) return Number.isFinite(base) ? change(base) : undefined;
  }
  return undefined;
}
