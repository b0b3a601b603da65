import { type Instance, type TableInput, type Terms, tableOfResult } from "@evenhand/core";
import {
  CANNOT,
  type Feature,
  type Grid,
  groupedBy,
  isSimple,
  layoutFor,
  statementOf,
} from "@evenhand/core/internal";
import { TERM_CHECKS } from "../terms/index.js";
import { keptBy } from "../terms/kept.js";
import { budgetsOf, potOf } from "../terms/money.js";
import { type Past, pastOf } from "../terms/past.js";
import { ownRules, withCrewRanges } from "../terms/rules.js";
import { hoursOf } from "../terms/times.js";
import { barredBy, type Constraint, canBind, constraintsOf } from "./constraints.js";
import { type Pattern, patternsOf } from "./patterns.js";
import { isForbidden } from "./ratings.js";
import { type CheckedTable, COVERS, type Statement } from "./table.js";
import { indices, unknownTerm } from "./untrusted.js";

/** A table, by index. */
export interface Problem {
  /** The items that can be assigned. */
  readonly table: CheckedTable;
  /** Every item. Only completeness speaks of those that `table` leaves out. */
  readonly asWritten: CheckedTable;
  readonly allWeights: bigint;
  readonly past?: Past;
  /** All that the table states, its wishes too. */
  readonly stated: { readonly limits: readonly Constraint[]; readonly patterns: readonly Pattern[] };
  /** All that counts as a rule. A wish does so only beside an allocation that meets it. */
  readonly limits: readonly Constraint[];
  readonly patterns: readonly Pattern[];
  /** Those of each agent, and of each item, that has any. */
  readonly constraintsOn: Record<Constraint["per"], ReadonlyMap<number, readonly Constraint[]>>;
  /** By agent: the items that alone would break a maximum of hers, each with that rule. */
  readonly barred: readonly ReadonlyMap<number, number>[];
}

const known = new WeakMap<Instance, Problem>();

/** Reads a table, in the circumstances that a result records. A feature or a term that it does not know is refused. */
export function problemOf(input: TableInput, result?: unknown): Problem {
  const instance = tableOfResult(input, result);
  const assignable = layoutFor(instance, COVERS, "The checker");
  const { grid, terms } = statementOf(instance);
  const kept = keptBy({ ...grid, terms }, result);
  if (kept !== terms.kept) return read(statementFrom(grid, { ...terms, kept }), assignable);
  if (!known.has(instance)) known.set(instance, read(statementFrom(grid, terms), assignable));
  return known.get(instance) as Problem;
}

export function statementFrom(grid: Grid, terms: Terms): Statement {
  const own = ownRules(terms);
  for (const name of [...Object.keys(terms), ...own.map(({ of }) => of)])
    if (!TERM_CHECKS.some(({ names }) => names.includes(name))) throw unknownTerm(name);
  return { ...grid, terms, own, ...withCrewRanges(grid, own), ...hoursOf(terms, grid) };
}

/** @param assignable the items that the solvers divide. It is taken over only if the others cannot be assigned. */
function read(statement: Statement, assignable: Grid): Problem {
  const { leastPlaces, mostPlaces, quantities, terms } = statement;
  const rules = TERM_CHECKS.flatMap((term) => term.rules?.(statement) ?? []);
  const all = constraintsOf(statement, rules);
  const patterns = patternsOf(
    statement,
    TERM_CHECKS.flatMap(({ pattern }) => pattern ?? []),
  );
  const hasRules =
    statement.own.some((rule) => rule.wish || TERM_CHECKS.some(({ pattern }) => pattern?.applies(rule))) ||
    all.some((constraint) => canBind(statement, constraint)) ||
    (rules.length > 0 &&
      leastPlaces.some((least, item) => least < Math.max(mostPlaces[item], quantities[item])));
  const past = pastOf(statement, terms);
  const checked = (table: Statement): CheckedTable => {
    const has = {
      [table.kind]: true,
      weights: table.weights.some((weight) => weight !== 1n),
      crews: table.crews.some((crew, item) => crew > 1 || table.mostPlaces[item] > table.quantities[item]),
      forbidden: table.rows.some(({ counts }) => counts[CANNOT] > 0),
      lexicographic: table.lexicographic,
      rules: hasRules,
      past,
      money: potOf(terms),
      budgets: budgetsOf(table).length > 0,
      together: hasRules && all.some(({ link }) => link),
      wishes: table.own.some(({ wish }) => wish),
    };
    return { ...table, rules, features: new Set(Object.keys(has).filter((name) => has[name]) as Feature[]) };
  };
  const asWritten = checked(statement);
  const isShort =
    assignable.leftOut.length > 0 || assignable.crews.some((crew, item) => crew < statement.crews[item]);
  const isPart = isShort && isSimple(asWritten) && leavesOutRightly(statement, assignable);

  const table = {
    table: isPart ? checked(restrictedTo(statement, assignable)) : asWritten,
    asWritten,
    allWeights: statement.weights.reduce((sum, weight) => sum + weight),
    past,
    stated: { limits: hasRules ? all : [], patterns },
  };
  const isRule = ({ rule }: { rule: number }): boolean => !rules[rule].wish;
  return under(table, table.stated.limits.filter(isRule), patterns.filter(isRule));
}

/** A table in which these count as rules. */
export function under(
  problem: Omit<Problem, "limits" | "patterns" | "constraintsOn" | "barred">,
  limits: readonly Constraint[],
  patterns: readonly Pattern[],
): Problem {
  const { asWritten } = problem;
  const barred = asWritten.agents.map(() => new Map<number, number>());
  for (const limit of limits) {
    const items = barredBy(asWritten, limit);
    if (items.length > 0 && canBind(asWritten, limit))
      for (const item of items) barred[limit.owner].set(item, limit.rule);
  }
  const owned = (per: Constraint["per"]): Map<number, Constraint[]> =>
    groupedBy(
      limits.filter((limit) => limit.per === per),
      ({ owner }) => owner,
    );
  return {
    ...problem,
    limits,
    patterns,
    constraintsOn: { agent: owned("agent"), item: owned("item") },
    barred,
  };
}

/** In a simple table, an item is left out if it has no copy, or too few agents may take it. */
function leavesOutRightly(table: Statement, { leftOut }: Grid): boolean {
  return indices(
    leftOut.map(({ item }) => item),
    table.items,
  ).every((item) => table.quantities[item] === 0 || takersOf(table, item) < table.crews[item]);
}

function takersOf(table: Statement, item: number): number {
  return table.rows.filter((_, i) => !isForbidden(table, i, item)).length;
}

/** Of the items that are not left out, one whose crew is too large goes to all who may take it. */
function restrictedTo(table: Statement, { m, items, rows, quantities, copies, leftOut }: Grid): Statement {
  const crews = Int32Array.from(indices(items, table.items), (item) =>
    table.crews[item] > 1 ? Math.min(table.crews[item], takersOf(table, item) || table.crews[item]) : 1,
  );
  const grid = { ...table, m, items, rows, quantities, copies, leftOut, crews };
  return { ...grid, ...withCrewRanges(grid, []) };
}

/** Whether the item is neither forbidden to the agent, nor too much for her by itself. */
export function mayTake({ table, barred }: Problem, agent: number, item: number): boolean {
  return !isForbidden(table, agent, item) && !barred[agent].has(item);
}
