import { CANNOT, type HoldingsBuilder, type Layout, wholeLevel, ZERO } from "@evenhand/core/internal";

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
    private readonly held: HoldingsBuilder,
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
    const { rows, weights, kind } = this.layout;
    const row = rows[i];
    const { codes, levels, safe } = row;
    const chores = kind === "chores";
    const restricted = chores && !this.strong;
    // EF1 asks that the one bundle, less its greatest item, is no greater than the other.
    const [greater, smaller] = chores ? [i, j] : [j, i];

    let small = 0;
    let big = 0n;
    const add = (code: number, count: number): void => {
      if (safe) small += levels[code] * count;
      else big += wholeLevel(row, code) * BigInt(count);
    };
    const flush = (): bigint => {
      const sum = big + BigInt(small);
      [small, big] = [0, 0n];
      return sum;
    };

    let top = ZERO;
    for (const [item, count] of this.held.bundles[greater]) {
      if (restricted && rows[j].codes[item] === CANNOT) continue;
      add(codes[item], count);
      top = Math.max(top, codes[item]);
    }
    add(top, -1);
    const reduced = flush();
    if (reduced === 0n) return false;

    for (const [item, count] of this.held.bundles[smaller]) {
      if (codes[item] !== CANNOT || !chores) add(codes[item], count);
      else if (restricted) return false;
      else big += wholeLevel(row, levels.length - 1) * BigInt(count);
    }
    return reduced * weights[smaller] > flush() * weights[greater];
  }
}
