import { CANNOT, LEAST, type Row, wholeValue, ZERO } from "../rows/row.js";
import { refuse } from "../support/errors.js";
import { type Fraction, fraction } from "../support/exact.js";
import { quote } from "../support/text.js";
import { type Coverage, type Feature, SIMPLE, uncovered, wordsFor } from "./features.js";
import { layoutFor } from "./instance.js";
import type { Layout } from "./layout.js";
import type { TableInput } from "./table.js";

/** The classes that a table is in. They speak of the items that can be assigned, and count every copy. */
export interface Classes {
  /** Scaled, every row uses only 1 and p, with one p for all. No zero, and no forbidden pair. */
  bivalued: boolean;
  /** The p of a bivalued table; 2 when every row is constant. */
  ratio?: string;
  /** Each row has two positive values at most. */
  personalizedBivalued: boolean;
  /** In each row, every positive value divides the next larger one. */
  factored: boolean;
  /** In each row, each positive item is greater than all smaller items together. */
  weaklyLexicographic: boolean;
  /** The agents, grouped by equal rows. */
  types: string[][];
}

/** Recognises the classes of table for which faster or stronger methods exist. */
export function classify(table: TableInput): Classes {
  const layout = layoutFor(table, SIMPLE, "Classing a table");
  const ratio = bivaluedRatio(layout);
  return {
    bivalued: ratio !== undefined,
    ...(ratio && { ratio: ratio.toFraction() }),
    personalizedBivalued: layout.rows.every(isTwoValued),
    factored: layout.rows.every((row) => firstNonMultiple(row) < 0),
    weaklyLexicographic: layout.rows.every((row) => firstOutweighed(row) < 0),
    types: agentTypes(layout).map((type) => type.map((agent) => layout.agents[agent])),
  };
}

/** The p of a bivalued table, else `undefined`. A table of orders alone has no p. */
export function bivaluedRatio(layout: Layout): Fraction | undefined {
  if (layout.lexicographic) return undefined;
  let ratio: Fraction | undefined;
  for (const row of layout.rows) {
    if (!isTwoValued(row) || row.counts[CANNOT] > 0 || row.counts[ZERO] > 0) return undefined;
    if (row.magnitudes.length <= LEAST + 1) continue;
    const own = fraction(wholeValue(row, LEAST + 1), wholeValue(row, LEAST));
    if (ratio && !ratio.equals(own)) return undefined;
    ratio = own;
  }
  return ratio ?? fraction(2n);
}

/** Whether the row has two positive values at most. */
export function isTwoValued(row: Row): boolean {
  return row.magnitudes.length <= LEAST + 2;
}

/** The first code whose value is no multiple of the one below, or −1. Orders can always be read as factored. */
export function firstNonMultiple(row: Row): number {
  if (row.lexicographic) return -1;
  for (let code = LEAST + 1; code < row.magnitudes.length; code++) {
    if (wholeValue(row, code) % wholeValue(row, code - 1) !== 0n) return code;
  }
  return -1;
}

/** The first code whose value does not exceed all smaller items together, or −1. */
export function firstOutweighed(row: Row): number {
  if (row.lexicographic) return -1;
  let below = 0n;
  for (let code = LEAST; code < row.magnitudes.length; code++) {
    const level = wholeValue(row, code);
    if (level <= below) return code;
    below += level * BigInt(row.counts[code]);
  }
  return -1;
}

/** The agents, grouped by equal rows, in the order of each group's first member. */
export function agentTypes({ rows }: Layout): number[][] {
  const types: number[][] = [];
  const byHash = new Map<number, number[][]>();
  rows.forEach((row, agent) => {
    let hash = 0;
    for (let item = 0; item < row.codes.length; item++)
      hash = (Math.imul(hash, 0x01000193) + row.codes[item]) | 0;
    const candidates = byHash.get(hash) ?? [];
    byHash.set(hash, candidates);
    const type = candidates.find(([first]) => areEqual(rows[first], row));
    if (type) type.push(agent);
    else candidates.push(types[types.push([agent]) - 1]);
  });
  return types;
}

function areEqual(a: Row, b: Row): boolean {
  return (
    a.magnitudes.length === b.magnitudes.length &&
    a.unit.equals(b.unit) &&
    a.magnitudes.every((level, code) => level === b.magnitudes[code] && a.big?.[code] === b.big?.[code]) &&
    a.codes.every((code, item) => code === b.codes[item])
  );
}

/** The tables on which maximin shares have a meaning. */
export const SHARES_COVER: Coverage = ["chores", "goods", "lexicographic"];

export function sharesAreDefined(layout: Layout): boolean {
  return uncovered(SHARES_COVER, layout) === undefined;
}

/** Refuses a table for which maximin shares have no meaning, naming a cell that makes it so. */
export function requireShares(layout: Layout): void {
  if (sharesAreDefined(layout)) return;
  throw refuse.notDefined`Maximin shares are not defined for this table: ${obstacleToShares(layout)}. Change that, or ${layout.lexicographic ? "read the table as numbers or ranks and " : ""}solve it for EF1 instead.`;
}

function obstacleToShares(layout: Layout): string {
  const { agents, items, rows, weights, crews } = layout;
  const feature = uncovered(SHARES_COVER, layout) as Feature;
  if (feature === "weights") {
    const other = weights.findIndex((weight) => weight !== weights[0]);
    return `${quote(agents[0])} and ${quote(agents[other])} have unequal weights`;
  }
  if (feature === "crews") return `${quote(items[crews.findIndex((crew) => crew > 1)])} needs a crew`;
  if (feature !== "forbidden") return `it has ${wordsFor(feature)}`;
  const agent = rows.findIndex((row) => row.counts[CANNOT] > 0);
  return `${quote(agents[agent])} cannot take ${quote(items[rows[agent].codes.indexOf(CANNOT)])}`;
}
