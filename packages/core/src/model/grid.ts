import type { Portion } from "../allocations/allocation.js";
import { finishRow } from "../rows/finish.js";
import type { PackedRow } from "../rows/pool.js";
import type { Row } from "../rows/row.js";
import { type Fraction, inCommonUnit } from "../support/exact.js";
import type { Kind } from "./ratings.js";

/** A table's agents, items and ratings, by index: agents are 0…n−1 and items 0…m−1. */
export interface Grid {
  readonly kind: Kind;
  readonly lexicographic: boolean;
  readonly n: number;
  readonly m: number;
  readonly agents: readonly string[];
  readonly items: readonly string[];
  readonly rows: readonly Row[];
  /** Coprime whole numbers, so all 1 when the weights are equal. As written, they are these × `weightUnit`. */
  readonly weights: readonly bigint[];
  readonly weightUnit: Fraction;
  /** An item has `quantity × crew` places, and an agent may hold `quantity` of them. */
  readonly quantities: Int32Array;
  /** With a crew range, the least crew. */
  readonly crews: Int32Array;
  /** The sum of the quantities. */
  readonly copies: number;
  /** The table's items that this layout leaves out, each with its quantity. */
  readonly leftOut: readonly Portion[];
}

/** A validated table whose rows are packed. */
export interface GridParts
  extends Pick<Grid, "kind" | "lexicographic" | "agents" | "items" | "quantities" | "crews"> {
  rows: readonly PackedRow[];
  weights: readonly Fraction[];
}

export function gridOf(parts: GridParts, leftOut: readonly Portion[] = []): Grid {
  const weights = inCommonUnit(parts.weights, () => "The weights");
  return {
    ...parts,
    n: parts.agents.length,
    m: parts.items.length,
    rows: parts.rows.map((row, agent) => finishRow(row, parts.agents[agent], parts)),
    weights: weights.whole,
    weightUnit: weights.unit,
    copies: parts.quantities.reduce((sum, quantity) => sum + quantity, 0),
    leftOut,
  };
}
