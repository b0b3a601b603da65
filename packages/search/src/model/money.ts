import { type Bound, costRows, isClosedTo, sum } from "@evenhand/core/internal";
import { type Model, rowOf } from "./model.js";
import type { Row } from "./system.js";
import { lesser } from "./whole.js";

/** In the unit of {@link Money}, the items at their greatest ratings and the pot come to this. */
export const SIZE = 10_000;

/** A table's sums of money in floating point. They only steer. */
export interface Money {
  /** What a 1 of the table is. */
  readonly scale: number;
  /** By cell. */
  readonly worths: readonly number[];
  /** By agent: her weight over the least, and her budget, which may be infinite. */
  readonly weights: readonly number[];
  readonly budgets: readonly number[];
  readonly pot: number;
}

export function moneyOf({ layout, m, whole }: Model): Money {
  const lightest = layout.weights.reduce(lesser);
  const units = costRows(layout).map(({ unit }) => unit.valueOf());
  const ratings = whole.map((cost, cell) => -Number(cost) * units[Math.floor(cell / m)]);
  const greatest = layout.mostPlaces.map(
    (places, k) => places * Math.max(...units.map((_, i) => Math.abs(ratings[i * m + k]))),
  );
  const pot = layout.pot?.valueOf() ?? 0;
  const scale = SIZE / (sum(greatest) + Math.abs(pot) || 1);
  return {
    scale,
    worths: ratings.map((rating) => scale * rating),
    weights: layout.weights.map((weight) => Number(weight) / Number(lightest)),
    budgets: units.map((_, i) => scale * (layout.budgets?.[i]?.valueOf() ?? Infinity)),
    pot: scale * pot,
  };
}

/** The cells of an agent's that may be held. */
export function cellsOf({ m, upper }: Model, agent: number): number[] {
  return Array.from({ length: m }, (_, k) => agent * m + k).filter((cell) => upper[cell] > 0);
}

/** The rows that j's bundle must keep for i to be able to hold it. A rule that both have is left out. */
export function rowsToHold(model: Model, i: number, j: number): Row[] {
  const { layout, m, upper } = model;
  const closed = cellsOf(model, j).filter((cell) => isClosedTo(layout, i, cell % m));
  const keyOf = ({ rule, place, min }: Bound): string => `${rule} ${place} ${min}`;
  const his = new Set(layout.boundsOfAgent[j].map(keyOf));
  return [
    ...(closed.length > 0 ? [{ columns: closed, factors: closed.map(() => 1), min: -Infinity, max: 0 }] : []),
    ...layout.boundsOfAgent[i].flatMap((bound) =>
      his.has(keyOf(bound)) ? [] : rowOf(layout, upper, bound, j),
    ),
  ];
}
