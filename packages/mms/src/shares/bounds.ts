import { gcd, type Row, wholeTotal, wholeValue } from "@evenhand/core/internal";
import { type Pile, totalOf } from "./split.js";

/**
 * A load that the worst bundle of no split can beat: a floor for chores, and a ceiling for goods.
 *
 * Take the greatest items, down to the end of any tier. If there are `q·n + r` of them, the r bundles that
 * hold most have at least `r·(q + 1)`, and the other n − r at most `(n − r)·q`. For chores, the former carry
 * at least the smallest so many; for goods, the latter get at most the largest so many and all lesser items.
 * The same holds when the items are counted in units of their greatest common divisor.
 */
export function countingBound(pile: Pile, n: number, chores: boolean): bigint {
  const total = totalOf(pile);
  const sumOfGreatest = prefixSums(pile);
  const bounds: bigint[] = [];
  let items = 0;
  let sum = 0n;
  let unit = 0n;
  for (const { value, count } of pile) {
    items += count;
    sum += value * BigInt(count);
    unit = gcd(value, unit);
    const units = sum / unit;
    const q = Math.floor(items / n);
    const r = items % n;
    if (chores) {
      bounds.push(unit * divideUp(units, n));
      if (r > 0) bounds.push(divideUp(sum - sumOfGreatest(items - r * (q + 1)), r));
    } else {
      bounds.push(unit * (units / BigInt(n)) + (total - sum) / (BigInt(n) - (units % BigInt(n))));
      bounds.push((sumOfGreatest((n - r) * q) + total - sum) / BigInt(n - r));
    }
  }
  return bounds.reduce((a, b) => (a > b === chores ? a : b), chores ? 0n : total);
}

/**
 * The range of a share from the row's total and greatest value alone. The worst bundle cannot beat the
 * average, and no two bundles of a greedy split differ by more than the greatest value.
 */
export function roughRange(row: Row, n: number, chores: boolean): { reached: bigint; bound: bigint } {
  const total = wholeTotal(row);
  const greatest = wholeValue(row, row.magnitudes.length - 1);
  const spread = greatest * BigInt(n - 1);
  if (!chores)
    return { reached: total > spread ? divideUp(total - spread, n) : 0n, bound: total / BigInt(n) };
  const average = divideUp(total, n);
  return { reached: (total + spread) / BigInt(n), bound: average > greatest ? average : greatest };
}

function divideUp(sum: bigint, parts: number): bigint {
  return (sum + BigInt(parts - 1)) / BigInt(parts);
}

/** Returns a function that adds up the pile's greatest so many items. */
function prefixSums(pile: Pile): (items: number) => bigint {
  const before = [{ items: 0, sum: 0n }];
  for (const { value, count } of pile) {
    const { items, sum } = before[before.length - 1];
    before.push({ items: items + count, sum: sum + value * BigInt(count) });
  }
  return (items) => {
    let tier = 0;
    for (let high = pile.length - 1; tier < high; ) {
      const middle = (tier + high + 1) >> 1;
      if (before[middle].items <= items) tier = middle;
      else high = middle - 1;
    }
    return before[tier].sum + pile[tier].value * BigInt(items - before[tier].items);
  };
}
