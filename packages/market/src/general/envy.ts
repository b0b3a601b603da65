import { CANNOT, envyBetween, type Row, Tally, wholeValue, ZERO } from "@evenhand/core/internal";
import { partsOf } from "../turns.js";
import type { Economy } from "./economy.js";

interface Contents {
  items: readonly number[];
  counts: readonly number[];
}

/** Far above the error of a rounded sum. */
const MARGIN = 1 + 1e-9;

/**
 * Decides exactly who envies whom by more than one item, on bundles that may change between questions. It does
 * so in the strong sense: an agent counts all her own chores, and another's that she cannot do at her highest cost.
 */
export class Envy<T> {
  /** The pair at which the last search ended. Envy is most likely still there. */
  private last = { i: 0, j: 0 };
  private wasAbsentAt = -1;
  private readonly parts: Float64Array;
  /** By agent: her own side of the comparison, rounded, and the bundle that it is of. */
  private readonly own: { bundle: Contents; amount: number }[] = [];

  constructor(private readonly economy: Economy<T>) {
    this.parts = partsOf(economy.layout);
  }

  isAbsent(isExcused?: (i: number, j: number) => boolean): boolean {
    const { economy, last } = this;
    const { rows } = economy.layout;
    const counts = (i: number, j: number): boolean => this.envies(i, j) && !isExcused?.(i, j);
    if (counts(last.i, last.j)) return false;
    const bundles = rows.map((_, agent) => economy.bundle(agent));
    const sizes = bundles.map(({ counts }) => counts.reduce((sum, count) => sum + count, 0));
    // The greater bundle of an envious pair has two items at least.
    const plural = [...rows.keys()].filter((agent) => sizes[agent] > 1);
    const [enviers, envied] = economy.chores ? [plural, [...rows.keys()]] : [[...rows.keys()], plural];
    for (const i of [...enviers.filter((i) => i >= last.i), ...enviers.filter((i) => i < last.i)]) {
      for (const j of this.suspects(i, envied, bundles)) {
        if (!counts(i, j)) continue;
        this.last = { i, j };
        return false;
      }
    }
    if (!isExcused) this.wasAbsentAt = economy.changes;
    return true;
  }

  /** Those whom i may envy. This loop reads the table, so it clears most pairs by a part of one sum. */
  private suspects(i: number, others: readonly number[], bundles: readonly Contents[]): number[] {
    const { economy, parts } = this;
    const { chores } = economy;
    const row = economy.layout.rows[i];
    const { codes, magnitudes: values } = row;
    const own = (rounded(row, bundles[i], chores, chores) / parts[i]) * (chores ? MARGIN : 1 / MARGIN);
    const found: number[] = [];
    let read = 0;
    for (const j of others) {
      const { items, counts } = bundles[j];
      const bar = own * parts[j];
      let sum = 0;
      let at = 0;
      for (; at < items.length && sum <= bar; at++) sum += values[codes[items[at]]] * counts[at];
      if (sum > bar !== chores) found.push(j);
      read += 2 + at;
    }
    economy.work.addAndAsk(read);
    return found;
  }

  /** Whether the allocation is EF1 as results state it, where forbidden chores excuse some envy. */
  isEf1(): boolean {
    const { layout, chores, held } = this.economy;
    if (this.wasAbsentAt === this.economy.changes) return true;
    if (!chores || !layout.features.has("forbidden")) return this.isAbsent();
    const tally = new Tally(layout, held.finish());
    return this.isAbsent((i, j) => envyBetween(tally, i, j) !== "envious");
  }

  /** EF1 asks that the one bundle, less its greatest item, is no greater than the other. */
  envies(i: number, j: number): boolean {
    const { economy, parts } = this;
    const { chores, layout } = economy;
    const row = layout.rows[i];
    const [mine, theirs] = [economy.bundle(i), economy.bundle(j)];
    if (this.own[i]?.bundle !== mine)
      this.own[i] = { bundle: mine, amount: rounded(row, mine, chores, chores) };
    const other = rounded(row, theirs, chores, !chores);
    economy.work.add(12 + 2 * theirs.items.length);

    const reduced = chores ? this.own[i].amount : other;
    const whole = chores ? other : this.own[i].amount;
    const greater = chores ? i : j;
    const smaller = chores ? j : i;
    if (reduced === 0 || reduced * parts[smaller] * MARGIN < whole * parts[greater]) return false;
    if (reduced * parts[smaller] > whole * parts[greater] * MARGIN) return true;
    const { weights } = layout;
    if (row.safe && weights[i] === weights[j]) return reduced > whole;
    economy.work.add(30 * (mine.items.length + theirs.items.length));
    return (
      exact(row, economy.bundle(greater), chores, true) * weights[smaller] >
      exact(row, economy.bundle(smaller), chores, false) * weights[greater]
    );
  }
}

function codeOf({ codes, magnitudes: values }: Row, item: number, chores: boolean): number {
  return chores && codes[item] === CANNOT ? values.length - 1 : codes[item];
}

/** The greatest item is kept out of the sum: taking it off afterwards would round the others away. */
function rounded(row: Row, { items, counts }: Contents, chores: boolean, lessOne: boolean): number {
  const values = row.magnitudes;
  let greatest = ZERO;
  let rest = 0;
  for (let at = 0; at < items.length; at++) {
    const code = codeOf(row, items[at], chores);
    rest += values[code] * (counts[at] - 1) + values[code < greatest ? code : greatest];
    if (code > greatest) greatest = code;
  }
  return lessOne ? rest : rest + values[greatest];
}

function exact(row: Row, { items, counts }: Contents, chores: boolean, lessOne: boolean): bigint {
  const codes = items.map((item) => codeOf(row, item, chores));
  const sum = codes.reduce((total, code, at) => total + wholeValue(row, code) * BigInt(counts[at]), 0n);
  return lessOne
    ? sum -
        wholeValue(
          row,
          codes.reduce((a, b) => Math.max(a, b), ZERO),
        )
    : sum;
}
