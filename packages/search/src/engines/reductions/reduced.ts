import type { Model } from "../../model/model.js";
import { ratio } from "../../model/whole.js";

/** An agent's row as the trees read it. */
export interface Agent {
  /** Her part of `model.whole`. */
  readonly exact: readonly bigint[];
  /** By item, small numbers that compare as `exact` does. */
  readonly order: Int32Array;
  /** The size of all her copies together. */
  readonly total: bigint;
  /** `exact` and `total` as floats, which are the same numbers when `margin` is 0. `size` is never 0. */
  readonly cost: Float64Array;
  readonly size: number;
  /** More than the rounding error in any sum of her `cost`. */
  readonly margin: number;
  /** Her weight over the greatest, rounded. */
  readonly weight: number;
  /** By item, the most copies that she holds in any Pareto optimal allocation. */
  readonly most: Int32Array;
  /** Agents of one type have the same weight, and the same row up to scale. */
  readonly type: number;
}

/** A model in which items with equal columns are one, and those that are nothing to everybody are left out. */
export interface ReducedModel extends Model {
  readonly chores: boolean;
  readonly agents: readonly Agent[];
  /** By item: its copies times its crew. */
  readonly places: Int32Array;
}

export function isReduced(model: Model): model is ReducedModel {
  return "agents" in model;
}

/** A sum of an agent's whole units on the scale of her `cost`, never rounded down. */
export function roundedUp({ total, size, margin }: Agent, whole: bigint): number {
  return margin === 0 ? Number(whole) : ratio(whole, total) * size + margin;
}
