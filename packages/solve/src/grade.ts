import type { Assignment, Guarantee, Result, Share, StoppedBy, Verdict } from "@evenhand/core";
import { verify } from "@evenhand/verify";
import { meetsShare, mmsRatioOf } from "./amounts.js";
import type { Run } from "./run.js";

/** What a method hands over. */
export interface Division extends Pick<Result, "method" | "higher" | "moves" | "trace"> {
  assignments: Assignment[];
  /** Its certificate or trade is checked. Only a finished search is taken at its word. */
  po?: Verdict;
  shares?: readonly Share[];
  stoppedBy?: StoppedBy;
}

export const SEARCHED: Readonly<Verdict> = { status: "holds", basis: "search" };

/** Has `verify` judge a division, and adds what only a search can know. */
export function grade({ table, seed }: Run, guarantee: Guarantee, division: Division): Result {
  const { method, assignments, po, shares, stoppedBy, higher, moves, trace } = division;
  const evidence = po?.witness?.type === "trade" ? po.witness : po?.certificate;
  const { properties, unassigned, ...verified } = verify(table, assignments, { po: evidence, shares });
  const agents = verified.agents.map((agent, i) => {
    const { maximinShare, shareBounds } = shares?.[i] ?? {};
    if (agent.maximinShare !== undefined) return agent;
    return { ...agent, ...(maximinShare && { maximinShare }), ...(shareBounds && { shareBounds }) };
  });
  if (properties.po.status === "undecided" && po?.basis === "search") properties.po = { ...SEARCHED };
  if (properties.mms?.status === "undecided" && agents.every((agent) => meetsShare(table.kind, agent))) {
    properties.mms = { ...SEARCHED };
  }
  const mmsRatio = guarantee === "mms" ? mmsRatioOf(table.kind, agents) : undefined;
  return {
    format: "evenhand-result/1",
    kind: table.kind,
    guarantee,
    method,
    seed,
    assignments,
    unassigned,
    agents,
    properties,
    ...(stoppedBy && { stoppedBy }),
    ...(mmsRatio && { mmsRatio }),
    ...(higher && { higher }),
    ...(moves && { moves }),
    ...(trace && { trace }),
  };
}
