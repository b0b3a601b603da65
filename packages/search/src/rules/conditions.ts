import { pastBetween } from "@evenhand/core/internal";
import type { UpperRow } from "../program/exact.js";
import type { Row } from "../program/program.js";
import { floorOf, greatest, sizeOf, together } from "../whole.js";
import { bidsAt, type Model } from "./model.js";
import type { Question } from "./question.js";

/**
 * Limits that every plainly fair allocation keeps: no agent's load, by weight, exceeds what she sees of another's.
 * With `dropsOne` it may, by the largest item of all. For EF without past work, they are the definition.
 */
export function envyLimits({ n, m, layout, whole, upper }: Model, dropsOne: boolean): UpperRow[] {
  const { weights } = layout;
  const limits: UpperRow[] = [];
  for (let i = 0; i < n; i++) {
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
      const max = greatest([floorOf(behind.s * behind.n, behind.d) + (dropsOne ? greatest(factors) : 0n)]);
      limits.push({ columns, factors, max });
    }
  }
  return limits;
}

/**
 * The question for an allocation within `limits` that none of the `dominators` dominates. For each of those, a
 * switch says which load is less than there, or that none is greater.
 */
export function undominated(
  model: Model,
  limits: readonly UpperRow[],
  dominators: readonly bigint[][],
): Question {
  const upper = [...model.upper];
  const rows: Row[] = [...model.rows];
  const escapes: UpperRow[] = [];
  const capIf = (column: number, agent: number, cap: bigint): void => {
    const { columns, factors } = model.loads[agent];
    const most = together(factors.map((factor, k) => greatest([factor]) * BigInt(upper[columns[k]])));
    escapes.push({
      columns: [...columns, column],
      factors: [...factors, sizeOf(most - cap)],
      max: cap + sizeOf(most - cap),
    });
  };
  for (const dominator of dominators) {
    const columns = Array.from({ length: model.n + 1 }, () => upper.push(1) - 1);
    rows.push({ columns, factors: columns.map(() => 1), min: 1, max: Number.POSITIVE_INFINITY });
    dominator.forEach((load, i) => {
      capIf(columns[i], i, load - 1n);
      capIf(columns[model.n], i, load);
    });
  }
  const costs = new Float64Array(upper.length);
  costs.set(bidsAt(model, model.equalRates));
  return { system: { upper, rows }, limits: [...limits, ...escapes], costs };
}
