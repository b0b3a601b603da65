import { Envy } from "@evenhand/core/internal";
import type { Bundle, Economy } from "./economy.js";

/** Far above the error of a rounded sum. */
const MARGIN = 1 + 1e-9;

/**
 * Searches for a pair that is not EF1, on bundles that may change between questions.
 */
export class Ef1Test<T> {
  /** The pair at which the last search ended. Envy is most likely still there. */
  private last = { i: 0, j: 0 };
  private wasAbsentAt = -1;
  private readonly envy: Envy;

  constructor(private readonly economy: Economy<T>) {
    this.envy = new Envy(economy);
  }

  /** In the strong sense, unless it `excuses`. */
  isAbsent(excuses = false): boolean {
    const { economy, last } = this;
    const { rows } = economy.layout;
    const counts = (i: number, j: number): boolean =>
      this.envies(i, j) && !(excuses && this.envy.isExcused(i, j));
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
    if (!excuses) this.wasAbsentAt = economy.changes;
    return true;
  }

  /** Those whom i may envy. This loop reads the table, so it clears most pairs by a part of one sum. */
  private suspects(i: number, others: readonly number[], bundles: readonly Bundle<T>[]): number[] {
    const { economy } = this;
    const { chores, parts } = economy;
    const { codes, magnitudes: values } = economy.layout.rows[i];
    const [{ cost, costliest }, { error }] = [this.envy.own(i), this.envy.sights[i]];
    const own = chores ? (MARGIN * (cost - costliest + error)) / parts[i] : -cost / parts[i] / MARGIN;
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
    const { layout, chores, changes } = this.economy;
    return this.wasAbsentAt === changes || this.isAbsent(chores && layout.features.has("forbidden"));
  }

  envies(i: number, j: number): boolean {
    const { economy, envy } = this;
    const envies = envy.excess(i, j) > 0;
    economy.work.add(12 + 2 * economy.bundle(j).items.length + envy.steps / 2);
    envy.steps = 0;
    return envies;
  }
}
