import type {
  AgentResult,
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
import { judgeProportion, PROPORTION_COVERS } from "./properties/proportion.js";
import { findBreaches } from "./properties/rules.js";
import type { Scans } from "./scans.js";

export interface Verification {
  properties: Properties;
  agents: AgentResult[];
  unassigned: Portion[];
  /** The fields and options that were not used, each as a sentence. */
  notes?: string[];
}

/** Judges each property that covers the table. */
export function judge(submission: Submission, evidence: Evidence, scans: Scans): Verification {
  const { table, own } = submission;
  const { faults, unassigned } = findFaults(submission);
  const broken = findBreaches(submission);
  const shares = uncovered(MMS_COVERS, table) ? undefined : table.agents.map((_, i) => scans.share(table, i));

  // Without payments that add up, a table with money has no outcome whose envy could be judged.
  let envy: Pick<Properties, "ef" | "efx" | "ef1"> = { ef: undecided(), efx: undecided(), ef1: undecided() };
  const { valid: isSettled } = attempt(() => {
    envy = judgeEnvy(submission, scans.pairs, extrasOf(submission, evidence.payments));
  });
  const payments = new Map(
    isSettled && table.features.has("money")
      ? evidence.payments?.map(({ name, payment }) => [name, payment])
      : [],
  );
  return {
    properties: {
      complete: failsIf(faults.length > 0, { type: "faults", faults }),
      ...(table.features.has("rules") && { rules: failsIf(broken.length > 0, { type: "rules", broken }) }),
      ...envy,
      ...(!uncovered(PROPORTION_COVERS, table) && { proportional: judgeProportion(submission) }),
      ...(shares && { mms: judgeMms(submission, shares, evidence.shares) }),
      po: isSettled ? judgePareto(submission, asCertificate(evidence.po), scans) : undecided(),
    },
    agents: table.agents.map((name, i) => ({
      name,
      value: amountOf(table, i, own[i]),
      ...(shares?.[i] && { maximinShare: amountOf(table, i, shares[i]) }),
      ...(payments.has(name) && { payment: String(payments.get(name)) }),
    })),
    unassigned,
  };
}

function judgePareto(submission: Submission, evidence: unknown, scans: Scans): Verdict {
  let gap: Gap | undefined;
  const { valid } = attempt(() => {
    gap = readCertificate(submission, evidence, scans);
  });
  if (valid)
    return gap ? { status: "undecided", gap } : { status: "holds", certificate: evidence as Certificate };
  if (attempt(() => requireWitness(submission, "po", evidence)).valid)
    return { status: "fails", witness: evidence as TradeWitness };
  return undecided();
}

function failsIf(fails: boolean, witness: Witness): Verdict {
  return fails ? { status: "fails", witness } : { status: "holds" };
}

function undecided(): Verdict {
  return { status: "undecided" };
}
