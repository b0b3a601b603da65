import { UnsupportedError } from "./errors.js";
import type { Fraction } from "./exact.js";
import { fraction } from "./exact.js";
import { layoutOf } from "./instance.js";
import type { Layout } from "./layout.js";
import { CANNOT, LEAST, type Row, wholeLevel, ZERO } from "./row.js";
import type { TableInput } from "./table.js";
import { quote } from "./text.js";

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
  const layout = layoutOf(table);
  const ratio = bivaluedRatio(layout);
  return {
    bivalued: ratio !== undefined,
    ...(ratio && { ratio: ratio.toFraction() }),
    personalizedBivalued: layout.rows.every(isTwoValued),
    factored: layout.rows.every((row) => unfactoredCode(row) < 0),
    weaklyLexicographic: layout.rows.every((row) => unlexicographicCode(row) < 0),
    types: agentTypes(layout).map((type) => type.map((agent) => layout.agents[agent])),
  };
}

/** The p of a bivalued table, else `undefined`. A table of orders alone has no p. */
export function bivaluedRatio(layout: Layout): Fraction | undefined {
  if (layout.lexicographic) return undefined;
  let ratio: Fraction | undefined;
  for (const row of layout.rows) {
    if (!isTwoValued(row) || row.counts[CANNOT] > 0 || row.counts[ZERO] > 0) return undefined;
    if (row.levels.length <= LEAST + 1) continue;
    const own = fraction(wholeLevel(row, LEAST + 1), wholeLevel(row, LEAST));
    if (ratio && !ratio.equals(own)) return undefined;
    ratio = own;
  }
  return ratio ?? fraction(2n);
}

/** Whether the row has two positive values at most. */
export function isTwoValued(row: Row): boolean {
  return row.levels.length <= LEAST + 2;
}

/** The first code whose value is no multiple of the one below, or −1. Orders can always be read as factored. */
export function unfactoredCode(row: Row): number {
  if (row.lexicographic) return -1;
  for (let code = LEAST + 1; code < row.levels.length; code++) {
    if (wholeLevel(row, code) % wholeLevel(row, code - 1) !== 0n) return code;
  }
  return -1;
}

/** The first code whose value does not exceed all smaller items together, or −1. */
export function unlexicographicCode(row: Row): number {
  if (row.lexicographic) return -1;
  let below = 0n;
  for (let code = LEAST; code < row.levels.length; code++) {
    const level = wholeLevel(row, code);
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
    a.levels.length === b.levels.length &&
    a.unit.equals(b.unit) &&
    a.levels.every((level, code) => level === b.levels[code] && a.big?.[code] === b.big?.[code]) &&
    a.codes.every((code, item) => code === b.codes[item])
  );
}

/** Maximin shares have no meaning with unequal weights, forbidden pairs or crews. */
export function sharesAreDefined(layout: Layout): boolean {
  return !layout.hasWeights && !layout.hasForbidden && !layout.hasCrews;
}

/** Refuses a table for which maximin shares have no meaning, naming a cell that makes it so. */
export function requireShares(layout: Layout): void {
  if (sharesAreDefined(layout)) return;
  throw new UnsupportedError(
    "not-defined",
    `Maximin shares are not defined for this table: ${obstacleToShares(layout)}. Remove that, or ask for EF1 instead.`,
  );
}

function obstacleToShares({ agents, items, rows, weights, crews, hasWeights, hasCrews }: Layout): string {
  if (hasWeights) {
    const other = weights.findIndex((weight) => weight !== weights[0]);
    return `${quote(agents[0])} and ${quote(agents[other])} have unequal weights`;
  }
  if (hasCrews) return `${quote(items[crews.findIndex((crew) => crew > 1)])} needs a crew`;
  const agent = rows.findIndex((row) => row.counts[CANNOT] > 0);
  return `${quote(agents[agent])} cannot take ${quote(items[rows[agent].codes.indexOf(CANNOT)])}`;
}
