import { CANNOT, type Coverage, type Layout, ZERO } from "@evenhand/core/internal";

/** Under a rule, the one who finds a chore free may have no room for it. */
export const COVERS: Coverage = ["chores", "goods", "weights", "crews", "forbidden", "past"];

/**
 * By agent, whether she holds an item in any Pareto optimal allocation. Holding a chore at a cost while a full crew
 * finds it free is wasteful, and so is holding a good in vain while a full crew wants it.
 */
export function mayHold({ kind, rows, crews }: Layout, item: number): boolean[] {
  const codes = rows.map((row) => row.codes[item]);
  const isKeen = (code: number): boolean => (kind === "chores" ? code === ZERO : code > ZERO);
  const keenSuffice = codes.filter(isKeen).length >= crews[item];
  return codes.map((code) => code !== CANNOT && (isKeen(code) || !keenSuffice));
}
