import type {
  AllocationInput,
  Assignment,
  Impossibility,
  RatesCertificate,
  TableInput,
} from "@evenhand/core";
import { covers, holdingsOf, isSmall, quoted, refuse } from "@evenhand/core/internal";
import type { Remarks, SearchOptions } from "./effort.js";
import type { Counts } from "./problem.js";
import { keeps } from "./program/program.js";
import { ROUND_ROBIN_COVERS, takeTurns } from "./round-robin.js";
import { fewestRules } from "./rules/conflicts.js";
import { Context } from "./rules/context.js";
import { certificateOf, climbToTop } from "./rules/dominance.js";
import { pursueFairness } from "./rules/fair.js";
import type { Entry, Grade, Incumbents } from "./rules/incumbents.js";
import { findLegal } from "./rules/legal.js";
import { countsIn } from "./rules/model.js";
import { loweredTo } from "./rules/slack.js";
import { NAMING_STEPS, unmet } from "./rules/unmet.js";

export interface RulesOptions extends SearchOptions {
  /** `best` goes on from EF1 to EFX and EF, on tables of up to 20 agents and 600 cells. */
  guarantee?: "ef1" | "best";
  /** An allocation to try first. It need not be fair, and is passed over unless it is legal. */
  start?: AllocationInput;
}

export interface FoundUnderRules extends Remarks {
  /** Legal if any allocation was found to be. Otherwise they break no maximum, and fill as much as could be. */
  assignments: Assignment[];
  method: "search" | "double-round-robin";
  /** What Pareto optimality among legal allocations rests on. */
  po: "certificate" | "search" | "undecided";
  certificate?: RatesCertificate;
  /** With "plain" or "excused", the allocation is EF1 within the rules. */
  envy: "plain" | "excused" | "remains";
  /** Present when it is that, and proved Pareto optimal too. */
  level?: "ef" | "efx" | "ef1";
  /** For `best`, below the top level: what is known of EF + PO. */
  higher?: "ruled-out" | "not-found";
  impossible?: Impossibility;
}

const OPTIONS = ["guarantee", "start"];
const ENVY = { ef: "plain", efx: "plain", plain: "plain", excused: "excused", envious: "remains" } as const;

/**
 * Finds a legal allocation that is EF1 within the rules, plainly if it can be, and Pareto optimal among legal ones;
 * or shows that there is none, and gives the nearest that it has. It takes rules, hours, times, mixed signs and
 * past work.
 *
 * @example
 * await searchUnderRules({ values: [[1, 2], [1, null]], rules: [{ max: 1 }] });
 */
export async function searchUnderRules(
  table: TableInput,
  options: RulesOptions = {},
): Promise<FoundUnderRules> {
  const { guarantee = "ef1", start } = options;
  if (guarantee !== "ef1" && guarantee !== "best")
    throw refuse.badOption`The guarantee is ${quoted(guarantee)}. Give ef1 or best.`;
  const context = Context.of(table, options, "searching for a fair division within the rules");
  const { model, effort } = context;
  const given = start && countsIn(model, holdingsOf(model.layout, start));
  const first = given && keeps(model, given) ? given : undefined;

  const legality = first ? { counts: first } : await findLegal(context);
  if (!legality.counts) {
    const { counts, isFullest, impossible } = await unmet(context, legality);
    const part = context.on(loweredTo(model, counts)).aside("evening out what was filled", NAMING_STEPS);
    const { incumbents } = await pursueFairness(part, "plain", counts);
    const entry = incumbents.best ?? incumbents.unproved[0] ?? incumbents.nearest ?? incumbents.judge(counts);
    return {
      ...described(context, entry),
      ...(impossible && { impossible }),
      ...effort.remarks(table, isFullest && impossible !== undefined, OPTIONS),
    };
  }

  const aimsHigh = guarantee === "best" && isSmall(model);
  const { incumbents, ruledOut } = await pursueFairness(
    context,
    aimsHigh ? "ef" : "plain",
    legality.counts,
    first,
  );
  const { best } = incumbents;
  if (best) {
    const isRuledOut = ruledOut !== undefined;
    const higher = guarantee === "best" && best.grade !== "ef";
    return {
      ...described(context, best),
      ...(await proofOf(context, best.counts)),
      level: best.grade === "ef" || best.grade === "efx" ? best.grade : "ef1",
      ...(higher && { higher: isRuledOut ? "ruled-out" : "not-found" }),
      ...effort.remarks(table, !(aimsHigh && higher) || isRuledOut, OPTIONS),
    };
  }
  const found = await nearestToFair(context, incumbents, legality.counts, ruledOut);
  return {
    ...found,
    ...effort.remarks(table, found.impossible !== undefined || found.level !== undefined, OPTIONS),
  };
}

/** When no allocation is known to be both: a fair one if it may yet be optimal, or else an optimal one. */
async function nearestToFair(
  context: Context,
  incumbents: Incumbents,
  legal: Counts,
  ruledOut: Grade | undefined,
): Promise<FoundUnderRules> {
  const { model } = context;
  if (incumbents.unproved.length > 0) return described(context, incumbents.unproved[0]);
  if (ruledOut !== "excused" && covers(ROUND_ROBIN_COVERS, model.layout)) {
    const turns = incumbents.judge(countsIn(model, takeTurns(model.layout)));
    return { ...described(context, turns), method: "double-round-robin" };
  }
  const top = await climbToTop(
    context.aside("searching for a trade that helps"),
    incumbents.nearest?.counts ?? legal,
  );
  const entry = incumbents.judge(top.counts);
  const found = { ...described(context, entry), ...(top.isOptimal && (await proofOf(context, top.counts))) };
  if (ruledOut !== "excused")
    return top.isOptimal && entry.grade !== "envious" ? { ...found, level: "ef1" } : found;

  const rules = await fewestRules(
    context.aside("looking for the rules that force envy", NAMING_STEPS),
    async (part) => {
      const { counts } = await findLegal(part);
      return counts !== undefined && (await pursueFairness(part, "excused", counts)).ruledOut === "excused";
    },
  );
  return { ...found, impossible: { what: "fairness", basis: "search", rules } };
}

function described(context: Context, { counts, grade }: Entry): FoundUnderRules {
  return { assignments: context.assignments(counts), method: "search", po: "undecided", envy: ENVY[grade] };
}

/** For an allocation that is known to be Pareto optimal. */
async function proofOf(
  context: Context,
  counts: Counts,
): Promise<Pick<FoundUnderRules, "po" | "certificate">> {
  const certificate = await certificateOf(context.aside("looking for a certificate"), counts);
  return certificate ? { po: "certificate", certificate } : { po: "search" };
}
