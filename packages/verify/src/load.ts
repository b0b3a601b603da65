import { CANNOT, type Codes, type Row, ZERO } from "@evenhand/core/internal";
import { type Bundle, compare, tally, wholeValue } from "./bundle.js";

/** A bundle in one agent's eyes, with its holder's weight. */
export interface Load {
  readonly bundle: Bundle;
  readonly weight: bigint;
  /** The code at which an item counts that the agent cannot take. */
  readonly cannotAs: number;
  /** The sum of the row's `levels`, which may be rounded. */
  readonly sum: number;
  /** The items that EFX and EF1 drop, once they have been looked for. */
  extremes: { efx: number; ef1: number } | undefined;
}

/** A sum of a million positive terms is off by less than a fifth of this part of itself. */
const MARGIN = 1e-9;

export function weigher(row: Row, cannotAs: number): (bundle: Bundle, weight: bigint) => Load {
  const levels = cannotAs === ZERO ? row.levels : row.levels.with(CANNOT, row.levels[cannotAs]);
  return (bundle, weight) => ({
    bundle,
    weight,
    cannotAs,
    sum: sum(row.codes, levels, bundle),
    extremes: undefined,
  });
}

/** This reads the whole table. Where no count is needed, four terms a turn halve its time. */
function sum(codes: Codes, levels: Float64Array, { items, counts, isSingles }: Bundle): number {
  let total = 0;
  let k = 0;
  for (; isSingles && k + 3 < items.length; k += 4) {
    const first = levels[codes[items[k]]] + levels[codes[items[k + 1]]];
    total += first + (levels[codes[items[k + 2]]] + levels[codes[items[k + 3]]]);
  }
  for (; k < items.length; k++) total += levels[codes[items[k]]] * counts[k];
  return total;
}

/**
 * Whether `heavy`, less one copy with the code `dropped`, is above `light`, each divided by its weight.
 * Floating point answers only when it is exact, or the gap is wider than its error can be.
 */
export function outweighs(row: Row, heavy: Load, dropped: number, light: Load): boolean {
  if (!row.lexicographic) {
    // Weights that are equal cancel. The dropped copy is added on the right, so that no digits do.
    const [up, down] = heavy.weight === light.weight ? [1, 1] : [Number(light.weight), Number(heavy.weight)];
    const left = heavy.sum * up;
    const right = light.sum * down + row.levels[dropped] * up;
    const isExact = row.safe && left + right <= Number.MAX_SAFE_INTEGER;
    if (isExact || Math.abs(left - right) > MARGIN * (left + right)) return left > right;
  }
  const above = tally(row, heavy.bundle, heavy.cannotAs);
  const below = tally(row, light.bundle, light.cannotAs);
  if (dropped > ZERO) above.set(dropped, (above.get(dropped) as number) - 1);
  if (row.lexicographic) return compare(row, above, below) > 0;
  return wholeValue(row, above) * light.weight > wholeValue(row, below) * heavy.weight;
}
