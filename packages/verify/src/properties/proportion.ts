import type { ProportionWitness, Verdict } from "@evenhand/core";
import { type Coverage, quote } from "@evenhand/core/internal";
import { costOf, costOfAll, written } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { type Fields, readName, reject, requireAmount } from "../input/untrusted.js";

export const PROPORTION_COVERS: Coverage = ["chores", "goods", "weights"];

/** Whether each agent's bundle is as good to her as her weight's part of everything. */
export function judgeProportion(submission: Submission): Verdict {
  for (let agent = 0; agent < submission.table.n; agent++) {
    const witness = disproportion(submission, agent);
    if (witness) return { status: "fails", witness };
  }
  return { status: "holds" };
}

export function requireDisproportion(submission: Submission, { agent, value, part }: Fields): void {
  const truth =
    disproportion(submission, readName(agent, submission.table.agents, "agent")) ??
    reject(`The bundle of ${quote(agent)} is proportional.`);
  requireAmount(value, truth.value, `The bundle of ${quote(agent)}`);
  requireAmount(part, truth.part, `The part of ${quote(agent)}`);
}

function disproportion({ table, own, allWeights }: Submission, agent: number): ProportionWitness | undefined {
  const cost = costOf(table.rows[agent], own[agent]);
  const due = costOfAll(table, agent) * table.weights[agent];
  if (cost * allWeights <= due) return undefined;
  return {
    type: "proportion",
    agent: table.agents[agent],
    value: written(table, agent, cost),
    part: written(table, agent, due, allWeights),
  };
}
