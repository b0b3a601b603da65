import { type Impossibility, outcome, type Result, type Shortage, type Status } from "@evenhand/core";
import { AUDIT, quote, withOnlyRules, withoutWishes } from "@evenhand/core/internal";
import type { Level } from "@evenhand/search";
import { checkShortage } from "@evenhand/verify";
import { numberOf } from "../amounts.js";
import type { Situation } from "../circumstances.js";
import { isEnvyFree, isLegal } from "../grade.js";
import { divide } from "../guarantees.js";
import { isPossibleWithout } from "../remedies.js";
import type { Run } from "../run.js";
import type { Findings } from "./findings.js";
import type { Claims } from "./read.js";
import { isSameData } from "./same.js";

const UNDECIDED = "which could not be decided within the limits.";

/**
 * Checks the claim that the rules, or the guarantee, cannot be met: by its witness, or by solving again. A file of
 * format 1 makes it when a solver's guarantee fails and nothing stopped the work. A confirmed claim joins `truth`.
 */
export async function checkImpossible(
  situation: Situation,
  claims: Claims,
  truth: Result,
  findings: Findings,
): Promise<void> {
  const { falseClaims, unconfirmedClaims } = findings;
  const { impossible, guarantee, method } = claims;
  const implied =
    (guarantee === "ef1" || guarantee === "mms") &&
    guarantee === truth.guarantee &&
    claims.properties?.[guarantee]?.status === "fails" &&
    isLegal(truth.properties) &&
    !claims.stoppedBy &&
    method !== undefined &&
    method !== AUDIT;
  const what: string | undefined = impossible?.what ?? (implied ? "fairness" : undefined);
  if (what === undefined) return;
  if (what !== "rules" && what !== "fairness") {
    unconfirmedClaims.push(
      `The file calls ${quote(what)} impossible, a claim that this version does not know.`,
    );
    return;
  }

  // Wishes make no division impossible.
  const run =
    what === "rules" ? situation.run.with({ table: withoutWishes(situation.run.table) }) : situation.run;
  const said = `The file says that no division ${what === "rules" ? "keeps the rules" : "meets the guarantee"}`;
  const stray = impossible?.rules?.find((rule) => !run.layout.rules[rule]);
  if (stray !== undefined)
    falseClaims.push(`${said}, and blames rule ${stray}, which the table does not have.`);
  if (impossible?.witness) {
    const { witness, rules } = impossible;
    if (witness.type !== "shortage") {
      unconfirmedClaims.push(
        `${said}, by a witness of the type ${quote(witness.type)}, which this version does not know.`,
      );
      return;
    }
    const check = checkShortage(run.table, witness);
    if (!check.valid) falseClaims.push(`${said}, but its witness is not valid. ${check.reason}`);
    else truth.impossible = { what: "rules", witness };
    if (!check.valid || !rules || restsOnlyOn(run, witness, rules)) return;
  }

  // With the file's seed, the search that made the claim is repeated step for step.
  const aim = { guarantee: truth.guarantee === "mms" ? "mms" : "ef1" } as const;
  const again = await divide(run, aim);
  const status = impossibility(what, again);
  if (status === "fails") falseClaims.push(`${said}, but there is one.`);
  if (status === "undecided") unconfirmedClaims.push(`${said}, ${UNDECIDED}`);
  if (status !== "holds") return;
  if (isCloser(again, truth))
    falseClaims.push(`${said} and that none comes closer, but one has the ratio ${again.mmsRatio}.`);
  if (again.impossible) truth.impossible = again.impossible;

  // The rules that it blames must be enough by themselves.
  if (!impossible?.rules || isSameData(impossible.rules, again.impossible?.rules)) return;
  const alone = impossibility(
    what,
    await divide(run.with({ table: withOnlyRules(run.table, impossible.rules) }), aim),
  );
  if (alone === "fails")
    falseClaims.push(`${said}, which is so, but the rules that it blames do not cause that.`);
  if (alone === "undecided") unconfirmedClaims.push(`${said} because of certain rules, ${UNDECIDED}`);
}

/** Tries again each remedy of which a file says whether it works. Those that are confirmed join `truth`. */
export async function checkRemedies(
  run: Run,
  { impossible }: Claims,
  truth: Result,
  findings: Findings,
): Promise<void> {
  for (const { rules, works } of impossible?.remedies ?? []) {
    const real = works === undefined ? undefined : await isPossibleWithout(run, rules);
    const said = `The file says that lifting rule ${rules.slice(0, 5).join(", ")} is ${works ? "" : "not "}enough`;
    if (real === works && truth.impossible)
      truth.impossible.remedies = [...(truth.impossible.remedies ?? []), { rules, works }];
    else if (real === undefined && works !== undefined)
      findings.unconfirmedClaims.push(`${said}, ${UNDECIDED}`);
    else if (real !== works) findings.falseClaims.push(`${said}, but it is${works ? " not" : ""}.`);
  }
}

/** Whether a shortage needs no other rules. It also leans on each that bars someone from an item outright. */
function restsOnlyOn({ layout }: Run, { needs, limits }: Shortage, rules: readonly number[]): boolean {
  const cited = [...needs, ...limits].flatMap(({ rule }) => rule ?? []);
  const barring = layout.bounds.filter(({ per, ofHours, max }) => per === "agent" && (ofHours || max === 0));
  const blamed = new Set(rules);
  return [...cited, ...barring.map(({ rule }) => rule)].every((rule) => blamed.has(rule));
}

/** What a fresh solution says of the claim that the rules, or fairness, cannot be met. */
function impossibility(what: Impossibility["what"], again: Result): Status {
  if (isLegal(again.properties) && (what === "rules" || outcome({ ...again, unassigned: [] }) === "holds"))
    return "fails";
  return again.impossible || !again.stoppedBy ? "holds" : "undecided";
}

function isCloser(again: Result, { mmsRatio, kind }: Result): boolean {
  const [best, own] = [numberOf(again.mmsRatio), numberOf(mmsRatio)];
  return best !== undefined && own !== undefined && (kind === "chores" ? best.lt(own) : best.gt(own));
}

const RISING: readonly (Level | undefined)[] = [undefined, "ef1", "mms", "ef"];
const FOUND: Record<Level, string> = { ef: "an envy-free", mms: "an EF1 and MMS", ef1: "an EF1" };

/** Searches again for the levels that a file says do not exist. */
export async function checkHigher(run: Run, truth: Result, findings: Findings): Promise<void> {
  const said = "The file says that no fairer level exists";
  const own = levelOf(truth);
  if (own === "ef") return;
  const again = run.table.lexicographic ? undefined : await divide(run, { guarantee: "best" });
  const level = again?.properties.po.status === "holds" ? levelOf(again) : undefined;
  const mayBeEqual = own === "ef1" && level === "mms" && truth.properties.mms?.status === "undecided";
  if (level && RISING.indexOf(level) > RISING.indexOf(own) && !mayBeEqual) {
    findings.falseClaims.push(`${said}, but there is ${FOUND[level]} division that is Pareto optimal.`);
  } else if ((again?.higher !== "ruled-out" && !again?.impossible) || mayBeEqual) {
    findings.unconfirmedClaims.push(`${said}, ${UNDECIDED}`);
  }
}

/** The highest level of fairness that a result is known to meet. */
function levelOf({ properties: { ef, ef1, mms } }: Result): Level | undefined {
  if (isEnvyFree(ef)) return "ef";
  if (ef1.status !== "holds") return undefined;
  return mms?.status === "holds" ? "mms" : "ef1";
}
