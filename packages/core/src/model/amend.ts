import type { AllocationInput, Assignment, AssignmentInput } from "../allocations/allocation.js";
import { assignmentsOf, holdingsOf, indexOfNames, stranger } from "../allocations/holdings.js";
import { isCrewRange } from "../rules/bounds.js";
import { refuse } from "../support/errors.js";
import { assembleInstance } from "./assemble.js";
import { FORMS } from "./forms.js";
import { contentsOf, createInstance, packedTableOf, termsOf } from "./instance.js";
import { presentIn } from "./past.js";
import type { Instance, Period, Ratings, TableInput, Terms } from "./table.js";

/**
 * The table with some fields replaced; `undefined` removes one. The ratings are not read again.
 *
 * @example
 * const capped = amend(table, { rules: [{ max: 2 }] });
 */
export function amend(
  table: TableInput,
  fields: Terms & Pick<Ratings, "weights" | "quantities" | "crews">,
): Instance {
  const { written, terms, notes } = contentsOf(table);
  const amended = assembleInstance({ ...packedTableOf(written), ...terms, ...fields }, notes);
  for (const [field, { words }] of Object.entries(FORMS)) {
    if (field === "about" || fields[field as keyof Terms] == null || field in termsOf(amended)) continue;
    throw refuse.badTable`"${field}" is not ${words}. Give that, or undefined to remove it.`;
  }
  return amended;
}

/** The table with only these of its rules, by index. Crew ranges stay, since they say what an item needs. */
export function withOnlyRules(table: TableInput, indices: readonly number[]): Instance {
  const chosen = new Set(indices);
  const rules = contentsOf(table)
    .written.rules.filter((rule, index) => chosen.has(index) || isCrewRange(rule))
    .map(({ origin: _, ...rule }) => rule);
  const deriving = { even: undefined, within: undefined, rest: undefined, kept: undefined, rent: undefined };
  return amend(table, { ...deriving, rules, allowOverlap: true });
}

/** The table with these agents gone, from its rules and its history too. */
export function withoutAgents(table: TableInput, names: readonly string[]): Instance {
  if (names.length === 0) return createInstance(table);
  const { written, terms, notes } = contentsOf(table);
  for (const name of names)
    if (!indexOfNames(written.agents).has(name)) throw stranger('"without"', name, "agents", written.agents);
  const gone = new Set(names);
  if (gone.size === written.n) throw refuse.badOption`Everyone is left out. Keep at least one person.`;
  const byAgent = <Entry>(list: readonly Entry[]): Entry[] =>
    list.filter((_, i) => !gone.has(written.agents[i]));
  const named = (list?: readonly string[]): { agents?: string[] } =>
    list ? { agents: list.filter((name) => !gone.has(name)) } : {};
  const theirs = (allocation: AllocationInput): AssignmentInput[] =>
    entriesOf(allocation).filter(({ agent }) => !gone.has(agent));
  const packed = packedTableOf(written);
  return assembleInstance(
    {
      ...packed,
      ...terms,
      agents: byAgent(packed.agents),
      rows: byAgent(packed.rows),
      weights: byAgent(packed.weights),
      done: terms.done && byAgent(terms.done),
      rules: terms.rules?.map((rule) => ({ ...rule, ...named(rule.agents) })),
      history: terms.history?.map((period) => ({
        assignments: theirs(period),
        ...named(presentIn(period)),
      })),
      kept: terms.kept && theirs(terms.kept),
    },
    notes,
  );
}

function entriesOf(allocation: AllocationInput): AssignmentInput[] {
  const list: unknown = Array.isArray(allocation) ? allocation : (allocation as Period)?.assignments;
  return Array.isArray(list) ? list : [];
}

/** The assignments of an allocation, validated in form alone, with those of one pair added up. */
export function listedAssignments(allocation: AllocationInput): Assignment[] {
  const names = (role: "agent" | "item"): string[] => [
    ...new Set(entriesOf(allocation).map((entry) => entry?.[role])),
  ];
  const own = { agents: names("agent"), items: names("item"), leftOut: [] };
  return assignmentsOf(own, holdingsOf(own, allocation));
}

/** What stays of `kept` once `withdrawn` is taken out. */
export function lessWithdrawn(
  kept: readonly AssignmentInput[],
  withdrawn: readonly AssignmentInput[],
): Assignment[] {
  const key = ({ agent, item }: AssignmentInput): string => JSON.stringify([agent, item]);
  const lost = new Map(listedAssignments(withdrawn).map((assignment) => [key(assignment), assignment.count]));
  return listedAssignments(kept)
    .map((assignment) => ({ ...assignment, count: assignment.count - (lost.get(key(assignment)) ?? 0) }))
    .filter(({ count }) => count > 0);
}
