import { readTable } from "@evenhand/io";
import { toXlsx } from "@evenhand/report";
import { outcome, solve } from "@evenhand/solve";
import { MANY_COPIES, TWELVE_BY_FORTY } from "./tables.js";
import { watchSolver } from "./watch-solver.js";

/** Needs each lazily loaded part once: the search, its WebAssembly, and the workbook writer. */
export async function probe() {
  let solverStarted = false;
  watchSolver(() => {
    solverStarted = true;
  });
  const results = [await solve(TWELVE_BY_FORTY), await solve(MANY_COPIES)];
  const { instance } = await readTable(new Blob(["chore,Ann,Bo\ndishes,1,3\n"]));
  const workbook = await new Response(await toXlsx(instance, await solve(instance))).text();
  return {
    outcomes: results.map(outcome),
    notes: results.flatMap(({ notes = [] }) => notes),
    solverStarted,
    workbook: workbook.slice(0, 2),
  };
}
