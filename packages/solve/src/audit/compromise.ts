import type { Compromise, Result } from "@evenhand/core";
import { type Appraisal, compareAppraisals, exactOf, holdingsOf } from "@evenhand/core/internal";
import { isSameAmount } from "../amounts.js";
import { isLegal } from "../grade.js";
import { divide } from "../guarantees.js";
import { loadMoney } from "../lazy.js";
import { withoutBudgets } from "../pareto.js";
import type { Run } from "../run.js";
import type { Findings } from "./findings.js";
import { isSameData } from "./same.js";

/**
 * Solves a table with payments again, to learn what budgets or shares cost. That joins `truth`, and a file's own
 * account of it is checked.
 */
export async function checkCompromise(
  run: Run,
  claim: Compromise | undefined,
  truth: Result,
  { falseClaims, unconfirmedClaims }: Findings,
): Promise<void> {
  const { layout } = run;
  const { features } = layout;
  const { complete, ef, po, rules } = truth.properties;
  const isMet = [complete, ef, po, rules ?? po].every(({ status }) => status === "holds");
  const mayCost =
    features.has("budgets") ||
    features.has("weights") ||
    [...layout.bounds, ...layout.patterns].some(({ per }) => per !== "agent");
  const isDue = features.has("money") && mayCost && (claim || !isMet);
  const again = isDue ? await divide(run, { guarantee: "ef1" }) : undefined;
  const real = again?.compromise;
  if (real) truth.compromise = real;
  if (!claim) return;

  const said = "The file says that budgets or shares";
  const isPaid = isLegal({ ...truth.properties, rules: undefined }) && again?.agents[0].payment !== undefined;
  if (!again || !isPaid) {
    falseClaims.push(`${said} force a compromise, but this table or division has none.`);
    return;
  }
  const { appraiser } = await loadMoney();
  const appraise = (each: Run, { assignments }: Result): Appraisal | undefined =>
    appraiser(each.table)(holdingsOf(layout, assignments));
  const [ownWorth, otherWorth] = [truth, again].map(
    (each) => (appraise(withoutBudgets(run), each) as Appraisal).worth,
  );
  const cost = otherWorth
    .add(exactOf(real?.cost ?? "0"))
    .sub(ownWorth)
    .toFraction();
  if (!isSameAmount(claim.cost, cost))
    falseClaims.push(`${said} cost ${claim.cost} of worth, but its division gives up ${cost}.`);

  const [own, other] = [truth, again].map((each) => appraise(run, each));
  const isOwn = own?.payments.every((payment, i) =>
    isSameAmount(truth.agents[i].payment, payment.toFraction()),
  );
  if (claim.basis) {
    if (!own || !isOwn) falseClaims.push(`${said} allow no better, but other payments for its division are.`);
    else if (other && compareAppraisals({ ...other, worst: own.worst }, own) > 0)
      falseClaims.push(
        `${said} allow no better, but there is a division with less envy, or with more worth.`,
      );
    else if (!real?.basis)
      unconfirmedClaims.push(`${said} allow no better, which could not be decided within the limits.`);
  }
  if (!isSameData([claim.binding, claim.enough], [real?.binding ?? [], real?.enough]))
    unconfirmedClaims.push(
      "The file says which budgets bind, and which would be enough. Solving again gave other figures.",
    );
}
