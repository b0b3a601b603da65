import type { Assignment, Duty, PastDuties, Result, Rota, RotaPart } from "@evenhand/core";
import { listedAssignments, quote } from "@evenhand/core/internal";
import { audit, type SolveOptions } from "@evenhand/solve";
import { keyOf } from "../calendar/occasions.js";
import { countsByWeek, weeklyLimits, weeksOf } from "../counts/limits.js";
import { during, groupedBy, namesOf, type Part } from "../counts/parts.js";
import { tableOfPart } from "../counts/table.js";
import type { Setting } from "../setting.js";
import { plannedDuties } from "./faults.js";

/** Audits each part's result, with those before it as past work. Where the duties have other counts, those are judged. */
export async function auditParts(
  setting: Setting,
  due: readonly Part[],
  rota: Rota,
  options: SolveOptions,
): Promise<{ parts: RotaPart[]; faults: string[] }> {
  const { pairs, faults } = paired(setting, due, rota);
  const limits = weeklyLimits(setting, due);
  const byOccasion = groupedBy(plannedDuties(rota), keyOf);
  const timeLimit = options.timeLimit && options.timeLimit / pairs.length;
  const parts: RotaPart[] = [];
  const earlier: PastDuties[] = [];
  let before: Duty[] = [];
  for (const [p, { part, stated }] of pairs.entries()) {
    const people = namesOf(setting, part);
    const duties = part.occasions
      .flatMap(({ due }) => byOccasion.get(keyOf(due)) ?? [])
      .filter(({ agent }) => people.includes(agent));
    const assignments = listedAssignments(duties);
    const fault = faultOf(stated?.result, assignments, people.map(quote).join(", "));
    const later = pairs.slice(p + 1).map((pair) => pair.part);
    const table = tableOfPart(
      setting,
      part,
      weeksOf(setting, part, later, limits, countsByWeek(setting, before)),
      earlier,
    );
    const result = await audit(table, stated && !fault ? stated.result : assignments, {
      ...options,
      timeLimit,
      guarantee: "ef1",
    });
    faults.push(...(fault ? [fault] : []), ...brokenTotals(result));
    parts.push({ people, ...(stated?.weeks && { weeks: stated.weeks }), result });
    earlier.push({ assignments, agents: people });
    before = before.concat(duties);
  }
  return { parts, faults };
}

/** The occasions that each of the file's parts speaks of, in the file's order, and then those that none does. */
function paired(
  setting: Setting,
  due: readonly Part[],
  rota: Rota,
): { pairs: { part: Part; stated?: RotaPart }[]; faults: string[] } {
  const left = [...due];
  const faults: string[] = [];
  const pairs = rota.parts.flatMap((stated, p) => {
    const at = left.findIndex(
      (part) =>
        part.people.length === stated.people.length &&
        namesOf(setting, part).every((name) => stated.people.includes(name)),
    );
    const weeks = [...new Set(left[at]?.occasions.map(({ week }) => week))];
    const own = weeks.filter((week) => stated.weeks?.includes(week + 1) ?? true);
    if (own.length === 0) {
      faults.push(
        `Part ${p + 1} speaks of no duties: those people are never the only ones there, or an earlier part has them.`,
      );
      return [];
    }
    const part = during(left[at], own);
    left[at] = during(
      left[at],
      weeks.filter((week) => !own.includes(week)),
    );
    return [{ part, stated }];
  });
  return {
    pairs: [...pairs, ...left.filter(({ occasions }) => occasions.length > 0).map((part) => ({ part }))],
    faults,
  };
}

/** Why a result cannot stand for these duties, if so. */
function faultOf(
  result: Result | undefined,
  assignments: readonly Assignment[],
  who: string,
): string | undefined {
  if (!result) return `No part has the result for ${who}.`;
  if (result.input !== undefined || result.changes !== undefined)
    return `The result for ${who} has "input" or "changes", which no part of a rota has.`;
  if (textOf(listedAssignments(result)) === textOf(assignments)) return undefined;
  return `The duties of ${who} do not add up to the counts in their part's result.`;
}

/** Turns, and even loads, bound each person's count over a whole part. */
function brokenTotals({ properties, rules = [] }: Result): string[] {
  const witness = properties.rules?.witness;
  return (witness?.type === "rules" ? witness.broken : [])
    .filter(({ rule, agent }) => agent !== undefined && !rules[rule].name?.endsWith(" a week"))
    .map(({ rule, agent, count }) => {
      const { name = "even loads", min, max } = rules[rule];
      return `For ${name}, ${quote(agent)} should have ${min === max ? min : `from ${min} to ${max}`}, and has ${count}.`;
    });
}

function textOf(assignments: readonly Assignment[]): string {
  return assignments
    .map(({ agent, item, count }) => JSON.stringify([agent, item, count]))
    .sort()
    .join();
}
