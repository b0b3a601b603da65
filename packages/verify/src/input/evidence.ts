import type { AgentResult, Certificate, Rate, Share, TradeWitness } from "@evenhand/core";

export type Payments = readonly Pick<AgentResult, "name" | "payment">[];

/** A certificate, a list of rates, or anything that has one, such as what a market returns. */
export type CertificateInput = Certificate | readonly Rate[] | { rates: readonly Rate[] };

/** What a solver hands over. None of it is trusted, and what is false or malformed is passed over. */
export interface Evidence {
  po?: CertificateInput | TradeWitness;
  /** Their splits can show that MMS fails. */
  shares?: readonly Share[];
  /** For a table with payments: what each agent receives. */
  payments?: Payments;
  /** Refuses a field that would not be used, where `notes` would only name it. */
  strict?: boolean;
}

interface Proof {
  certificate?: Certificate;
  witness?: TradeWitness;
}

/** The evidence in what a package returned, wherever that package puts it. */
export function evidenceIn(allocation: unknown): Evidence {
  const { properties, po, certificate, rates, agents } = (allocation ?? {}) as Proof & {
    properties?: { po?: Proof };
    po?: Proof;
    rates?: Rate[];
    agents?: Payments;
  };
  const verdict = properties?.po ?? po;
  return { po: verdict?.certificate ?? verdict?.witness ?? certificate ?? rates, payments: agents };
}

/** Gives bare rates their type. Anything else is left for the check to judge. */
export function asCertificate(input: unknown): unknown {
  if (Array.isArray(input)) return { type: "rates", rates: input };
  const { type, rates, multipliers } = (input ?? {}) as Record<string, unknown>;
  return type === undefined && rates
    ? { type: "rates", rates, ...(multipliers ? { multipliers } : {}) }
    : input;
}
