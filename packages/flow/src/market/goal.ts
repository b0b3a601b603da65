import type { Random } from "@evenhand/core/internal";

/** Raising an agent's rate (+1) relieves her, and lowering it (−1) burdens her. */
export type Side = 1 | -1;

/** A change in penalty below this may be rounding. */
export const HAIR = 1e-6;

/** What a market aims at. It reads the allocation from the market's tally. */
export interface Goal {
  /** How far off the allocation is: 0 once the goal is met. */
  readonly penalty: number;
  /** Whether the allocation will do, should the goal prove out of reach. */
  readonly isAcceptable: boolean;
  /** Takes note of new bundles for these agents. */
  update(agents: readonly number[]): void;
  /** Takes back the last update, once these agents have their bundles back. */
  undo(agents: readonly number[]): void;
  /** How many complaints an agent has (+1), or how many are about her (−1). */
  need(agent: number, side: Side): number;
  /** Someone who needs relief, and perhaps someone whom she envies. */
  complaint(random: Random): { agent: number; envies?: number };
}

export function pick<Entry>(list: readonly Entry[], random: Random): Entry {
  return list[Math.floor(random() * list.length)];
}
