import type { ProportionWitness, Verdict } from "@evenhand/core";
import { type Coverage, quote } from "@evenhand/core/internal";
import { costOf, costOfAll, written } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { type Fields, readName, reject, requireAmount } from "../input/untrusted.js";

export const PROPORTION_COVERS: Coverage = ["chores", "goods", "weights"];

/** Whether each agent's bundle is as good to her as her weight's part of everything. */
export function judgeProportion(submission: Submission): Verdict {
  for (let agent = 0; agent < submission.layout.n; agent++) {
    const witness = disproportion(submission, agent);
    if (witness) return { status: "fails", witness };
  }
  return { status: "holds" };
}

export function requireDisproportion(submission: Submission, { agent, value, part }: Fields): void {
  const truth =
    disproportion(submission, readName(agent, submission.layout.agents, "agent")) ??
    reject(`The bundle of ${quote(agent)} is proportional.`);
  requireAmount(value, truth.value, `The bundle of ${quote(agent)}`);
  requireAmount(part, truth.part, `The part of ${quote(agent)}`);
}

function disproportion(
  { layout, own, allWeights }: Submission,
  agent: number,
): ProportionWitness | undefined {
  const cost = costOf(layout.rows[agent], own[agent]);
  const due = costOfAll(layout, agent) * layout.weights[agent];
  if (cost * allWeights <= due) return undefined;
  return {
    type: "proportion",
    agent: layout.agents[agent],
    value: written(layout, agent, cost),
    part: written(layout, agent, due, allWeights),
  };
}
