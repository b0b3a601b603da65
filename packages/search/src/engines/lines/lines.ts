import { groupedBy } from "@evenhand/core/internal";
import { byColumn, type System } from "../../model/system.js";
import type { Search } from "../../search.js";
import { Diagram } from "./diagram.js";

/** A row that would give one agent's diagram more new nodes than this is left to the linear program. */
const MOST_NODES = 400_000;
const SHARED = -1;

/** A system as each agent's legal lines, and what they have in common. A line holds at most one copy of each item. */
export interface Lines {
  /** By agent. */
  readonly diagrams: readonly Diagram[];
  /** The rows that no diagram keeps, and the columns in them that none has. */
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/**
 * Puts each agent's own rows into a diagram of her columns, in the order of time.
 *
 * @param system the model's, perhaps slackened. In a diagram a minimum must be met, unless nothing then is left.
 * @param isChoice whether a further column is part of a line, as that of a wish is.
 */
export function linesOf(
  { model, effort }: Search,
  system: System,
  isChoice: (column: number) => boolean = () => false,
): Lines {
  const { n, m, layout } = model;
  const { start, row } = byColumn(system);
  const rowsOf = (column: number): number[] => [...row.subarray(start[column], start[column + 1])];

  // A further column goes just before the first that it shares a row with, and is hers if all of those are.
  const owners = Array.from({ length: n * m }, (_, cell) => Math.floor(cell / m));
  const times = owners.map((_, cell) => layout.spans?.[cell % m]?.start ?? Number.MAX_SAFE_INTEGER);
  const ownerOf = (columns: readonly number[]): number =>
    columns.every((column) => owners[column] === owners[columns[0]])
      ? (owners[columns[0]] ?? SHARED)
      : SHARED;
  for (let column = n * m; column < system.upper.length; column++) {
    const beside =
      layout.helpers[column - n * m]?.cells ??
      rowsOf(column).flatMap((r) => system.rows[r].columns.filter((each) => each < column));
    owners.push(system.upper[column] === 1 || !isChoice(column) ? ownerOf(beside) : SHARED);
    times.push(beside.reduce((first, each) => Math.min(first, times[each] - 0.5), Number.MAX_SAFE_INTEGER));
  }
  const columns = groupedBy(owners.keys(), (column) => owners[column]);
  const rows = groupedBy(system.rows.keys(), (r) => (r < m ? SHARED : ownerOf(system.rows[r].columns)));

  const shared = rows.get(SHARED) ?? [];
  const isInLine = (column: number): boolean =>
    owners[column] !== SHARED &&
    system.upper[column] > 0 &&
    (column < model.upper.length || isChoice(column));
  const diagrams = layout.agents.map((_, i) => {
    const diagram = new Diagram((columns.get(i) ?? []).filter(isInLine).sort((a, b) => times[a] - times[b]));
    const spans = (rows.get(i) ?? []).map((r) => [r, ...diagram.spanOf(system.rows[r])]);
    // Short rows come first, since they split few nodes.
    let unreduced = 0;
    for (const [r] of spans.sort(([, a, b], [, c, d]) => b - a - (d - c) || 0)) {
      const made = effort.spend(200) ? diagram.refine(system.rows[r], MOST_NODES) : undefined;
      if (made === undefined) shared.push(r);
      unreduced += made ?? MOST_NODES;
      effort.spend(3 * (made ?? 0));
      if (unreduced < diagram.size / 2) continue;
      effort.spend(2 * diagram.size);
      diagram.reduce();
      unreduced = 0;
    }
    diagram.reduce();
    return diagram;
  });
  const used = new Set(shared.flatMap((r) => system.rows[r].columns));
  return {
    diagrams,
    rows: shared,
    columns: [...used].filter((column) => column >= n * m && !isInLine(column)),
  };
}
