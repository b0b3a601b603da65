import type { Row } from "@evenhand/core/internal";
import { costOfRank, tiersOf } from "../input/ratings.js";
import type { CheckedTable } from "../input/table.js";

/** Each value above 0 is greater than all smaller copies together. */
export function isWeaklyLexicographic(row: Row): boolean {
  if (row.lexicographic) return true;
  let below = 0n;
  for (const { rank, copies } of tiersOf(row)) {
    if (costOfRank(row, rank) <= below) return false;
    below += costOfRank(row, rank) * copies;
  }
  return true;
}

/** Each value above 0 divides the next. For a row of numbers. */
export function isFactored(row: Row): boolean {
  for (const { rank } of tiersOf(row))
    if (rank > 1 && costOfRank(row, rank) % costOfRank(row, rank - 1) !== 0n) return false;
  return true;
}

/** Every copy has one of two values above 0, whose ratio is the same in all rows that use both. For rows of numbers. */
export function isBivalued({ rows, copies }: CheckedTable): boolean {
  let ratio: bigint[] | undefined;
  return rows.every((row) => {
    const tiers = [...tiersOf(row)];
    if (tiers.length > 2 || tiers.reduce((sum, tier) => sum + tier.copies, 0n) !== BigInt(copies))
      return false;
    if (tiers.length < 2) return true;
    const [low, high] = tiers.map(({ rank }) => costOfRank(row, rank));
    ratio ??= [low, high];
    return high * ratio[0] === low * ratio[1];
  });
}
