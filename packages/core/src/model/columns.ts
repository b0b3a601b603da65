/** Validates the lists that stand beside a table's values. */

import type { PackedRow } from "../rows/pool.js";
import { refuse } from "../support/errors.js";
import { type Fraction, fraction, requireExact } from "../support/exact.js";
import { LIMITS } from "../support/limits.js";
import { cited, quoted, say, type Text } from "../support/message.js";
import { firstRepeat } from "../support/repeats.js";
import { grouped, printable, quote } from "../support/text.js";
import type { Grid } from "./grid.js";
import type { Kind, Numeric, Ratings } from "./ratings.js";

/** Refuses a field that is not a list with one entry for each agent or item. */
export function checkList(list: unknown, field: string, length: number, each: string): void {
  if (Array.isArray(list) && list.length === length) return;
  const found = Array.isArray(list) ? `has ${list.length} entries` : `is ${quote(list)}`;
  throw refuse.badTable`${quoted(field, { field })} ${found}. Give a list of ${length}, one for each ${each}.`;
}

export function checkNames(names: readonly string[], role: "agent" | "item"): readonly string[] {
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (typeof name !== "string" || name.trim() === "") {
      throw refuse.badTable`The name of ${role} ${index + 1} is ${quoted(name)}. Give it a name, as text.`;
    }
  }
  const repeat = firstRepeat(names);
  if (repeat >= 0) {
    throw refuse.duplicateName`${cited(role, names[repeat])} names both ${role} ${names.indexOf(names[repeat]) + 1} and ${role} ${repeat + 1}. Rename or remove one of them.`;
  }
  return Object.freeze([...names]);
}

/** Chores with negative values and no positive one are utilities, whose magnitudes are the costs. */
export function checkSigns(
  kind: Kind,
  { agents, items }: Pick<Grid, "agents" | "items">,
  rows: readonly PackedRow[],
): void {
  if (kind === "mixed") return;
  const find = (sign: "firstPositive" | "firstNegative"): Text | undefined => {
    const agent = rows.findIndex((row) => row[sign] >= 0);
    return agent < 0
      ? undefined
      : say`the value of ${cited("item", items[rows[agent][sign]])} for ${cited("agent", agents[agent])}`;
  };
  const negative = find("firstNegative");
  const positive = find("firstPositive");
  if (negative && positive) {
    throw refuse.mixedSigns`Signs are mixed: ${negative} is negative, but ${positive} is positive. If some items are wanted and some are a burden, set "kind" to "mixed". Otherwise use one sign throughout.`;
  }
  if (negative && kind === "goods") {
    throw refuse.badValue`Goods are worth 0 or more, but ${negative} is negative. Correct it, or read the table as chores.`;
  }
}

export function readWeights(weights: Ratings["weights"], agents: readonly string[]): Fraction[] {
  if (weights === undefined) return agents.map(() => fraction(1n));
  checkList(weights, "weights", agents.length, "agent");
  return agents.map((agent, index) => {
    const where = (): Text => say`The weight of ${cited("agent", agent, "weight")}`;
    const weight = requireExact(weights[index] ?? 1, where);
    if (weight.gt(0)) return weight;
    throw refuse.badValue`${where()} is ${printable(String(weights[index]))}. Give a weight above 0, or leave that person out.`;
  });
}

export function readCounts(
  counts: Ratings["quantities"],
  items: readonly string[],
  field: string,
  noun: string,
  least: number,
): Int32Array {
  if (counts === undefined) return new Int32Array(items.length).fill(1);
  checkList(counts, field, items.length, "item");
  return Int32Array.from(items, (item, index) => {
    const where = (): Text => say`The ${noun} of ${cited("item", item, noun)}`;
    const count = requireExact(counts[index] ?? 1, where);
    if (count.d !== 1n || count.lt(least)) {
      throw refuse.badValue`${where()} is ${printable(String(counts[index]))}. Give a whole number from ${least} up.`;
    }
    if (count.n > LIMITS.items) {
      throw refuse.limit`${where()} is ${count.n}, past the limit of ${grouped(LIMITS.items)}. Count in larger units.`;
    }
    return Number(count.n);
  });
}

/** An exact number that is 0 or more. */
export function readAmount(value: Numeric, where: () => Text): Fraction {
  const amount = requireExact(value, where);
  if (amount.gte(0)) return amount;
  throw refuse.badValue`${where()} is ${printable(String(value))}. Give a number from 0 up.`;
}
