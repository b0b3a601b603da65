import {
  type AllocationInput,
  type Assignment,
  type Guarantee,
  isEvenhandError,
  type Result,
  type TableInput,
} from "@evenhand/core";
import {
  assignmentsOf,
  holdingsOf,
  requireShares,
  sharesAreDefined,
  writtenLayoutOf,
} from "@evenhand/core/internal";
import { checkCertificate, checkWitness } from "@evenhand/verify";
import { checkClaims } from "./claims/check.js";
import { type Claims, readClaims } from "./claims/read.js";
import { type Division, grade } from "./grade.js";
import { AUDIT } from "./outcome.js";
import { decidePareto } from "./pareto.js";
import { Run, requireOneOf, type SolveOptions } from "./run.js";
import { findShares } from "./shares.js";

export interface AuditOptions extends SolveOptions {
  /** What `outcome` is to judge. By default a result file's own; else `ef1`, or `mms` for a lexicographic table. */
  guarantee?: Guarantee;
}

/**
 * Reports every property of any allocation, with a witness for each that fails. Of a result file it also
 * checks every claim, and searches again where a claim rests on a search.
 *
 * @example
 * const { properties } = await audit({ values: [[1], [2]] }, [{ agent: "agent 2", item: "item 1" }]);
 * @throws an `EvenhandError` for a bad table or option, or an allocation that is malformed or names a stranger.
 */
export async function audit(
  table: TableInput,
  allocation: AllocationInput,
  options: AuditOptions = {},
): Promise<Result> {
  const run = new Run(table, options);
  const claims = readClaims(allocation);
  const usual = run.layout.lexicographic && sharesAreDefined(run.layout) ? "mms" : "ef1";
  const guarantee = requireOneOf(options.guarantee ?? claims?.guarantee ?? usual, ["ef1", "mms", "po"]);
  if (guarantee === "mms") requireShares(run.layout);
  const written = writtenLayoutOf(run.table);
  const assignments = assignmentsOf(written, holdingsOf(written, allocation));

  const wantsShares = run.isSearchable || guarantee === "mms" || speaksOfShares(claims);
  const { shares, stoppedBy } = wantsShares ? findShares(run, run.timed(1 / 3)) : {};
  const pareto = await judgePareto(run, assignments, claims);
  const result = grade(run, guarantee, {
    method: AUDIT,
    assignments,
    shares,
    po: pareto.po,
    stoppedBy: pareto.stoppedBy ?? stoppedBy,
  });

  const split = claims?.properties?.mms?.witness;
  if (
    result.properties.mms?.status === "undecided" &&
    split &&
    checkWitness(run.table, assignments, "mms", split).valid
  ) {
    result.properties.mms = { status: "fails", witness: split };
  }
  return claims ? { ...result, ...(await checkClaims(run, claims, result)) } : result;
}

function speaksOfShares(claims: Claims | undefined): boolean {
  return (
    claims?.mmsRatio !== undefined ||
    claims?.properties?.mms?.basis !== undefined ||
    claims?.agents?.some((agent) => agent.maximinShare !== undefined || agent.shareBounds) === true
  );
}

/** A file's own certificate or trade is used if it checks out. Otherwise the question is decided afresh. */
async function judgePareto(
  run: Run,
  assignments: Assignment[],
  claims: Claims | undefined,
): Promise<Pick<Division, "po" | "stoppedBy">> {
  const { certificate, witness } = claims?.properties?.po ?? {};
  if (certificate && checkCertificate(run.table, assignments, certificate).valid)
    return { po: { status: "holds", certificate } };
  if (witness && checkWitness(run.table, assignments, "po", witness).valid)
    return { po: { status: "fails", witness } };
  try {
    return await decidePareto(run.withSeed(claims?.seed ?? run.seed), assignments);
  } catch (error) {
    // An allocation that is incomplete or forbidden is reported as such, and is never called Pareto optimal.
    if (isEvenhandError(error) && error.code === "bad-allocation") return {};
    throw error;
  }
}
