import type { AssignmentInput } from "../allocations/allocation.js";
import { refuse } from "../support/errors.js";
import { groupedBy } from "../support/lists.js";
import { speller } from "../support/names.js";
import { fits, TEXT } from "../support/shape.js";
import { quote } from "../support/text.js";
import { matchHistory } from "./circumstances.js";
import { dayOf, presence } from "./dates.js";
import { createInstance } from "./instance.js";
import type { PastDuties, Rota } from "./rota.js";
import { checkDraft } from "./rota-shape.js";
import type { TableInput } from "./table.js";

type Done = { agent: string; item: string; count: number; last?: string; dates?: readonly string[] };

/**
 * Past work in a table's names, from earlier rotas, results and lists of assignments. What the table does not
 * have is left out, and the notes say so.
 */
export function historyFor(
  table: TableInput,
  sources: readonly unknown[],
): { history: PastDuties[]; notes: string[] } {
  const instance = createInstance(table);
  const [agentOf, itemOf] = [instance.agents, instance.items].map(speller);
  const spelt = sources.flatMap(entriesOf).map(({ assignments, agents }) => {
    const list = assignments.map((done) => ({
      ...done,
      agent: agentOf(done.agent) ?? done.agent,
      item: itemOf(done.item) ?? done.item,
    }));
    const there =
      agents && new Set([...agents.map((name) => agentOf(name) ?? name), ...list.map(({ agent }) => agent)]);
    return {
      assignments: list,
      agents: there && [...new Set([...instance.agents.filter((name) => there.has(name)), ...there])],
    };
  });
  const matched = matchHistory(instance, spelt);
  const history = matched.history
    .map((period, k) => ({ ...period, assignments: withDates(period.assignments, spelt[k].assignments) }))
    .filter(({ assignments }) => assignments.length > 0);

  const notes = [...matched.notes];
  if (sources.length > 0 && history.length === 0)
    notes.push("Nothing in the history counts as past work for this table.");
  const seen = new Set(
    history.flatMap(({ agents, assignments }) => agents ?? assignments.map(({ agent }) => agent)),
  );
  const unseen = instance.agents.filter((name) => !seen.has(name));
  if (history.length > 0 && unseen.length > 0) {
    const meaning = history.every(({ agents }) => agents)
      ? "new, with nothing to make up"
      : "having been there, and done nothing";
    notes.push(
      `No work in the history is theirs, so these count as ${meaning}: ${unseen.slice(0, 8).map(quote).join(", ")}${unseen.length > 8 ? ", ..." : ""}.`,
    );
  }
  return { history, notes };
}

/** `dates` is left out where `last` says as much. */
function withDates(
  totals: readonly AssignmentInput[],
  lines: PastDuties["assignments"],
): PastDuties["assignments"] {
  const key = ({ agent, item }: AssignmentInput): string => JSON.stringify([agent, item]);
  const byTotal = groupedBy(lines, key);
  return totals.map((total) => {
    const dates = (byTotal.get(key(total)) ?? [])
      .flatMap(({ last, dates, count }) => dates ?? (last && count !== 0 ? [last] : []))
      .sort();
    return { ...total, ...(dates.length > 0 && { last: dates.at(-1) }), ...(dates.length > 1 && { dates }) };
  });
}

/** A rota's duties, grouped by who was there for them. */
export function pastOfRota({ people, away, duties }: Pick<Rota, "people" | "away" | "duties">): PastDuties[] {
  const whoIsThere = presence(people, away);
  const groups = new Map<string, { agents: string[]; assignments: Done[] }>();
  for (const duty of duties) {
    const agents = whoIsThere(duty);
    const group = groups.get(JSON.stringify(agents)) ?? { agents, assignments: [] };
    groups.set(JSON.stringify(agents), group);
    group.assignments.push({ agent: duty.agent, item: duty.item, count: 1, last: duty.date });
  }
  return [...groups.values()];
}

function entriesOf(source: unknown): PastDuties[] {
  const { format, assignments, agents } = (
    Array.isArray(source) ? { assignments: source } : (source ?? {})
  ) as Record<string, unknown>;
  if (typeof format === "string" && format.startsWith("evenhand-rota/"))
    return pastOfRota(checkDraft(source));
  const names = Array.isArray(agents) ? agents.map((agent) => agent?.name ?? agent) : agents;
  const isDone = ({ agent, item, count = 1, last, dates = [] }: Done): boolean =>
    typeof agent === "string" &&
    typeof item === "string" &&
    Number.isSafeInteger(count) &&
    count >= 0 &&
    (last === undefined || dayOf(last) !== undefined) &&
    Array.isArray(dates) &&
    dates.length <= count &&
    dates.every((date) => dayOf(date) !== undefined);
  if (
    Array.isArray(assignments) &&
    assignments.every((each) => isDone(each ?? {})) &&
    (names === undefined || fits([TEXT], names))
  ) {
    return [{ assignments, agents: names as string[] | undefined }];
  }
  throw refuse.badAllocation`The history is neither a rota nor a result. Give one of those, or a list like { "assignments": [{ "agent": "Ann", "item": "dishes", "count": 2 }] }.`;
}
