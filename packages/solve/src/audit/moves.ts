import type { Move, Result } from "@evenhand/core";
import { assignmentsOf, HoldingsBuilder, indexOfNames } from "@evenhand/core/internal";
import { checkWitness, verify } from "@evenhand/verify";
import { isLegal } from "../grade.js";
import { tradeBetween } from "../pareto.js";
import type { Run } from "../run.js";
import type { Findings } from "./findings.js";

/** The moves of `improve`, taken back, must give a legal allocation on which they are an improvement. */
export function checkMoves(
  { table, layout }: Run,
  moves: readonly Move[],
  truth: Result,
  findings: Findings,
): void {
  const [agents, items] = [indexOfNames(layout.agents), indexOfNames(layout.items)];
  const builder = new HoldingsBuilder(layout.n);
  const add = (agent: string, item: string, count: number): boolean => {
    if (agent === "" && layout.features.has("rules")) return true;
    const [i, c] = [agents.get(agent), items.get(item)];
    return i !== undefined && c !== undefined && builder.add(i, c, count) >= 0;
  };
  const canBeUndone =
    truth.properties.complete.status === "holds" &&
    truth.assignments.every(({ agent, item, count }) => add(agent, item, count)) &&
    moves.every(({ from, item, count }) => count > 0 && count <= layout.copies && add(from, item, count)) &&
    moves.every(({ to, item, count }) => add(to, item, -count));
  const before = canBeUndone && assignmentsOf(layout, builder.finish());
  if (
    !before ||
    !isLegal(verify(table, before).properties) ||
    !checkWitness(table, before, "po", tradeBetween(layout, before, truth.assignments)).valid
  ) {
    findings.falseClaims.push("The file's moves are not an improvement that ends in its assignments.");
  }
}
