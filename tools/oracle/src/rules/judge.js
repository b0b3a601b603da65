import { assignmentsFrom, countsOf } from "../model.js";
import { countOf } from "./bounds.js";
import { envyOf, nothing, plainly, smallest } from "./envy.js";
import { costsOf, everyLegal, keepsBounds, keepsFirm, placesOf } from "./legal.js";
import { problemOf } from "./problem.js";
import { withWishesMet } from "./wishes.js";

const dominates = (a, b) => a.every((cost, i) => cost <= b[i]) && a.some((cost, i) => cost < b[i]);

/**
 * The truth about an allocation of a plain table with rules, mixed signs or a past. `pairs[i][j]` is "plain",
 * "excused" or "envious", and `envy` is the worst of them. `ef` and `efx` are plain. `po` is among legal
 * allocations, and is worked out only when read. `ruled` says whether any rule can bind. The wishes that it meets count as rules.
 */
export function judgeUnderRules(table, assignments) {
  const problem = problemOf(withWishesMet(table, assignments));
  const { agents, written, quantities, least, most, bounds } = problem;
  const held = countsOf(problem, assignments);
  const permitted = held.every((bundle, i) =>
    bundle.every((count, c) => count <= (written[i][c] === null ? 0 : quantities[c])),
  );
  const notOverfull = permitted && most.every((places, c) => placesOf(held, c) <= places);
  const complete = notOverfull && least.every((places, c) => placesOf(held, c) >= places);
  const chores = (table.kind ?? "chores") === "chores";
  const byPair = (judge) => agents.map((_, i) => agents.map((_, j) => judge(i, j)));
  const pairs = byPair((i, j) => (i === j ? "plain" : envyOf(problem, held, i, j, chores)));
  const envy = ["envious", "excused", "plain"].find((verdict) => pairs.flat().includes(verdict));
  const always = (drop) =>
    byPair((i, j) => i === j || plainly(problem, held, i, j, drop))
      .flat()
      .every(Boolean);
  return {
    ruled: problem.ruled,
    complete,
    keepsRules: keepsBounds(problem, held),
    keepsMaxima: notOverfull && bounds.every((bound) => countOf(bound, held) <= bound.max),
    keepsFirm: keepsFirm(problem, held),
    legal: complete && keepsBounds(problem, held),
    pairs,
    envy,
    ef1: envy !== "envious",
    get ef() {
      return always(nothing);
    },
    get efx() {
      return always(smallest);
    },
    get po() {
      const own = costsOf(problem, held);
      return !everyLegal(problem).some(({ totals }) => dominates(totals, own));
    },
  };
}

/** Every legal allocation that is PO among legal ones, each as a list of assignments. */
export function efficientAllocations(table) {
  const problem = problemOf(table);
  let front = [];
  for (const next of everyLegal(problem)) {
    if (front.some(({ totals }) => dominates(totals, next.totals))) continue;
    front = [...front.filter(({ totals }) => !dominates(next.totals, totals)), next];
  }
  return front.map(({ held }) => assignmentsFrom(problem, held));
}

/** The least envy among legal PO allocations: "plain", "excused" or "envious"; undefined if none is legal. */
export function bestEnvy(table) {
  const found = efficientAllocations(table).map((assignments) => judgeUnderRules(table, assignments).envy);
  return ["plain", "excused", "envious"].find((verdict) => found.includes(verdict));
}
