import type { Random } from "@evenhand/core/internal";

/** Raising an agent's rate (+1) relieves her, and lowering it (−1) burdens her. */
export type Side = 1 | -1;

/** What a market aims at. It reads the allocation from the market's tally. */
export interface Goal {
  /** How far off the allocation is: 0 once the goal is met. */
  readonly penalty: number;
  /** Whether the allocation will do, should the goal prove out of reach. */
  readonly isAcceptable: boolean;
  /** Takes note of new bundles for these agents. */
  update(agents: readonly number[]): void;
  /** Whether an agent is in need of relief (+1), or too well off for someone's liking (−1). */
  needs(agent: number, side: Side): boolean;
  /** Someone who needs relief, and perhaps someone whom she envies. */
  complaint(random: Random): { agent: number; envies?: number };
}

export function pick<Entry>(list: readonly Entry[], random: Random): Entry {
  return list[Math.floor(random() * list.length)];
}
