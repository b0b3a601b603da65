import type { AllocationInput, Assignment, AssignmentInput } from "../allocations/allocation.js";
import { assignmentsOf, holdingsOf, indexOfNames, stranger } from "../allocations/holdings.js";
import { isCrewRange } from "../rules/bounds.js";
import { InputError } from "../support/errors.js";
import { counted, quote } from "../support/text.js";
import { assembleInstance } from "./assemble.js";
import { contentsOf, createInstance, packedTableOf } from "./instance.js";
import type { Result } from "./result.js";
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
  return assembleInstance({ ...packedTableOf(written), ...terms, ...fields }, notes);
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
  if (gone.size === written.n)
    throw new InputError("bad-option", "Everyone is left out. Keep at least one person.");
  const byAgent = <Entry>(list: readonly Entry[]): Entry[] =>
    list.filter((_, i) => !gone.has(written.agents[i]));
  const named = (list?: readonly string[]): { agents?: string[] } =>
    list ? { agents: list.filter((name) => !gone.has(name)) } : {};
  const theirs = (list: readonly AssignmentInput[]): AssignmentInput[] =>
    list.filter(({ agent }) => !gone.has(agent));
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
        assignments: theirs(period.assignments),
        ...named(period.agents),
      })),
      kept: terms.kept && theirs(terms.kept),
    },
    notes,
  );
}

/** The assignments of an allocation, validated in form alone, with those of one pair added up. */
export function listedAssignments(allocation: AllocationInput): Assignment[] {
  const list: unknown = Array.isArray(allocation) ? allocation : (allocation as Period)?.assignments;
  const entries: Partial<Assignment>[] = Array.isArray(list) ? list : [];
  const names = (role: "agent" | "item"): string[] => [
    ...new Set(entries.map((entry) => String(entry?.[role]))),
  ];
  const own = { agents: names("agent"), items: names("item"), leftOut: [] };
  return assignmentsOf(own, holdingsOf(own, allocation));
}

/** Earlier divisions as far as they match the table's agents and items, with a note on what does not. */
export function matchHistory(
  table: TableInput,
  history: readonly Period[],
): { history: Period[]; notes: string[] } {
  const { agents, items } = createInstance(table);
  const strays = { person: new Set<string>(), item: new Set<string>() };
  const isIn = (names: readonly string[], name: string, stray: Set<string>): boolean =>
    indexOfNames(names).has(name) || !stray.add(name);
  const matched = history.map((period) => ({
    assignments: listedAssignments(period).filter(
      ({ agent, item }) => isIn(agents, agent, strays.person) && isIn(items, item, strays.item),
    ),
    ...(period.agents && { agents: period.agents.filter((agent) => isIn(agents, agent, strays.person)) }),
  }));
  const note = (names: Set<string>, one: string, many?: string): string[] => {
    const some = [...names].slice(0, 5).map(quote).join(", ") + (names.size > 5 ? ", ..." : "");
    const what = `The history names ${counted(names.size, one, many)} that the table does not have (${some})`;
    return names.size > 0 ? [`${what}. That work was not counted.`] : [];
  };
  return {
    history: matched,
    notes: [...note(strays.person, "person", "people"), ...note(strays.item, "item")],
  };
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

const spokenOf = new WeakSet<TableInput>();

/**
 * The table that a result speaks of: without the agents that it left out, with its history, and with what it kept
 * as pins. Anything else, such as a plain allocation, speaks of the table as it is.
 */
export function tableOfResult(table: TableInput, result: unknown): Instance {
  const { input, changes } = (result ?? {}) as Partial<Result>;
  const { keep, without = [], history } = input ?? {};
  let instance = createInstance(table);
  if (spokenOf.has(instance) || (!keep && !history && !input?.without)) return instance;
  if (![keep ?? [], without, history ?? []].every(Array.isArray))
    throw new InputError(
      "bad-allocation",
      'In "input", "keep", "without" and "history" must be lists. Solve again.',
    );
  const present = indexOfNames(instance.agents);
  instance = withoutAgents(
    instance,
    without.filter((name) => present.has(name)),
  );
  const [agents, items] = [indexOfNames(instance.agents), indexOfNames(instance.items)];
  const stays = lessWithdrawn(keep ?? [], changes?.withdrawn ?? []);
  const { terms } = contentsOf(instance);
  instance = amend(instance, {
    ...(history && { history: [...(terms.history ?? []), ...matchHistory(instance, history).history] }),
    ...(keep && {
      kept: [
        ...(terms.kept ?? []),
        ...stays.filter(({ agent, item }) => agents.has(agent) && items.has(item)),
      ],
    }),
  });
  spokenOf.add(instance);
  return instance;
}
