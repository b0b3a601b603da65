import type { Portion } from "./allocation.js";
import type { Fraction } from "./exact.js";
import { fraction, inCommonUnit } from "./exact.js";
import type { PackedRow } from "./pool.js";
import { allocateCodes, CANNOT, LEAST, type Row } from "./row.js";
import type { Kind } from "./table.js";
import { quote } from "./text.js";

/** A table as algorithms read it: agents are 0…n−1 and items 0…m−1. Never write to one. */
export interface Layout {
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
  readonly crews: Int32Array;
  /** The sum of the quantities. */
  readonly copies: number;
  readonly hasWeights: boolean;
  readonly hasCrews: boolean;
  readonly hasForbidden: boolean;
  /** The table's items that this layout leaves out, each with its quantity. */
  readonly leftOut: readonly Portion[];
}

/** A validated table whose rows are packed. */
export interface LayoutParts
  extends Pick<Layout, "kind" | "lexicographic" | "agents" | "items" | "quantities" | "crews"> {
  rows: readonly PackedRow[];
  weights: readonly Fraction[];
}

/** Lays out a table with all its items. */
export function layOut(parts: LayoutParts, leftOut: readonly Portion[] = []): Layout {
  const rows = parts.rows.map((row, agent) => finishRow(row, agent, parts));
  const weights = inCommonUnit(parts.weights, () => "The weights");
  return {
    ...parts,
    n: parts.agents.length,
    m: parts.items.length,
    rows,
    weights: weights.whole,
    weightUnit: weights.unit,
    copies: parts.quantities.reduce((sum, quantity) => sum + quantity, 0),
    hasWeights: weights.whole.some((weight) => weight !== 1n),
    hasCrews: parts.crews.some((crew) => crew > 1),
    hasForbidden: rows.some((row) => row.counts[CANNOT] > 0),
    leftOut,
  };
}

/** Lays out only the items that can be assigned: those with a copy, and enough agents who may take it. */
export function layOutAssignable(parts: LayoutParts, written: Layout): Layout {
  const able = new Int32Array(written.m).fill(written.n);
  for (const { codes, counts } of written.rows) {
    if (counts[CANNOT] === 0) continue;
    for (let item = 0; item < codes.length; item++) if (codes[item] === CANNOT) able[item]--;
  }
  const kept: number[] = [];
  const leftOut: Portion[] = [];
  parts.quantities.forEach((count, item) => {
    if (count > 0 && able[item] >= parts.crews[item]) kept.push(item);
    else leftOut.push({ item: parts.items[item], count });
  });
  if (leftOut.length === 0) return written;
  return layOut(
    {
      ...parts,
      items: kept.map((item) => parts.items[item]),
      quantities: Int32Array.from(kept, (item) => parts.quantities[item]),
      crews: Int32Array.from(kept, (item) => parts.crews[item]),
      rows: parts.rows.map((row) => keepItems(row, kept)),
    },
    leftOut,
  );
}

/** What every solver lists as `unassigned`: the copies that too few agents may take. */
export function unassignable(layout: Layout): Portion[] {
  return layout.leftOut.filter(({ count }) => count > 0).map((portion) => ({ ...portion }));
}

function keepItems(row: PackedRow, kept: readonly number[]): PackedRow {
  const used = new Uint8Array(LEAST + row.values.length).fill(1, 0, LEAST);
  for (const item of kept) used[row.codes[item]] = 1;
  let size = 0;
  const recoded = Array.from(used, (isUsed) => (isUsed ? size++ : -1));
  const codes = allocateCodes(kept.length, size);
  for (let k = 0; k < kept.length; k++) codes[k] = recoded[row.codes[kept[k]]];
  const isKept = (_: unknown, index: number): boolean => used[LEAST + index] === 1;
  return { ...row, codes, values: row.values.filter(isKept), rounded: row.rounded.filter(isKept) };
}

function finishRow(
  packed: PackedRow,
  agent: number,
  { agents, quantities, lexicographic }: LayoutParts,
): Row {
  const { codes, values, rounded } = packed;
  const counts = new Uint32Array(LEAST + values.length);
  for (let item = 0; item < codes.length; item++) counts[codes[item]] += quantities[item];
  const levels = new Float64Array(counts.length);
  const row = { codes, counts, levels, lexicographic, safe: false, scale: 1, unit: fraction(1n) };
  if (lexicographic) {
    for (let code = LEAST; code < levels.length; code++) levels[code] = code - LEAST + 1;
    return row;
  }

  const sumIsSafe = (): boolean =>
    levels.reduce((sum, level, code) => sum + level * Math.max(counts[code], 1), 0) <=
    Number.MAX_SAFE_INTEGER;
  if (packed.whole) {
    const scale = rounded.reduce(smallGcd, 0) || 1;
    for (let k = 0; k < rounded.length; k++) levels[LEAST + k] = rounded[k] / scale;
    if (sumIsSafe()) return { ...row, safe: true, scale, unit: fraction(BigInt(scale)) };
  }
  const { whole, unit } = inCommonUnit(values, () => `The row of ${quote(agents[agent])}`);
  levels.set(whole.map(Number), LEAST);
  if (sumIsSafe()) return { ...row, safe: true, scale: unit.valueOf(), unit };
  levels.set(rounded, LEAST);
  return { ...row, unit, big: [0n, 0n].concat(whole) };
}

function smallGcd(a: number, b: number): number {
  return a === 0 ? b : smallGcd(b % a, a);
}
