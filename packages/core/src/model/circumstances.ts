/** Puts what has happened since a table was written into it: who left, what was done, and what is kept. */

import type { AllocationInput, AssignmentInput, Period } from "../allocations/allocation.js";
import { lessWithdrawn, listedAssignments } from "../allocations/holdings.js";
import { refuse } from "../support/errors.js";
import { indexOfNames } from "../support/names.js";
import { counted, quoteSome } from "../support/text.js";
import { presentIn } from "../terms/past.js";
import { amend, withoutAgents, withShortCrews } from "./amend.js";
import { createInstance, termsOf } from "./instance.js";
import type { Result } from "./result.js";
import type { Instance, TableInput } from "./table.js";
import { withWishesOf } from "./wishes.js";

/** Earlier divisions as far as they match the table's agents and items, with a note on what does not. */
export function matchHistory(
  table: TableInput,
  history: readonly Period[],
): { history: (Period & { agents?: string[] })[]; notes: string[] } {
  const { agents, items } = createInstance(table);
  const strays = { person: new Set<string>(), item: new Set<string>() };
  const isIn = (names: readonly string[], name: string, stray: Set<string>): boolean =>
    indexOfNames(names).has(name) || !stray.add(name);
  const matched = Array.from(history, (period) => {
    const assignments = listedAssignments(period).filter(
      ({ agent, item }) => isIn(agents, agent, strays.person) && isIn(items, item, strays.item),
    );
    const present = presentIn(period)?.filter((agent) => isIn(agents, agent, strays.person));
    return { assignments, ...(present && { agents: present }) };
  });
  const note = (names: Set<string>, one: string, many?: string): string[] => {
    const some = quoteSome([...names]);
    const what = `The history names ${counted(names.size, one, many)} that the table does not have (${some})`;
    return names.size > 0 ? [`${what}. That work was not counted.`] : [];
  };
  return {
    history: matched,
    notes: [...note(strays.person, "person", "people"), ...note(strays.item, "item")],
  };
}

/** The table with these assignments kept too. One that it keeps already is not kept twice. */
export function withPins(table: Instance, pins: readonly AssignmentInput[]): Instance {
  const own = listedAssignments(termsOf(table).kept ?? []);
  return amend(table, { kept: [...own, ...lessWithdrawn(pins, own)] });
}

/** The history that {@link tableOfResult} put into a table, so that a second call does not count it twice. */
const historyIn = new WeakMap<Instance, string>();

/**
 * The table that a result speaks of: without the agents that it left out, with its history, and with what it kept
 * as pins. Any allocation speaks of the short crews that it fills, and of the wishes that it meets as rules.
 */
export function tableOfResult(table: TableInput, result: unknown): Instance {
  const instance = inCircumstances(table, result);
  const isDivision = Array.isArray(result) || Array.isArray((result as Partial<Result>)?.assignments);
  const settled = isDivision ? withWishesOf(instance, result as AllocationInput) : instance;
  if (historyIn.has(instance)) historyIn.set(settled, historyIn.get(instance) as string);
  return settled;
}

function inCircumstances(table: TableInput, result: unknown): Instance {
  const { input, changes } = (result ?? {}) as Partial<Result>;
  const { keep, without = [], history } = input ?? {};
  let instance = createInstance(table);
  if (!keep && !history && !input?.without) return withShortCrews(instance, result ?? []);
  if (![keep ?? [], without, history ?? []].every(Array.isArray))
    throw refuse.badAllocation`In "input", "keep", "without" and "history" must be lists. Solve again.`;
  const counts = historyIn.get(instance);
  const present = indexOfNames(instance.agents);
  instance = withoutAgents(
    instance,
    without.filter((name) => present.has(name)),
  );
  const past = history && matchHistory(instance, history).history;
  const key = past ? JSON.stringify(past) : counts;
  if (past && key !== counts)
    instance = amend(instance, { history: [...(termsOf(instance).history ?? []), ...past] });

  const [agents, items] = [indexOfNames(instance.agents), indexOfNames(instance.items)];
  const pins = lessWithdrawn(keep ?? [], changes?.withdrawn ?? []).filter(
    ({ agent, item }) => agents.has(agent) && items.has(item),
  );
  if (lessWithdrawn(pins, termsOf(instance).kept ?? []).length > 0) instance = withPins(instance, pins);
  instance = withShortCrews(instance, result);
  if (key !== undefined) historyIn.set(instance, key);
  return instance;
}
