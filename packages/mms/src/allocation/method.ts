import {
  firstNonMultiple,
  firstOutweighed,
  inTableUnits,
  isTwoValued,
  type Layout,
  LEAST,
  quote,
  refuse,
  wholeValue,
} from "@evenhand/core/internal";

export type Method = "lexicographic-reductions" | "bivalued-reductions" | "factored-first-fit";

/** The method for a table's class. The refusal names, for each class, a row and the values that keep it out. */
export function methodFor({ kind, agents, rows }: Layout): Method {
  const unlexicographic = rows.findIndex((row) => firstOutweighed(row) >= 0);
  if (unlexicographic < 0) return "lexicographic-reductions";
  const unfactored = rows.findIndex((row) => firstNonMultiple(row) >= 0);
  const manyValued = rows.findIndex((row) => !isTwoValued(row));
  if (unfactored < 0 && manyValued < 0) return "bivalued-reductions";
  if (unfactored < 0 && kind === "chores") return "factored-first-fit";

  const inRow = (agent: number): string => `in the row of ${quote(agents[agent])}`;
  const value = (agent: number, code: number): string =>
    inTableUnits(rows[agent], wholeValue(rows[agent], code)).toFraction();
  const outweighed = value(unlexicographic, firstOutweighed(rows[unlexicographic]));
  const first = `It is not weakly lexicographic: ${inRow(unlexicographic)}, ${outweighed} is no more than the smaller items together.`;
  let second: string;
  if (unfactored >= 0) {
    const code = firstNonMultiple(rows[unfactored]);
    second = `It is not factored: ${inRow(unfactored)}, ${value(unfactored, code)} is no multiple of ${value(unfactored, code - 1)}.`;
  } else {
    const [a, b, c] = [0, 1, 2].map((k) => value(manyValued, LEAST + k));
    second = `Factored goods may have two positive values a row, but the row of ${quote(agents[manyValued])} has ${a}, ${b} and ${c}.`;
  }
  throw refuse.outsideClass`No direct method gives everyone a maximin share of this table. ${first} ${second} Change those values, or let @evenhand/solve search, with the guarantee "mms".`;
}
