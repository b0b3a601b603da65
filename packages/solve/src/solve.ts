import { type Result, type TableInput, UnsupportedError } from "@evenhand/core";
import { solveBest, solveEf1 } from "./envy.js";
import { solveMms } from "./maximin.js";
import { Run, requireOneOf, type SolveOptions } from "./run.js";

export interface DivideOptions extends SolveOptions {
  /**
   * `ef1` is EF1 + PO, and `mms` is MMS + PO. `best`, the default, is the highest that can be found of EF + PO,
   * EF1 + MMS + PO and EF1 + PO; for a lexicographic table it is `mms`.
   */
  guarantee?: "best" | "ef1" | "mms";
  /** Also return the market's steps, if a market is used. A search may have gone on from where they end. */
  trace?: boolean;
}

/**
 * Divides a table's items, and checks every property of the division. `outcome` tells whether the guarantee
 * was met.
 *
 * @example
 * const result = await solve({ agents: ["Ann", "Bo"], items: ["dishes", "bins"], values: [[1, 3], [3, 1]] });
 * @throws an `EvenhandError` for a bad table or option, or a guarantee that is not defined for the table.
 */
export async function solve(table: TableInput, options: DivideOptions = {}): Promise<Result> {
  const guarantee = requireOneOf(options.guarantee ?? "best", ["best", "ef1", "mms"]);
  const run = new Run(table, options);
  if (run.table.lexicographic && guarantee === "ef1") {
    throw new UnsupportedError(
      "not-defined",
      "EF1 is found by prices, and a lexicographic table has only orders. Ask for maximin shares, or give numbers or ranks.",
    );
  }
  if (run.table.lexicographic || guarantee === "mms") return solveMms(run, options.trace);
  return guarantee === "ef1" ? solveEf1(run, options.trace) : solveBest(run, options.trace);
}
