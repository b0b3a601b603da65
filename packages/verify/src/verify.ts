import type {
  AgentResult,
  AllocationInput,
  Certificate,
  Portion,
  Properties,
  Share,
  TableInput,
  TradeWitness,
  Verdict,
} from "@evenhand/core";
import { sharesAreDefined } from "@evenhand/core/internal";
import { amount } from "./bundle.js";
import { type Division, divisionOf } from "./division.js";
import { judgeEnvy } from "./envy.js";
import { requireCertificate, requireWitness } from "./evidence.js";
import { knownShare } from "./maximin.js";
import { judgeMms } from "./mms.js";
import { judgeProportion, proportionIsDefined } from "./proportion.js";
import { attempt } from "./untrusted.js";

/** What a solver hands over. None of it is trusted, and what is false or malformed is passed over. */
export interface Evidence {
  po?: Certificate | TradeWitness;
  /** Their splits can show that MMS fails. */
  shares?: readonly Share[];
}

export interface Verification {
  properties: Properties;
  agents: AgentResult[];
  unassigned: Portion[];
}

/**
 * Checks every property of an allocation, exactly and without search. What it cannot decide is `undecided`.
 *
 * @example
 * verify({ values: [[1], [2]] }, [{ agent: "agent 1", item: "item 1" }]).properties.ef1.status; // "holds"
 * @throws an `EvenhandError` for a bad table, or an allocation that is malformed or names a stranger.
 */
export function verify(table: TableInput, allocation: AllocationInput, evidence?: Evidence): Verification {
  const division = divisionOf(table, allocation);
  const { layout, bundles, faults, unassigned } = division;
  const shares = sharesAreDefined(layout) ? layout.agents.map((_, i) => knownShare(layout, i)) : undefined;
  return {
    properties: {
      complete:
        faults.length === 0 ? { status: "holds" } : { status: "fails", witness: { type: "faults", faults } },
      ...judgeEnvy(division),
      ...(proportionIsDefined(layout) && { proportional: judgeProportion(division) }),
      ...(shares && { mms: judgeMms(division, shares, evidence?.shares) }),
      po: judgePareto(division, evidence?.po),
    },
    agents: layout.agents.map((name, i) => ({
      name,
      value: amount(layout.rows[i], bundles[i]),
      ...(shares?.[i] && { maximinShare: shares[i].amount }),
    })),
    unassigned,
  };
}

function judgePareto(division: Division, evidence: Evidence["po"]): Verdict {
  if (evidence?.type === "trade") {
    if (attempt(() => requireWitness(division, "po", evidence)).valid)
      return { status: "fails", witness: evidence };
  } else if (attempt(() => requireCertificate(division, evidence)).valid) {
    return { status: "holds", certificate: evidence };
  }
  return { status: "undecided" };
}
