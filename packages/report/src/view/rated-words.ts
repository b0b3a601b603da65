import { CANNOT, grouped, inTableUnits, parseExact, type Row, wholeValue } from "@evenhand/core/internal";
import { bundleOf, type Scene } from "./scene.js";

/** For each word of the scale, the best first: how many copies someone rated so. */
export type WordCounts = [word: string, count: number][];

/** A scale's words, and for one row, which of them an item has. */
interface Wording {
  words: string[];
  indexIn(row: Row): (item: number) => number;
}

const CHOICES = ["first choice", "second choice", "third choice", "lower"];

/** Counts an agent's bundle by the words in which she rated it, if the table was rated in several words. */
export function ratedWords(scene: Scene): ((agent: number) => WordCounts) | undefined {
  const { layout, holdings } = scene.written;
  const wording = layout.lexicographic ? undefined : (ownWords(scene) ?? choices(scene));
  if (!wording) return undefined;
  return (agent) => {
    const row = layout.rows[agent];
    const indexOf = wording.indexIn(row);
    const counts = new Map<number, number>();
    for (const { item, count } of bundleOf(holdings, agent))
      if (row.codes[item] !== CANNOT) counts.set(indexOf(item), (counts.get(indexOf(item)) ?? 0) + count);
    return wording.words.map((word, index) => [word, counts.get(index) ?? 0]);
  };
}

/** `7 yes, 2 maybe`. */
export function wordCountsText(counts: WordCounts): string {
  return counts.flatMap(([word, count]) => (count > 0 ? `${grouped(count)} ${word}` : [])).join(", ");
}

/** Words with one value cannot be told apart, and are counted together. */
function ownWords({ layout }: Scene): Wording | undefined {
  const byValue = new Map<string | undefined, string[]>();
  for (const { word, value } of layout.about?.words ?? []) {
    const key = parseExact(value, () => "A word's value")?.toFraction();
    if (key !== undefined) byValue.set(key, [...(byValue.get(key) ?? []), word]);
  }
  if (byValue.size < 2) return undefined;
  const values = [...byValue.keys()];
  return {
    words: [...byValue.values()].map((words) => words.join("/")),
    indexIn: (row) => (item) => {
      const whole = wholeValue(row, row.codes[item]) * BigInt(row.signs?.[item] ?? 1);
      return values.indexOf(inTableUnits(row, whole).toFraction());
    },
  };
}

/** Where rules give each person a few of their ranked items, which choices those are says more than a total. */
function choices({ result, kind, has }: Scene): Wording | undefined {
  if (!result.input?.ranks || !has("rules") || kind === "mixed") return undefined;
  const lower = CHOICES.length - 1;
  return {
    words: CHOICES,
    indexIn({ codes, counts }) {
      const used = [...counts.keys()].filter((code) => code !== CANNOT && counts[code] > 0);
      if (kind === "goods") used.reverse();
      // What ties for last may not have been ranked at all.
      const unranked = counts[used.at(-1) ?? CANNOT] > 1 ? used.at(-1) : undefined;
      return (item) => (codes[item] === unranked ? lower : Math.min(used.indexOf(codes[item]), lower));
    },
  };
}
