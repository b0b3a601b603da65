import { countsOf } from "../model.js";
import { brokenBy, everyLegal } from "./legal.js";
import { problemOf } from "./problem.js";

const namesOf = (parts) => [...new Set(parts.map(({ wish }) => wish))];

/** The wishes that an allocation does not meet, each as the index of its rule, that of its owner, and its weekend. */
export function unmetWishes(table, assignments) {
  const problem = problemOf(table);
  return namesOf(brokenBy(problem.wishes, countsOf(problem, assignments))).map((name) =>
    name.split(" ").map(Number),
  );
}

/** The fewest wishes that a legal allocation leaves unmet. */
export function fewestUnmet(table) {
  const problem = problemOf(table);
  return everyLegal(problem).reduce(
    (least, { held }) => Math.min(least, namesOf(brokenBy(problem.wishes, held)).length),
    Infinity,
  );
}

/** The table in which the wishes that an allocation meets count as rules. Only this helper reads it. */
export function withWishesMet(table, assignments) {
  if (!table.rules?.some(({ wish }) => wish)) return table;
  const problem = problemOf(table);
  const unmet = namesOf(brokenBy(problem.wishes, countsOf(problem, assignments)));
  const granted = namesOf(Object.values(problem.wishes).flat()).filter((name) => !unmet.includes(name));
  return String(granted) === String(table.granted) ? table : { ...table, granted };
}
