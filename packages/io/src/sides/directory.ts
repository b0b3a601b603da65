import type { Side } from "../formats/headings.js";
import { wholeIn } from "../ratings/numbers.js";
import type { Ratings } from "../ratings/ratings.js";
import { folded } from "../text.js";

/** Finds a person or an item by the id or the name that another file uses. */
export type Directory = (text: string) => number | undefined;

/** An id goes before a name. Letter case counts only where two differ in nothing else, and `12.0` is 12. */
export function directoryOf(names: readonly string[], ids: readonly string[] = names): Directory {
  const exact = new Map<string, number>();
  for (const list of [names, ids]) for (const [index, text] of list.entries()) exact.set(text, index);
  let loose: Map<string, number | undefined> | undefined;
  return (text) => {
    if (exact.has(text)) return exact.get(text);
    loose ??= [...exact].reduce((all, [each, index]) => {
      const key = folded(each);
      return all.set(key, all.has(key) && all.get(key) !== index ? undefined : index);
    }, new Map<string, number | undefined>());
    return loose.get(folded(text)) ?? exact.get(wholeIn(text) ?? text);
  };
}

/** The names on one side of a table, and their ids, which are the names again if the file has none. */
export function membersOf(
  ratings: Ratings,
  side: Side,
): { names: readonly string[]; ids: readonly string[] } {
  const names = side === "people" ? ratings.agents : ratings.items;
  return { names, ids: ratings.ids?.[side] ?? names };
}
