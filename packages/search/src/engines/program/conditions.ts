import type { Standard } from "../../model/envy.js";
import type { Model } from "../../model/model.js";
import { greatest, together } from "../../model/whole.js";
import type { Program, Term } from "./program.js";

export type Pair = readonly [agent: number, other: number];

/**
 * Keeps each agent from envying the other of her pair, in her average items. For EF1, parts of items may be dropped
 * that add up to one: it is best to drop all of the largest, so the parts need not be whole.
 *
 * @param allowance what else stands in a pair's row, and the most that the row may come to.
 */
export function limitEnvy(
  program: Program,
  { m, cost, weights, items }: Model,
  standard: Standard,
  pairs: readonly Pair[],
  allowance: (pair: Pair) => [Term[], number] = () => [[], 0],
): void {
  const bundles = new Map(
    [...new Set(pairs.flat())].map((i) => [i, items.filter((k) => program.mayHold(i * m + k))]),
  );
  const parts = new Map<string, number[]>();
  for (const [i, j] of pairs) {
    const seen = (holder: number, sign: number): Term[] =>
      (bundles.get(holder) as number[]).map((k) => [
        holder * m + k,
        (sign * cost[i * m + k]) / weights[holder],
      ]);
    const terms = [...seen(i, 1), ...seen(j, -1)];
    const droppable = standard === "ef" ? [] : terms.filter(([, factor]) => factor > 0);
    // Where she can only drop chores of her own, the same parts serve for everyone whom she looks at.
    const key = droppable.every(([cell]) => Math.floor(cell / m) === i) ? `${i}` : `${i} ${j}`;
    if (!parts.has(key)) parts.set(key, partsOfOne(program, droppable));
    const dropped = (parts.get(key) as number[]).map((part, k): Term => [part, -droppable[k][1]]);
    const [others, max] = allowance([i, j]);
    program.addRow([...terms, ...dropped, ...others], max);
  }
}

function partsOfOne(program: Program, cells: readonly Term[]): number[] {
  const parts = cells.map(([cell]) => {
    const part = program.addColumn(1, false);
    program.add({ columns: [part, cell], factors: [1, -1], min: Number.NEGATIVE_INFINITY, max: 0 });
    return part;
  });
  program.addRow(
    parts.map((part) => [part, 1]),
    1,
  );
  return parts;
}

/** Loads are not dominated when one of them is less, or none is greater. A switch says which. */
export function escapeFrom(
  program: Program,
  { loads, upper }: Model,
  dominator: readonly bigint[],
  caps?: readonly bigint[],
): void {
  const switches = [...dominator, 0n].map(() => program.addColumn(1, true));
  program.addRow(
    switches.map((column) => [column, -1]),
    -1,
  );
  loads.forEach(({ columns, factors }, i) => {
    const most =
      caps?.[i] ?? together(factors.map((factor, k) => greatest([factor]) * BigInt(upper[columns[k]])));
    for (const [column, cap] of [
      [switches[i], dominator[i] - 1n],
      [switches[loads.length], dominator[i]],
    ] as const)
      if (most > cap)
        program.addLimit({ columns: [...columns, column], factors: [...factors, most - cap], max: most });
  });
}

/** Aims at the least greatest load over `parts × total`, and only then at the costs. For goods, at the greatest least worth. */
export function lightenHeaviest(
  program: Program,
  { layout, loads, cost, sizes }: Model,
  parts: readonly number[],
): void {
  const sign = layout.kind === "chores" ? 1 : -1;
  const heaviest = program.addColumn(Number.POSITIVE_INFINITY, false, (sign * layout.copies) / 10);
  loads.forEach(({ columns }, i) => {
    const load = columns.map((cell): Term => [cell, (1e4 * cost[cell]) / sizes[i].copies]);
    if (parts[i] > 0) program.addRow([...load, [heaviest, -sign * parts[i]]], 0);
  });
}
