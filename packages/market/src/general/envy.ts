import { CANNOT, type Codes, type Layout, type Row, wholeLevel, ZERO } from "@evenhand/core/internal";

/** All that an agent holds. */
export interface Contents {
  items: readonly number[];
  counts: readonly number[];
}

/** Decides exactly who envies whom by more than one item, on bundles that may change between questions. */
export class Envy {
  /** The pair at which the last search ended, as `i × n + j`. Envy is most likely still there. */
  private pair = 0;

  /**
   * In the `strong` sense an agent counts all her own chores, and another's that she cannot do at her highest
   * cost. Otherwise she counts only those that the other may take, and envies no bundle that she cannot do.
   */
  constructor(
    private readonly layout: Layout,
    private readonly contentsOf: (agent: number) => Contents,
    private readonly strong: boolean,
  ) {}

  /** Whether the allocation is EF1. */
  isAbsent(): boolean {
    const { n } = this.layout;
    for (let tried = 0; tried < n * n; tried++) {
      if (this.envies(Math.floor(this.pair / n), this.pair % n)) return false;
      this.pair = (this.pair + 1) % (n * n);
    }
    return true;
  }

  envies(i: number, j: number): boolean {
    const { rows, weights, kind, hasForbidden, hasWeights } = this.layout;
    const row = rows[i];
    // EF1 asks that the one bundle, less its greatest item, is no greater than the other.
    const greater = kind === "chores" ? i : j;
    const smaller = kind === "chores" ? j : i;
    let counted = this.contentsOf(greater);
    const compared = this.contentsOf(smaller);
    let impossible = 0;
    if (kind === "chores" && hasForbidden) {
      impossible = forbiddenCopies(row.codes, compared);
      if (!this.strong && impossible > 0) return false;
      if (!this.strong) counted = permitted(rows[j].codes, counted);
    }
    const reduced = sum(row, counted, greatestCode(row.codes, counted), -1);
    const other = sum(row, compared, row.levels.length - 1, impossible);
    return hasWeights
      ? BigInt(reduced) * weights[smaller] > BigInt(other) * weights[greater]
      : reduced > other;
  }
}

/** A bundle in whole levels, with `extra` more copies of the value that has `code`. */
function sum(row: Row, { items, counts }: Contents, code: number, extra: number): number | bigint {
  const { codes, levels } = row;
  if (row.safe && extra <= 0) {
    let total = 0;
    for (let at = 0; at < items.length; at++) total += levels[codes[items[at]]] * counts[at];
    return total + levels[code] * extra;
  }
  return items.reduce(
    (total, item, at) => total + wholeLevel(row, codes[item]) * BigInt(counts[at]),
    wholeLevel(row, code) * BigInt(extra),
  );
}

function greatestCode(codes: Codes, { items }: Contents): number {
  let greatest = ZERO;
  for (let at = 0; at < items.length; at++) greatest = Math.max(greatest, codes[items[at]]);
  return greatest;
}

function forbiddenCopies(codes: Codes, { items, counts }: Contents): number {
  return items.reduce((copies, item, at) => (codes[item] === CANNOT ? copies + counts[at] : copies), 0);
}

function permitted(codes: Codes, { items, counts }: Contents): Contents {
  const isPermitted = (_: number, at: number): boolean => codes[items[at]] !== CANNOT;
  return { items: items.filter(isPermitted), counts: counts.filter(isPermitted) };
}
