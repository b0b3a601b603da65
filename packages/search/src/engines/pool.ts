import { byColumn, type Counts, type Row, type System, sumOf } from "../model/system.js";
import type { Search } from "../search.js";
import { TIE } from "./walk.js";

/** A pool has two cells with room for each agent, and so many more. */
const CELLS = 50;

/**
 * Chooses some agents, and the columns in which they may trade. After the `first` agents, or else those of a
 * column that the linear program would not have as it is, come those who bid low for what the pool holds, or hold
 * what it bids low for. `isAll` says that no cell is left out.
 */
export function poolOf(
  { model, random, effort, poolSize: size }: Search,
  system: System,
  counts: Counts,
  reduced: Float64Array,
  first: readonly number[] = [],
): { agents: number[]; open: number[]; isAll: boolean } {
  const { n, m, items, upper, rows } = model;
  const { start, row } = byColumn(system);
  const rowsOf = (column: number): Row[] =>
    Array.from(row.subarray(start[column], start[column + 1]), (r) => system.rows[r]);
  const pick = (list: readonly number[]): number | undefined => list[Math.floor(list.length * random())];
  /** The cells with room, by their reduced costs with some noise. */
  const ranked = (cells: readonly number[]): number[] =>
    cells
      .filter((cell) => cell < n * m && counts[cell] < upper[cell])
      .map((cell) => [cell, (Math.max(reduced[cell], 0) + 1e-3) * (0.2 + random())])
      .sort((a, b) => a[1] - b[1])
      .map(([cell]) => cell);
  const holders = (k: number): number[] => rows[k].columns.filter((cell) => counts[cell] > 0);

  const agents = new Set(first);
  const wanted: number[] = [];
  const join = (cell: number | undefined): void => {
    if (cell === undefined) return;
    wanted.push(cell);
    for (const each of [cell, pick(holders(cell % m)) ?? cell]) agents.add(Math.floor(each / m));
  };
  let [worst, most] = [-1, 0];
  for (let column = 0; first.length === 0 && column < counts.length; column++) {
    // A helper that stands for something missed is regretted even where the linear program has it too.
    const cost = column < n * m ? reduced[column] : column < upper.length ? 0 : 1e3;
    const regret = cost * (counts[column] - (cost < 0 ? upper[column] : 0));
    const key = regret > TIE ? regret / -Math.log(random()) : 0;
    if (key > most) [worst, most] = [column, key];
  }
  if (worst >= 0) join(worst < n * m ? worst : ranked(rowsOf(worst).flatMap(({ columns }) => columns))[0]);
  for (let tries = 0; agents.size < Math.min(size, n); tries++) {
    const i = [...agents][Math.floor(agents.size * random() ** 2)];
    const k = pick(items.filter((item) => counts[i * m + item] > 0));
    const line = k !== undefined && random() < 0.5 ? rows[k].columns : items.map((item) => i * m + item);
    if (i === undefined || tries > 3 * size) agents.add(Math.floor(random() * n));
    else join(pick(ranked(line).slice(0, 4)));
  }

  const cellsOf = (k: number): number[] => [...agents].map((i) => i * m + k);
  const isFree = (k: number): boolean =>
    cellsOf(k).some((cell) => counts[cell] > 0) || sumOf(rows[k], counts) < rows[k].max;
  const free = items.filter(isFree);
  const vacant = ranked(free.flatMap(cellsOf));
  const open = new Set([...wanted, ...vacant.slice(0, CELLS + 2 * agents.size)]);
  const isAll = agents.size === n && open.size >= vacant.length;
  const traded = new Set([...open].map((cell) => cell % m));
  for (const k of free)
    for (const cell of cellsOf(k))
      if (counts[cell] > 0 && (traded.has(k) || system.upper.length > n * m || rows[k].min < rows[k].max))
        open.add(cell);
  // A helper may change if it shares a row with a column that may.
  const touched = new Set(system.upper.length > n * m ? [...open].flatMap(rowsOf) : []);
  for (const { columns } of touched) {
    for (const helper of columns.filter((column) => column >= n * m && !open.has(column))) {
      open.add(helper);
      for (const each of rowsOf(helper)) touched.add(each);
    }
  }
  effort.spend(counts.length + 20 * size * (n + m));
  return { agents: [...agents], open: [...open], isAll };
}
