import type { RatesCertificate } from "@evenhand/core";
import type { Round } from "../effort.js";
import type { Counts } from "../problem.js";
import { exactSum, type UpperRow } from "../program/exact.js";
import type { Answer } from "../query.js";
import { greatest } from "../whole.js";
import { ask } from "./ask.js";
import { certifyCheapest, certifyOptimal } from "./certificate.js";
import type { Context } from "./context.js";
import { bidsAt, loadsIn, ratedSum } from "./model.js";

/** Branch and bound settles a tiny table in fewer steps than a linear program takes to set up. */
const QUICK: Round = { method: "branch", steps: 20_000 };

/** The allocation's certificate, if it has one. Equal rates are preferred while they still steer the search. */
export async function certificateOf(context: Context, counts: Counts): Promise<RatesCertificate | undefined> {
  const { model, proofs, inVain } = context;
  const key = loadsIn(model, counts).join();
  const known = proofs.get(key);
  if (typeof known === "object") return known;
  if (inVain.has(key)) return undefined;
  const triesEqual = context.isSmall || context.rates === model.equalRates;
  const certificate =
    (triesEqual && (await certifyCheapest(context, counts))) || (await certifyOptimal(context, counts));
  if (certificate) proofs.set(key, certificate);
  else if (!context.effort.stoppedBy) inVain.add(key);
  return certificate;
}

/** A legal allocation that dominates `counts`. "none" means Pareto optimal. */
export async function findBetter(context: Context, counts: Counts, round: Round): Promise<Answer> {
  const { model, proofs, rates } = context;
  const loads = loadsIn(model, counts);
  if (proofs.has(loads.join())) return "none";
  // A search that did not finish would go the same way again.
  const attempt = `${round.method} ${round.steps} ${loads}`;
  if (context.inVain.has(attempt)) return "unknown";

  // Nobody's load is greater and their sum is less; so, then, is their sum at any rates.
  const below = (wholeRates: bigint[]): UpperRow => {
    const sum = ratedSum(model, wholeRates);
    return { ...sum, max: exactSum(sum, counts) - 1n };
  };
  const top = greatest(model.sizes.map(({ total }) => total));
  const question = {
    system: model,
    limits: [...loads.map((max, i) => ({ ...model.loads[i], max })), below(loads.map(() => 1n))],
    total: below(
      model.sizes.map(({ total, copies }, i) => (BigInt(Math.ceil(1000 * rates[i] * copies)) * top) / total),
    ),
    costs: bidsAt(model, rates),
  };
  let answer = model.upper.length <= 60 ? await ask(context, question, QUICK) : "unknown";
  if (answer === "unknown" && (await certificateOf(context, counts))) return "none";
  if (answer === "unknown") answer = await ask(context, question, round);
  if (answer === "none") proofs.set(loads.join(), "search");
  if (answer === "unknown" && !context.effort.stoppedBy) context.inVain.add(attempt);
  return answer;
}

/** Follows improvements as far as one round finds them. */
export async function climb(
  context: Context,
  from: Counts,
  round: Round,
): Promise<{ counts: Counts; isOptimal: boolean }> {
  for (let counts = from; ; ) {
    const better = await findBetter(context, counts, round);
    if (typeof better === "string") return { counts, isOptimal: better === "none" };
    counts = better;
  }
}

/** Follows improvements until there is none, or the effort is spent. */
export async function climbToTop(
  context: Context,
  from: Counts,
): Promise<{ counts: Counts; isOptimal: boolean }> {
  let top = { counts: from, isOptimal: false };
  for (const round of context.rounds()) {
    top = await climb(context, top.counts, round);
    if (top.isOptimal) break;
  }
  return top;
}
