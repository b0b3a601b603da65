import { pastBetween } from "@evenhand/core/internal";
import { exactSum, type UpperRow } from "./exact.js";
import { type Model, ratedSum } from "./model.js";
import type { Counts, System } from "./system.js";
import { floorOf, greatest, together } from "./whole.js";

/** Is there an allocation that meets all of these? Every engine answers this one kind of question. */
export interface Question {
  /** By agent, the greatest cost that her bundle may have. With `gain`, someone must be below it. */
  readonly caps?: readonly bigint[];
  readonly gain?: boolean;
  /** In the plain sense. An engine only prunes by it, so the caller checks it. */
  readonly envy?: "ef" | "ef1";
  /** It replaces the model's rows, and begins with its columns. */
  readonly system?: System;
  readonly limits?: readonly UpperRow[];
  /** By column: the lower the sum of these, the better an answer. They only steer. */
  readonly costs?: Float64Array;
}

/** What the trees take. */
export type CappedQuestion = Pick<Question, "envy"> & Required<Pick<Question, "caps">>;

/** An allocation, a proof that there is none, or neither. */
export type Answer = Counts | "none" | "unknown";

/** Whether an answer is taken. It may not keep `counts`, which the search goes on changing. */
export type Accept = (counts: Counts, loads: bigint[]) => boolean;

/** All that a question asks beyond its rows and envy. */
export function limitsOf(model: Model, { caps = [], gain, limits = [] }: Question): UpperRow[] {
  const ones = caps.map(() => 1n);
  const gains = gain ? [{ ...ratedSum(model, ones), max: together(caps) - 1n }] : [];
  return [...caps.map((max, i) => ({ ...model.loads[i], max })), ...gains, ...limits];
}

export function isWithin(loads: readonly bigint[], caps: readonly bigint[] = loads): boolean {
  return loads.every((load, i) => load <= caps[i]);
}

/** Whether `loads` is better for someone and worse for nobody. */
export function dominates(loads: readonly bigint[], others: readonly bigint[]): boolean {
  return isWithin(loads, others) && loads.some((load, i) => load < others[i]);
}

export function keepsAll(limits: readonly UpperRow[], counts: Counts): boolean {
  return limits.every((limit) => exactSum(limit, counts) <= limit.max);
}

/**
 * Limits that every plainly fair allocation keeps: no agent's load, by weight, exceeds what she sees of another's.
 * For EF1 it may, by the largest item of all. For EF without past work, they are the definition.
 */
export function envyLimits({ n, m, layout, whole, upper }: Model, envy: Question["envy"]): UpperRow[] {
  const { weights } = layout;
  const limits: UpperRow[] = [];
  for (let i = 0; envy && i < n; i++) {
    const costs = whole.slice(i * m, (i + 1) * m);
    const cellsOf = (holder: number): number[] =>
      [...costs.keys()]
        .map((k) => holder * m + k)
        .filter((cell) => upper[cell] > 0 && costs[cell % m] !== 0n);
    for (let j = 0; j < n; j++) {
      if (j === i) continue;
      const columns = [...cellsOf(i), ...cellsOf(j)];
      const factors = columns.map(
        (cell) => costs[cell % m] * (Math.floor(cell / m) === i ? weights[j] : -weights[i]),
      );
      const past = pastBetween(layout, i, j);
      const behind = past.other.mul(weights[i]).sub(past.own.mul(weights[j]));
      // One with no new chore envies nobody who has no new good, whatever the past. The sum is then at most 0.
      const max = greatest([
        floorOf(behind.s * behind.n, behind.d) + (envy === "ef1" ? greatest(factors) : 0n),
      ]);
      limits.push({ columns, factors, max });
    }
  }
  return limits;
}
