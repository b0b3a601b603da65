import type { CappedQuestion } from "../../model/question.js";
import type { Counts } from "../../model/system.js";
import type { Agent, ReducedModel } from "../reductions/reduced.js";
import type { Remainder } from "./relaxation.js";

/** A finished bundle. */
export interface Bundle {
  agent: number;
  items: number[];
  /** Her cost for it; for EF1 among chores, without its costliest. */
  own: number;
  /** By agent, the cost of it that she compares with; for EF1 among goods, without its best. */
  seen: number[];
}

type EnvyStandard = CappedQuestion["envy"];

export function bundleOf(
  model: ReducedModel,
  envy: EnvyStandard,
  counts: Counts,
  agent: number,
  among: readonly number[],
): Bundle {
  const { agents, chores, m } = model;
  const items = among.filter((c) => counts[agent * m + c] > 0);
  const costTo = ({ cost }: Agent, dropsOne: boolean): number => {
    let sum = 0;
    let largest = 0;
    for (const c of items) {
      sum += cost[c] * counts[agent * m + c];
      if (Math.abs(cost[c]) > Math.abs(largest)) largest = cost[c];
    }
    return dropsOne ? sum - largest : sum;
  };
  return {
    agent,
    items,
    own: costTo(agents[agent], envy === "ef1" && chores),
    seen: envy ? agents.map((viewer) => costTo(viewer, envy === "ef1" && !chores)) : [],
  };
}

/** The most that `viewer` may carry without envying bundles of that cost and weight, rounded up. */
export function allowance({ weight, margin }: Agent, cost: number, otherWeight: number): number {
  const limit = ((cost + margin) * weight) / otherWeight;
  const loosened = limit + Math.abs(limit) * 1e-12;
  return margin === 0 ? Math.floor(loosened) : loosened + margin;
}

/** Whether one of two finished bundles surely makes the other's holder envious. */
export function breedsEnvy({ agents }: ReducedModel, a: Bundle, b: Bundle): boolean {
  return (
    a.own > allowance(agents[a.agent], b.seen[a.agent], agents[b.agent].weight) ||
    b.own > allowance(agents[b.agent], a.seen[b.agent], agents[a.agent].weight)
  );
}

/**
 * Lowers the caps of the open agents to what they can carry without envy, of a finished bundle or of the open
 * agents' average. Returns false when the holder of a finished bundle must envy that average.
 */
export function capEnvy(
  model: ReducedModel,
  envy: EnvyStandard,
  finished: readonly Bundle[],
  remainder: Remainder,
): boolean {
  const { agents, chores } = model;
  const { open, items, left, caps } = remainder;
  const openWeight = open.reduce((sum, i) => sum + agents[i].weight, 0);
  const limitOf = (i: number, isOpen: boolean): number => {
    const { cost } = agents[i];
    let rest = 0;
    let largest = 0;
    for (const c of items) {
      rest += cost[c] * left[c];
      if (envy === "ef1") largest = Math.max(largest, Math.abs(cost[c]));
    }
    let limit = allowance(
      agents[i],
      chores ? rest : rest + largest * (open.length - Number(isOpen)),
      openWeight,
    );
    if (!isOpen) return limit;
    for (const { agent, seen } of finished)
      limit = Math.min(limit, allowance(agents[i], seen[i], agents[agent].weight));
    return chores ? limit + largest : limit;
  };
  for (const i of open) caps[i] = Math.min(caps[i], limitOf(i, true));
  return finished.every(({ agent, own }) => own <= limitOf(agent, false));
}
