import { quote } from "@evenhand/core/internal";
import { badFact, listIn } from "../facts/fact.js";
import { NO_CONFLICT } from "../formats/vocabulary.js";
import type { Pair, Ratings } from "../ratings/ratings.js";
import { folded } from "../text.js";

/** The pairs that the format forbids, and those that a row or column of conflicts lists by name. */
export function forbiddenPairs(ratings: Ratings): Pair[] {
  const pairs = [...(ratings.cannot ?? [])];
  for (const fact of (ratings.facts ?? []).filter(({ topic }) => topic === "conflicts")) {
    const [side, names] = fact.owner === "people" ? ["items", ratings.items] : ["people", ratings.agents];
    const known = new Map(names.map((name, index) => [folded(name), index]));
    const find = (entry: string): number | undefined => known.get(folded(entry));
    fact.texts.forEach((text, owner) => {
      if (find(text) === undefined && NO_CONFLICT.test(folded(text))) return;
      // A name may hold a comma, and ids may be parted by spaces alone.
      const entries = [
        [text],
        text.split(";"),
        listIn(text),
        listIn(text).flatMap((entry) => entry.split(" ")),
      ];
      const found = entries.map((list) => list.map(find)).find((list) => !list.includes(undefined));
      if (!found) {
        const stranger = quote(listIn(text).find((entry) => find(entry) === undefined));
        throw badFact(
          fact,
          owner,
          ratings,
          `, but ${stranger} is none of the ${side}. Spell it as the table does.`,
        );
      }
      for (const other of found as number[])
        pairs.push(fact.owner === "people" ? [owner, other] : [other, owner]);
    });
  }
  return pairs;
}
