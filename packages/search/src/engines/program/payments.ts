import { type Eased, type Fraction, sum } from "@evenhand/core/internal";
import type { UpperRow } from "../../model/exact.js";
import { columnsOf, type Model } from "../../model/model.js";
import { cellsOf, moneyOf, rowsToHold, SIZE } from "../../model/money.js";
import { type Row, rangeOf } from "../../model/system.js";
import { Program, type Term } from "./program.js";

/** A thousand times the solver's tolerances. */
const MARGIN = 1e-3;

/** Is there an allocation with payments that keep the budgets, and meet all of this? */
export interface PaidQuestion {
  /** Nobody envies, but for a slack of at most `most`. Without `most`, any slack will do. */
  readonly slack?: { eased: Eased; most?: Fraction };
  /** By agent: the least of her worth plus payment. */
  readonly floors?: readonly Fraction[];
  readonly limit?: UpperRow;
  /** What to make least, or for the worst off greatest. */
  readonly aim: "slack" | "cost" | "worst";
}

/**
 * The integer program of a question. Beside the cells it has a level for each agent: her worth plus payment, over her
 * weight. Sums are in floating point, and each row on them is eased by a margin. So rounding loses no solution, and an
 * answer has to be appraised exactly.
 */
export function paidProgram(model: Model, { slack, floors, limit, aim }: PaidQuestion): Program {
  const { scale, worths, weights, budgets, pot } = moneyOf(model);
  const { layout, m, upper } = model;
  const program = new Program(
    model,
    aim === "cost" ? worths.map((worth) => -worth) : [],
    columnsOf(model, upper.length),
  );
  const atLeast = (terms: readonly Term[], least: number): void =>
    program.addRow(terms, Infinity, least - MARGIN);
  if (limit) program.addLimit(limit);

  // No path of envy weighs more than 2 × SIZE. So the best levels are below 3 × SIZE, and their sum bounds them below.
  const least = floors?.map((floor) => scale * floor.valueOf());
  const lowest = Math.min(-3 * SIZE * (sum(weights) + 1), ...(least ?? []));
  const levels = weights.map(() => program.addColumn(Infinity, false));
  const lightest = slack?.eased === "envy" ? Number(layout.weights[weights.indexOf(1)]) : 1;
  const ease = program.addColumn(
    (slack?.most?.valueOf() ?? Infinity) * scale * lightest,
    false,
    Number(aim === "slack"),
  );
  const easing = (eased: Eased): Term[] => (slack?.eased === eased ? [[ease, 1]] : []);
  const held = weights.map((_, i) => cellsOf(model, i));
  const payments = weights.map((weight, i): Term[] => [
    [levels[i], weight],
    ...held[i].map((cell): Term => [cell, -worths[cell]]),
  ]);

  // The payments come to no more than the pot. What is left of it would raise all levels alike.
  program.addRow(payments.flat(), pot - lowest * sum(weights) + MARGIN);
  weights.forEach((weight, i) => {
    atLeast([...payments[i], ...easing("budgets")], -budgets[i] - lowest * weight);
    if (least) atLeast([[levels[i], weight]], least[i] - lowest * weight);
    for (const j of slack ? weights.keys() : []) {
      if (j === i) continue;
      const edge = held[j].map(
        (cell): Term => [cell, (worths[cell] - worths[i * m + (cell % m)]) / weights[j]],
      );
      const breaches = rowsToHold(model, i, j).flatMap((row) => breachesOf(program, model, row));
      const excuses = breaches.map((column): Term => [column, 5 * SIZE - lowest]);
      atLeast([[levels[i], 1], [levels[j], -1], ...edge, ...excuses, ...easing("envy")], 0);
    }
  });
  if (aim === "worst") {
    const worst = program.addColumn(Infinity, false, -1);
    for (const level of levels)
      atLeast(
        [
          [level, 1],
          [worst, -1],
        ],
        0,
      );
  }
  return program;
}

/** For each side on which a row can be broken, a new 0-or-1 column that can be 1 only if it is. */
function breachesOf(program: Program, { upper }: Model, row: Row): number[] {
  const { columns, factors, min, max } = row;
  return [1, -1].flatMap((sign) => {
    const edge = sign > 0 ? max : -min;
    const [least, most] = rangeOf(row, upper)
      .map((end) => sign * end)
      .sort((a, b) => a - b);
    if (most <= edge) return [];
    const breach = program.addColumn(1, true);
    const count = columns.map((cell, k): Term => [cell, sign * factors[k]]);
    program.addRow([...count, [breach, least - edge - 1]], Infinity, least);
    return breach;
  });
}
