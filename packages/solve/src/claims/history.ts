import type { Move, Result } from "@evenhand/core";
import { assignmentsOf, HoldingsBuilder, indexOfNames } from "@evenhand/core/internal";
import type { Level } from "@evenhand/search";
import { checkWitness, verify } from "@evenhand/verify";
import { levelOf, solveBest } from "../envy.js";
import { tradeBetween } from "../pareto.js";
import type { Run } from "../run.js";
import type { Findings } from "./findings.js";

const RISING: readonly (Level | undefined)[] = [undefined, "ef1", "mms", "ef"];

const FOUND: Record<Level, string> = {
  ef: "an envy-free",
  mms: "an EF1 and MMS",
  ef1: "an EF1",
};

/** Searches again for the levels that a file says do not exist. */
export async function checkHigher(
  run: Run,
  seed: number | undefined,
  truth: Result,
  findings: Findings,
): Promise<void> {
  const said = "The file says that no fairer level exists";
  const own = levelOf(truth);
  if (own === "ef") return;
  // With the file's seed, the search that made the claim is repeated step for step.
  const again = run.table.lexicographic ? undefined : await solveBest(run.withSeed(seed ?? run.seed));
  const level = again && levelOf(again);
  const mayBeEqual = own === "ef1" && level === "mms" && truth.properties.mms?.status === "undecided";
  if (level && RISING.indexOf(level) > RISING.indexOf(own) && !mayBeEqual) {
    findings.falseClaims.push(`${said}, but there is ${FOUND[level]} division that is Pareto optimal.`);
  } else if (again?.higher !== "ruled-out" || mayBeEqual) {
    findings.unconfirmedClaims.push(`${said}, which could not be decided within the limits.`);
  }
}

/** The moves of `improve`, taken back, must give a complete allocation on which they are an improvement. */
export function checkMoves(
  { table, layout }: Run,
  moves: readonly Move[],
  truth: Result,
  findings: Findings,
): void {
  const [agents, items] = [indexOfNames(layout.agents), indexOfNames(layout.items)];
  const builder = new HoldingsBuilder(layout.n);
  const add = (agent: string, item: string, count: number): boolean => {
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
    verify(table, before).properties.complete.status !== "holds" ||
    !checkWitness(table, before, "po", tradeBetween(layout, before, truth.assignments)).valid
  ) {
    findings.falseClaims.push("The file's moves are not an improvement that ends in its assignments.");
  }
}
