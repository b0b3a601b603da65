import type { AgentResult, Certificate, Gap, Rate, Share, TradeWitness } from "@evenhand/core";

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
  gap?: Gap;
}

/** The evidence in what a package returned, wherever that package puts it. */
export function evidenceIn(allocation: unknown): Evidence {
  const { properties, po, certificate, bound, rates, agents } = (allocation ?? {}) as Proof & {
    properties?: { po?: Proof };
    po?: Proof;
    bound?: Certificate;
    rates?: Rate[];
    agents?: Payments;
  };
  const proof = properties?.po ?? po;
  const own = certificate ?? bound ?? rates;
  return { po: proof?.certificate ?? proof?.witness ?? proof?.gap?.certificate ?? own, payments: agents };
}

/** Gives bare rates their type. Anything else is left for the check to judge. */
export function asCertificate(input: unknown): unknown {
  if (Array.isArray(input)) return { type: "rates", rates: input };
  const { type, rates, multipliers } = (input ?? {}) as Record<string, unknown>;
  return type === undefined && rates
    ? { type: "rates", rates, ...(multipliers ? { multipliers } : {}) }
    : input;
}
