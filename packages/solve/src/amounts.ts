import { type AgentResult, isEvenhandError, type Kind, LIMITS } from "@evenhand/core";
import { type Fraction, parseExact } from "@evenhand/core/internal";

/** A number in a result, which may be a sum over a common denominator. Anything else is `undefined`. */
export function numberOf(amount: unknown): Fraction | undefined {
  try {
    return parseExact(amount, () => "An amount", 3 * LIMITS.denominatorDigits);
  } catch (error) {
    if (isEvenhandError(error)) return undefined;
    throw error;
  }
}

export function isSameAmount(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((count, tier) => count === b[tier]);
  const [first, second] = [numberOf(a), numberOf(b)];
  return first !== undefined && second !== undefined && first.equals(second);
}

/** The range known to hold an agent's share, when it is a number. */
export function shareRange({
  maximinShare,
  shareBounds,
}: Omit<AgentResult, "value">): { lower: Fraction; upper: Fraction } | undefined {
  const lower = numberOf(maximinShare ?? shareBounds?.lower);
  const upper = numberOf(maximinShare ?? shareBounds?.upper);
  return lower && upper && { lower, upper };
}

/** Whether the agent's bundle meets every share within her range. */
export function meetsShare(kind: Kind, agent: AgentResult): boolean {
  const range = shareRange(agent);
  const value = numberOf(agent.value);
  if (!range || !value) return false;
  return kind === "chores" ? value.lte(range.lower) : value.gte(range.upper);
}

/** Value over share for the agent who fares worst. It needs every share as a number, and one above 0. */
export function mmsRatioOf(kind: Kind, agents: readonly AgentResult[]): string | undefined {
  let worst: Fraction | undefined;
  for (const agent of agents) {
    const share = numberOf(agent.maximinShare);
    if (!share) return undefined;
    const ratio = share.n === 0n ? undefined : numberOf(agent.value)?.div(share);
    if (ratio && (!worst || (kind === "chores" ? ratio.gt(worst) : ratio.lt(worst)))) worst = ratio;
  }
  return worst?.toFraction();
}
