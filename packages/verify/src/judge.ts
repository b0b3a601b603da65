import type {
  AgentResult,
  BrokenRule,
  Certificate,
  Gap,
  Portion,
  Properties,
  TradeWitness,
  Verdict,
  Witness,
} from "@evenhand/core";
import { uncovered } from "@evenhand/core/internal";
import { extrasOf, readCertificate, requireWitness } from "./claims.js";
import { asCertificate, type Evidence } from "./input/evidence.js";
import { amountOf } from "./input/ratings.js";
import type { Submission } from "./input/submission.js";
import { attempt } from "./input/untrusted.js";
import { findFaults } from "./properties/complete.js";
import { judgeEnvy } from "./properties/envy.js";
import { judgeMms, MMS_COVERS } from "./properties/mms.js";
import { overspent, readPayments } from "./properties/payments.js";
import { judgeProportion, PROPORTION_COVERS } from "./properties/proportion.js";
import { findBreaches, findUnmet } from "./properties/rules.js";
import type { Scans } from "./scans.js";

export interface Verification {
  properties: Properties;
  agents: AgentResult[];
  unassigned: Portion[];
  /** If the table has wishes: each way in which one is not met. The others count as rules. */
  unmet?: BrokenRule[];
  /** The fields and options that were not used, each as a sentence. */
  notes?: string[];
}

/** Judges each property that covers the table. */
export function judge(submission: Submission, evidence: Evidence, scans: Scans): Verification {
  const { table, own } = submission;
  const { faults, unassigned } = findFaults(submission);
  const hasBudgets = table.features.has("budgets");
  const shares = uncovered(MMS_COVERS, table) ? undefined : table.agents.map((_, i) => scans.share(table, i));

  // Without payments that add up, a table with money has no outcome whose envy could be judged.
  let envy: Pick<Properties, "ef" | "efx" | "ef1"> = { ef: undecided(), efx: undecided(), ef1: undecided() };
  let beyondBudgets: BrokenRule[] = [];
  const { valid: isSettled } = attempt(() => {
    if (hasBudgets) beyondBudgets = overspent(submission, readPayments(submission, evidence.payments));
    envy = judgeEnvy(submission, scans.pairs, extrasOf(submission, evidence.payments));
  });
  const payments = new Map(
    isSettled && table.features.has("money")
      ? evidence.payments?.map(({ name, payment }) => [name, payment])
      : [],
  );
  const broken = [...findBreaches(submission), ...beyondBudgets];
  const isOpen = hasBudgets && !isSettled && broken.length === 0;
  const rules = isOpen ? undecided() : failsIf(broken.length > 0, { type: "rules", broken });
  return {
    properties: {
      complete: failsIf(faults.length > 0, { type: "faults", faults }),
      ...((hasBudgets || table.features.has("rules")) && { rules }),
      ...envy,
      ...(!uncovered(PROPORTION_COVERS, table) && { proportional: judgeProportion(submission) }),
      ...(shares && { mms: judgeMms(submission, shares, evidence.shares) }),
      po: isSettled && beyondBudgets.length === 0 ? judgePareto(submission, evidence, scans) : undecided(),
    },
    agents: table.agents.map((name, i) => ({
      name,
      value: amountOf(table, i, own[i]),
      ...(shares?.[i] && { maximinShare: amountOf(table, i, shares[i]) }),
      ...(payments.has(name) && { payment: String(payments.get(name)) }),
    })),
    unassigned,
    ...(table.features.has("wishes") && { unmet: findUnmet(submission) }),
  };
}

function judgePareto(submission: Submission, { po, payments }: Evidence, scans: Scans): Verdict {
  const evidence = asCertificate(po);
  let gap: Gap | undefined;
  const { valid } = attempt(() => {
    gap = readCertificate(submission, evidence, scans);
  });
  if (valid)
    return gap ? { status: "undecided", gap } : { status: "holds", certificate: evidence as Certificate };
  if (attempt(() => requireWitness(submission, "po", evidence, payments)).valid)
    return { status: "fails", witness: evidence as TradeWitness };
  return undecided();
}

function failsIf(fails: boolean, witness: Witness): Verdict {
  return fails ? { status: "fails", witness } : { status: "holds" };
}

function undecided(): Verdict {
  return { status: "undecided" };
}
