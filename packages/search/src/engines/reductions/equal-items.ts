import {
  type Coverage,
  groupsOf,
  type Layout,
  permutation,
  type Random,
  ZERO,
} from "@evenhand/core/internal";

/** A rule can tell two equal columns apart, and can make an item that is nothing to everybody matter. */
export const COVERS: Coverage = ["chores", "goods", "weights", "crews", "forbidden", "past"];

/**
 * The items in groups whose columns are equal, each of which the search takes as one item with more copies.
 * An item with a crew stays alone, and one that is nothing to everybody is left out.
 */
export function groupEqualItems({ m, rows, crews }: Layout, random: Random): number[][] {
  const columnOf = (item: number): number[] => rows.map((row) => row.codes[item]);
  return groupsOf(
    permutation(m, random).filter((item) => columnOf(item).some((code) => code !== ZERO)),
    (item) => (crews[item] > 1 ? item : columnOf(item).join()),
  );
}
