import { CANNOT, grouped, inTableUnits, type Layout, parseExact, wholeValue } from "@evenhand/core/internal";

/** For each word of the scale, the best first: how many copies someone rated so. */
export type WordCounts = [word: string, count: number][];

type Bundle = readonly { item: number; count: number }[];

/** Counts a bundle by the words in which an agent rated it, if the table was rated in several words. */
export function ratedWords(layout: Layout): ((agent: number, bundle: Bundle) => WordCounts) | undefined {
  // Words with one value cannot be told apart.
  const wordsByValue = new Map<string | undefined, string[]>();
  for (const { word, value } of layout.about?.words ?? []) {
    const key = parseExact(value, () => "A word's value")?.toFraction();
    if (key !== undefined) wordsByValue.set(key, [...(wordsByValue.get(key) ?? []), word]);
  }
  if (wordsByValue.size < 2 || layout.lexicographic) return undefined;
  return (agent, bundle) => {
    const row = layout.rows[agent];
    const counts = new Map<string, number>();
    for (const { item, count } of bundle) {
      if (row.codes[item] === CANNOT) continue;
      const value = inTableUnits(
        row,
        wholeValue(row, row.codes[item]) * BigInt(row.signs?.[item] ?? 1),
      ).toFraction();
      counts.set(value, (counts.get(value) ?? 0) + count);
    }
    return [...wordsByValue].map(([value, words]) => [words.join("/"), counts.get(value as string) ?? 0]);
  };
}

/** `7 yes, 2 maybe`. */
export function wordCountsText(counts: WordCounts): string {
  return counts.flatMap(([word, count]) => (count > 0 ? `${grouped(count)} ${word}` : [])).join(", ");
}
