import type { Assignment, Compromise } from "@evenhand/core";
import {
  type Appraisal,
  compareAppraisals,
  type Eased,
  type Fraction,
  holdingsOf,
  isBudget,
  Tally,
} from "@evenhand/core/internal";
import type { Settled } from "@evenhand/search";
import { MONEY, RULES } from "../coverage.js";
import type { Proposal } from "../grade.js";
import { loadMoney, loadSearch } from "../lazy.js";
import { tradeWithinBudgets, withoutBudgets } from "../pareto.js";
import type { Run } from "../run.js";
import type { Method } from "./method.js";

/** The steps of a search, by what it eases; and of one that only chooses among the best divisions. */
const STEPS = { envy: 56_000_000, budgets: 24_000_000, tie: 10_000_000 };

/**
 * Adds payments to the cheapest division, or puts another in its place where they cannot remove envy.
 *
 * 1. Without budgets, take the best division: by least envy, then greatest worth, then the worst off.
 * 2. If its payments break a budget, take the best within the budgets.
 * 3. If envy remains, find the least sum by which all budgets would have to grow.
 */
export const payments: Method = {
  covers: [...RULES, ...MONEY],
  async run(run, _, cheapest) {
    const { layout } = run;
    const holdings = cheapest && holdingsOf(layout, cheapest.assignments);
    if (!holdings || !new Tally(layout, holdings).isLegal()) return undefined;
    const { agents, budgets = [] } = layout;
    const beyondBudgets = (appraisal?: Appraisal): [name: string, pays: string][] =>
      (appraisal?.payments ?? []).flatMap((payment, i) =>
        budgets[i]?.lt(payment.neg()) ? [[agents[i], payment.neg().toFraction()]] : [],
      );

    const unlimited = withoutBudgets(run);
    const { worth } = (await loadMoney()).appraiser(unlimited.table)(holdings) as Appraisal;
    const top = cheapest.po && worth;
    const free = await settle(unlimited, cheapest.assignments, "envy", top);
    const binding = beyondBudgets(free.appraisal).map(([name, wouldPay]) => ({ name, wouldPay }));
    const kept = binding.length > 0 ? await settle(run, free.assignments, "envy", top) : free;
    const isMet = kept.appraisal?.slack.equals(0) === true;
    const mayBeEnough = !isMet && free.appraisal?.slack.equals(0);
    const eased = mayBeEnough ? await settle(run, free.assignments, "budgets", top) : undefined;

    // Where the budgets together are less than the rent, no division keeps them.
    const { assignments, appraisal } = kept.appraisal ? kept : (eased ?? free);
    const chosen = appraisal as Appraisal;
    const paid = chosen.payments.map((payment, i) => ({ name: agents[i], payment: payment.toFraction() }));
    const cost = worth.sub(chosen.worth);
    const enough = beyondBudgets(eased?.appraisal).map(([name, budget]) => ({ name, budget }));
    const isProved = top !== undefined && kept.isBest && kept.appraisal !== undefined;
    const compromise: Compromise = {
      cost: cost.gt(0) ? cost.toFraction() : "0",
      ...(isProved && { basis: "search" }),
      binding,
      ...(enough.length > 0 && { enough }),
    };
    const isFree = isMet && cost.lte(0) && chosen.worst.equals((free.appraisal as Appraisal).worst);
    return {
      ...(assignments === cheapest.assignments ? cheapest : { ...cheapest, method: "search", assignments }),
      ...(cost.gt(0) && (await tradeWithinBudgets(run, assignments, paid, cheapest.assignments))),
      payments: paid,
      ...(!isFree && { compromise }),
      ...(!isMet && whyUnmet(run, kept)),
    };
  },
};

/** The best division that can be found from a start. A search is spared where none can be better. */
async function settle(
  run: Run,
  start: Assignment[],
  eased: Eased,
  top: Fraction | undefined,
): Promise<Settled> {
  const { table, layout } = run;
  const appraise = (await loadMoney()).appraiser(table, eased);
  const appraisal = appraise(holdingsOf(layout, start));
  const isBest = appraisal?.slack.equals(0) === true && appraisal.worth.equals(top ?? appraisal.worth);
  const isHopeless = !appraisal && eased === "envy";
  if (isHopeless || !run.isLinear || (isBest && !mayTie(run, appraisal)))
    return { assignments: start, appraisal, isBest, needsSlack: isHopeless };
  const options = run.searching(1 / 2, isBest ? STEPS.tie : STEPS[eased]);
  const found = run.noted(
    await (await loadSearch()).settleBySearch(table, start, { ...options, eased, appraise, top }),
  );
  const isSame = found.appraisal && appraisal && compareAppraisals(found.appraisal, appraisal) === 0;
  return isSame ? { ...found, assignments: start } : found;
}

/**
 * Whether another division of the greatest worth may serve the worst off better, and is worth looking for. None does if
 * all are as well off as each other. Nor if each takes one room and could take any: the same rents then serve them all.
 */
function mayTie({ layout, isSmall }: Run, { worth, worst }: Appraisal): boolean {
  const { weights, pot = 0, rules, features } = layout;
  const isPlainRent =
    rules.length > 0 &&
    rules.every(({ origin }) => origin === "rent") &&
    !features.has("forbidden") &&
    !features.has("weights");
  return isSmall && !isPlainRent && worst.mul(weights.reduce((a, b) => a + b)).lt(worth.add(pot));
}

function whyUnmet(
  { layout }: Run,
  { appraisal, needsSlack, stoppedBy = "steps" }: Settled,
): Pick<Proposal, "impossible" | "stoppedBy"> {
  if (!needsSlack) return { stoppedBy };
  const rules = [...layout.rules.keys()].filter((rule) => isBudget(layout.rules[rule]));
  return {
    impossible: appraisal ? { what: "fairness", basis: "search" } : { what: "rules", basis: "search", rules },
  };
}
