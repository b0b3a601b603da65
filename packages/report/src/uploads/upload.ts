import type { AssignmentInput, TableInput } from "@evenhand/core";
import {
  anyLayout,
  fraction,
  indexOfNames,
  inTableUnits,
  type Layout,
  lessWithdrawn,
  parseExact,
  quoted,
  refuse,
  wholeValues,
} from "@evenhand/core/internal";
import type { Reportable } from "../view/reported.js";
import { sceneOf } from "../view/scene.js";
import { type Review, SYSTEMS, type System } from "./systems.js";

export type UploadSystem = keyof typeof SYSTEMS;

/** The conference systems that {@link toUpload} writes for: each one's name, and how its file's name ends. */
export const UPLOADS: Record<UploadSystem, Pick<System, "title" | "extension">> = SYSTEMS;

/**
 * A division as a conference system takes it, with the ids of the file that the table was read from. Any other
 * table's names must be such ids.
 *
 * @param table as it was read, with whoever the result leaves out.
 * @example
 * const csv = toUpload(instance, await solve(instance), "hotcrp");
 * @throws an `InputError` if the table's ids are not of the system's kind.
 */
export function toUpload(table: TableInput, result: Reportable, system: UploadSystem): string {
  const ids = checkUpload(table, system);
  const layout = anyLayout(table, "written");
  const [agentOf, itemOf] = [layout.agents, layout.items].map(indexOfNames);
  const scoreOf = scorer(layout);
  const reviews = (assignments: readonly AssignmentInput[]): Review[] =>
    assignments
      .map(({ agent, item }) => [agentOf.get(agent), itemOf.get(item)])
      .filter((pair): pair is number[] => !pair.includes(undefined))
      .sort((a, b) => a[1] - b[1] || a[0] - b[0])
      .map(([agent, item]) => ({
        user: ids.agents[agent],
        paper: ids.items[item],
        score: scoreOf(agent, item),
      }));
  const { assignments, changes } = sceneOf(table, result).result;
  const added = changes ? lessWithdrawn(changes.added, changes.withdrawn) : [];
  const repair = changes && {
    withdrawn: reviews(lessWithdrawn(changes.withdrawn, changes.added)),
    added: reviews(added),
    kept: reviews(lessWithdrawn(assignments, added)),
  };
  return (SYSTEMS[system] as System).write(reviews(assignments), ids.items, repair);
}

/**
 * The ids that an upload would use, by agent and by item. Call it to learn of a mistake before a long run.
 *
 * @throws an `InputError` if they are not of the system's kind, or an item has several copies.
 */
export function checkUpload(
  table: TableInput,
  system: UploadSystem,
): Record<"agents" | "items", readonly string[]> {
  if (!Object.hasOwn(SYSTEMS, system))
    throw refuse.badOption`${quoted(system)} is no system. Give one of ${Object.keys(SYSTEMS).join(", ")}.`;
  const { title, ids: kinds }: System = SYSTEMS[system];
  const { agents, items, quantities, about } = anyLayout(table, "written");
  const own = about?.system;
  const ids = { agents: own?.agentIds ?? agents, items: own?.itemIds ?? items };
  if (ids.agents.length !== agents.length || ids.items.length !== items.length)
    throw refuse.badOption`The table's ids do not match its names. Give the table as it was read.`;
  for (const [side, noun] of [
    ["agents", "reviewer"],
    ["items", "paper"],
  ] as const) {
    const [pattern, kind] = kinds[side];
    const wrong = ids[side].find((id) => !pattern.test(id));
    if (wrong !== undefined)
      throw refuse.badOption`${title} knows a ${noun} by ${kind}, but the table has ${quoted(wrong)}. Start from ${title}'s own file of bids.`;
  }
  const copied = quantities.findIndex((quantity) => quantity > 1);
  if (copied >= 0)
    throw refuse.badOption`${quoted(items[copied])} has several copies, and ${title} has none. Give its number of reviewers as its crew.`;
  return ids;
}

function scorer({ rows, kind, about }: Layout): (agent: number, item: number) => number {
  const from = parseExact(about?.turnedFrom ?? "0", () => "The table") ?? fraction(0n);
  const wholes: (readonly bigint[])[] = [];
  return (agent, item) => {
    const row = rows[agent];
    wholes[agent] ??= wholeValues(row);
    const value = inTableUnits(row, wholes[agent][row.codes[item]]);
    return (kind === "chores" ? from.sub(value) : value.mul(row.signs?.[item] ?? 1)).valueOf();
  };
}
