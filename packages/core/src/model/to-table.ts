import { CANNOT, inTableUnits, type Row, wholeValues } from "../rows/row.js";
import type { Fraction } from "../support/exact.js";
import type { Terms } from "../terms/index.js";
import { contentsOf } from "./instance.js";
import type { Ratings } from "./ratings.js";
import type { TableInput } from "./table.js";

/**
 * The plain table of an instance, with its terms and every other field filled in. Utilities come back as costs.
 *
 * @param options `about` also gives the words with which reports speak of the table.
 */
export function toTable(input: TableInput, options: { about?: boolean } = {}): Required<Ratings> & Terms {
  const { written: layout, terms } = contentsOf(input);
  const { about: _, ...binding } = terms;
  return {
    kind: layout.kind,
    agents: [...layout.agents],
    items: [...layout.items],
    values: layout.rows.map(plainRow),
    weights: layout.weights.map((weight) => plainNumber(layout.weightUnit.mul(weight))),
    quantities: [...layout.quantities],
    crews: Array.from(layout.crews, (crew) => Math.max(crew, 1)),
    lexicographic: layout.lexicographic,
    ...(options.about ? terms : binding),
  };
}

function plainRow(row: Row): (number | string | null)[] {
  const byCode = (sign: bigint): ArrayLike<number | string> =>
    row.lexicographic
      ? row.magnitudes
      : wholeValues(row).map((whole) => plainNumber(inTableUnits(row, sign * whole)));
  const [above, below] = [byCode(1n), row.signs ? byCode(-1n) : []];
  return Array.from(row.codes, (code, item) =>
    code === CANNOT ? null : (row.signs?.[item] === -1 ? below : above)[code],
  );
}

/** A JS number where that is exact. Otherwise the shorter of quotient and decimal, to stay within the digit limit. */
function plainNumber(value: Fraction): number | string {
  const quotient = value.toFraction();
  const places = value.d.toString(2).length;
  if (10n ** BigInt(places) % value.d !== 0n) return quotient;
  const decimal = value.toString(places + 1);
  if (String(Number(decimal)) === decimal) return Number(decimal);
  return decimal.replace(/^0/, "").length <= quotient.length ? decimal : quotient;
}
