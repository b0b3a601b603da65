import type { AllocationInput, Share, TableInput } from "@evenhand/core";
import { Envy, type Layout, parseExact, quoted, refuse, Tally } from "@evenhand/core/internal";
import { verify } from "@evenhand/verify";
import { DEFAULT_STEPS, type SearchOptions } from "./effort.js";
import type { Aim } from "./goals/goal.js";
import { type Found, reachHighest } from "./goals/highest.js";
import { type Counts, loadsOf, type Problem } from "./problem.js";
import { isWithin } from "./query.js";
import { Search } from "./search.js";

/** Each is together with PO. `mms` is EF1 and MMS. */
export type Level = "ef" | "mms" | "ef1";

export interface Fairest extends Found {
  /** Absent when not even EF1 was reached. */
  level?: Level;
  /** Absent at the top level. */
  higher?: "ruled-out" | "not-found";
}

/**
 * Finds the highest that exists of EF + PO, EF1 + MMS + PO and EF1 + PO, and within it the lightest heaviest
 * load, each load taken over that agent's total and weight. For goods, it raises the least worth.
 *
 * With forbidden chores EF has its strong sense, and an EF1 start is kept unless that is reached.
 *
 * @param start a complete, Pareto optimal allocation of a table of numbers. The answer is never worse.
 * @param options `shares` are the agents' maximin shares; without them that level is skipped.
 * `top` leaves out the levels above it.
 */
export async function fairestAllocation(
  table: TableInput,
  start: AllocationInput,
  options: SearchOptions & { shares?: readonly Share[]; top?: "ef1" } = {},
): Promise<Fairest> {
  const search = new Search(table, start, options, "searching for the fairest division", defaultSteps);
  const { problem, effort } = search;
  const { layout } = problem;
  const { shares } = options;
  const caps = looseCaps(problem);
  const scales = loadScales(problem);
  const isEf = (counts: Counts): boolean => {
    effort.spend(10_000 + 50 * layout.n * layout.m);
    const { status, strong } = verify(search.table, search.assignments(counts)).properties.ef;
    return status === "holds" && strong !== false;
  };
  const isFair = (counts: Counts): boolean => {
    effort.spend(1_000 + 20 * layout.n * layout.m);
    const envy = new Envy(new Tally(layout, search.holdings(counts)));
    return layout.rows.every((_, i) => layout.rows.every((_, j) => envy.verdict(i, j) !== "envious"));
  };

  const aims = new Map<Level, Aim>();
  if (!options.top) {
    aims.set("ef", { caps, scales, envy: "ef", isFair: isEf });
    if (shares) aims.set("mms", { caps: shareCaps(problem, shares, "easier"), scales, envy: "ef1", isFair });
  }
  // Restricted envy is so weak that a search for it alone would leave the loads uneven.
  const isRestricted = problem.chores && layout.features.has("forbidden");
  aims.set(
    "ef1",
    isRestricted ? { caps, scales, isFair, enough: caps } : { caps, scales, envy: "ef1", isFair },
  );

  const { reached, ruledOut, best, ...found } = await reachHighest(
    search,
    [...aims.values()],
    patienceFor(layout),
  );
  const level = [...aims.keys()][reached];
  // Missing the easier bound of a share rules it out, but only the harder one proves it met.
  if (
    level === "mms" &&
    best &&
    shares &&
    !isWithin(loadsOf(problem, best), shareCaps(problem, shares, "harder"))
  ) {
    return { ...found, level: "ef1", higher: "not-found" };
  }
  // With every property met, only a lighter load can have been missed.
  if (level === "ef") delete found.stoppedBy;
  return {
    ...found,
    ...(level && { level }),
    ...(reached > 0 && { higher: ruledOut ? "ruled-out" : "not-found" }),
  };
}

/**
 * Finds an MMS + PO allocation, or where there is none, the PO allocation with the best ratio of value to
 * share for the agent who fares worst. A share known only by its bounds counts as the harder one.
 *
 * @param start a complete, Pareto optimal allocation of a table of numbers. The answer is never worse.
 */
export async function maximinAllocation(
  table: TableInput,
  start: AllocationInput,
  options: SearchOptions & { shares: readonly Share[] },
): Promise<Found> {
  const search = new Search(table, start, options, "searching for a division that meets every share");
  const { problem } = search;
  const caps = shareCaps(problem, options.shares, "harder");
  const { assignments, stoppedBy, notes } = await reachHighest(search, [
    { caps, scales: loadScales(problem), enough: caps },
    { caps: looseCaps(problem), scales: caps.map((cap) => (cap < 0n ? -cap : cap)) },
  ]);
  return { ...(assignments && { assignments }), ...(stoppedBy && { stoppedBy }), ...(notes && { notes }) };
}

/** A household's table gets less than the full effort, since an answer is expected at once. */
function defaultSteps({ n, m }: Layout): number {
  return Math.min(DEFAULT_STEPS, Math.max(40_000_000, 300_000 * n * m));
}

/**
 * Where many people rank single items in a few tiers, local search soon finds an envy-free allocation if there is
 * one, and the proof that there is none seldom ends.
 */
function patienceFor({ n, m, copies, rows }: Layout): number {
  const tiers = Math.max(...rows.map(({ counts }) => counts.filter((count) => count > 0).length));
  return n > 5 && tiers <= 10 && copies === m && m < 4 * n ? 10_000_000 : Number.POSITIVE_INFINITY;
}

/** Caps that every allocation is within. */
function looseCaps({ agents, chores }: Problem): bigint[] {
  return agents.map(({ total }) => (chores ? total : 0n));
}

function loadScales({ agents, layout }: Problem): bigint[] {
  return agents.map(({ total, index }) => total * layout.weights[index]);
}

/** Each share in whole units, or where it has only bounds, the one that is easier or harder to meet. */
function shareCaps(
  { agents, chores, layout }: Problem,
  shares: readonly Share[],
  bound: "easier" | "harder",
): bigint[] {
  return agents.map(({ index }) => {
    const name = layout.agents[index];
    const { maximinShare, shareBounds } = shares.find((share) => share.name === name) ?? {};
    const text = maximinShare ?? (chores === (bound === "harder") ? shareBounds?.lower : shareBounds?.upper);
    const share = parseExact(text, () => name, Number.POSITIVE_INFINITY)?.div(layout.rows[index].unit);
    if (!share) throw refuse.badOption`"shares" has no number for ${quoted(name)}. Give one share an agent.`;
    return chores ? share.n / share.d : -((share.n + share.d - 1n) / share.d);
  });
}
