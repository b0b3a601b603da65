import type { Effort } from "../../effort.js";
import type { Sum } from "../../model/exact.js";
import { loadsOf, type Model } from "../../model/model.js";
import { limitsOf } from "../../model/question.js";
import { missing, slackened } from "../../model/slack.js";
import type { Counts, System } from "../../model/system.js";
import { Program, type Term } from "./program.js";
import { solveProgram } from "./solver.js";

/** The copies that a trade takes. */
export type Trade = [cell: number, count: number][];

/** The model's system with a further column for what each cell of `near` loses, and the sum of those. */
export function distanceFrom(model: Model, near: Counts): [System, Sum] {
  const held = [...near.keys()].filter((cell) => cell < model.cost.length && near[cell] > 0);
  const stay = held.map((cell) => ({ columns: [cell], factors: [1], min: near[cell], max: Infinity }));
  const eased = slackened({ upper: model.upper, rows: stay });
  return [{ upper: eased.upper, rows: [...model.rows, ...eased.rows] }, missing(eased, () => true)];
}

/** The program for the least distance, in which only these cells may differ from the base. */
export function programOf(
  system: System,
  { columns }: Sum,
  cells: readonly number[],
  base?: Counts,
): Program {
  const costs = new Float64Array(system.upper.length);
  for (const column of columns) costs[column] = 1;
  const program = new Program(system, costs, [...cells, ...columns], base);
  // What a cell loses is whole of itself.
  program.isWhole.fill(false, cells.length);
  program.reach = 10;
  return program;
}

/** The shortest trade that is found of those that improve an allocation, or else the one that leads to `better`. */
export async function shortTrade(
  model: Model,
  effort: Effort,
  counts: Counts,
  better: Counts,
  steps: number,
): Promise<Trade> {
  const program = programOf(...distanceFrom(model, counts), model.cells);
  for (const limit of limitsOf(model, { caps: loadsOf(model, counts), gain: true })) program.addLimit(limit);
  const found = await solveProgram(program, effort, steps);
  const to = typeof found === "string" ? better : found;
  return [...counts].flatMap((count, cell) => (count > to[cell] ? [[cell, count - to[cell]]] : []));
}

/** Some cell must hold less than the trade takes. A switch says which. */
export function exclude(program: Program, { upper }: Model, trade: Trade): void {
  const switches = trade.map(([cell, count]): Term => {
    const lacks = program.addColumn(1, true);
    program.addRow(
      [
        [cell, 1],
        [lacks, upper[cell] - count + 1],
      ],
      upper[cell],
    );
    return [lacks, -1];
  });
  program.addRow(switches, -1);
}
