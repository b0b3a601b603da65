import { sum } from "@evenhand/core/internal";
import type { Highs, Model as SolverModel } from "highs";
import { type ByColumn, byColumn, type Counts, type Row, type System } from "../../model/system.js";
import type { Search } from "../../search.js";
import { DUAL, PRIMAL } from "../program/linear.js";
import { unlessRefused } from "../program/solver.js";
import type { Lines } from "./lines.js";

/** What a unit of a broken row costs, over the dearest column, or the aims of one agent. */
const BREACH = 4;
/** A line is added if it saves this part of a unit. So many lines for each row stay known. */
const GAIN = 0.002;
const KEPT = 8;
/** A price that makes a line have a fixed cell, or lack it. */
const FORCE = 1e9;

export interface LinesQuestion {
  system: System;
  costs: Float64Array;
  /** A difference in cost that matters. */
  unit: number;
  /** Rows that steer: each unit by which one is missed has its price. */
  aims?: readonly (Row & { price: number })[];
}

/** The cheapest mix of the known lines. `values` is by column of the system. */
export interface Mix {
  cost: number;
  values: Float64Array;
}

/** A column of the solver's: the system's columns that are 1 in it, and whose line it is, if it is one. */
interface Known {
  agent?: number;
  ones: readonly number[];
}

/** The linear program that mixes each agent's known lines. It has the shared rows, the aims, and then a row for each agent. */
export class Master {
  /** By cell: 1 if every line must have it, −1 if none may, and else 0. */
  private readonly fixed: Int8Array;
  private readonly rows: readonly Row[];
  private readonly terms: ByColumn;
  private known: Known[] = [];
  private reducedCosts: ArrayLike<number> = [];

  constructor(
    private readonly search: Search,
    private readonly highs: Highs,
    private readonly solver: SolverModel,
    private readonly lines: Lines,
    private readonly question: LinesQuestion,
  ) {
    const { system, costs, aims = [] } = question;
    this.fixed = new Int8Array(search.model.cost.length);
    this.rows = [...lines.rows.map((r) => system.rows[r]), ...aims];
    this.terms = byColumn({ upper: system.upper, rows: this.rows });
    solver.options.set({ output_flag: false, solver: "simplex", presolve: "off" });
    for (const { min, max } of [...this.rows, ...lines.diagrams.map(() => ({ min: 1, max: 1 }))])
      solver.addRow(min, max, { indices: [], values: [] });
    for (const column of lines.columns) this.add({ ones: [column] }, system.upper[column]);
    const aimed = sum(aims.map(({ price }) => price)) / search.model.n;
    const breach =
      BREACH * costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), question.unit + aimed);
    this.rows.forEach(({ min, max }, r) => {
      for (const sign of [...(min > -Infinity ? [1] : []), ...(max < Infinity ? [-1] : [])]) {
        solver.addCol(aims[r - lines.rows.length]?.price ?? breach, 0, Infinity, {
          indices: [r],
          values: [sign],
        });
        this.known.push({ ones: [] });
      }
    });
  }

  /** Frees all cells, and fixes those that are not `open` as they are in a solution. Each agent's nearest line is known then. */
  startFrom(counts: Counts, isOpen: (cell: number) => boolean): void {
    this.fixed.set(this.fixed.map((_, cell) => (isOpen(cell) ? 0 : counts[cell] > 0 ? 1 : -1)));
    const distance = this.question.costs.map((cost, column) =>
      column < this.fixed.length ? 1 - 2 * counts[column] : 1e-9 * cost,
    );
    for (const [agent, diagram] of this.lines.diagrams.entries())
      this.add({ agent, ones: diagram.cheapest(distance).ones });
  }

  /** Fixes cells as held. They are of different agents, each of whom has a known line with hers. */
  hold(cells: readonly number[]): void {
    for (const cell of cells) this.fixed[cell] = 1;
  }

  /** Adds each agent's cheapest line at the prices of the last mix, while that saves something. Undefined once the effort is spent. */
  async generate(rounds: number): Promise<Mix | undefined> {
    const { search, solver, lines, question, rows, highs, fixed } = this;
    const { effort, random, model } = search;
    const gain = GAIN * question.unit;
    this.prune();
    const free = [...lines.diagrams.keys()].filter((i) =>
      fixed.subarray(i * model.m, (i + 1) * model.m).includes(0),
    );
    for (let round = 0; ; round++) {
      await effort.breathe();
      solver.options.set({ simplex_strategy: round === 0 ? DUAL : PRIMAL });
      const status = unlessRefused(highs, () => solver.run().modelStatus);
      const iterations = Number(solver.info.get("simplex_iteration_count"));
      if (
        !effort.spend(2000 + this.known.length * (8 + iterations / 3)) ||
        status !== highs.constants.modelStatus.optimal
      )
        return undefined;
      const { colValue, colDual, rowDual } = solver.getSolution();
      const mix = { cost: solver.getObjectiveValue(), values: new Float64Array(question.costs.length) };
      for (const [place, { ones }] of this.known.entries())
        if (colValue[place] > 0) for (const column of ones) mix.values[column] += colValue[place];
      this.reducedCosts = colDual;
      if (round === rounds) return mix;

      // Noise makes agents who are alike ask for different lines.
      const prices = question.costs.map((cost) => cost + 0.01 * gain * random());
      rows.forEach(({ columns, factors }, r) => {
        for (let k = 0; rowDual[r] !== 0 && k < columns.length; k++)
          prices[columns[k]] -= rowDual[r] * factors[k];
      });
      const forced = prices.map((price, column) => price - FORCE * (fixed[column] ?? 0));
      const known = this.known.length;
      for (const agent of free) {
        effort.spend(300 + lines.diagrams[agent].size / 12);
        const { ones } = lines.diagrams[agent].cheapest(forced);
        if (sum(ones.map((column) => prices[column])) < rowDual[rows.length + agent] - gain)
          this.add({ agent, ones });
      }
      if (this.known.length === known) return mix;
    }
  }

  /** Drops the lines that go against a fixed cell, and of too many those that were far from being used. */
  private prune(): void {
    const { fixed, known, reducedCosts, rows, search } = this;
    const { m } = search.model;
    const musts = this.lines.diagrams.map(
      (_, i) => fixed.subarray(i * m, (i + 1) * m).filter((state) => state > 0).length,
    );
    const fits = known.map(
      ({ agent, ones }) =>
        agent === undefined ||
        ones.reduce((held, column) => held + (fixed[column] < 0 ? -m : (fixed[column] ?? 0)), 0) ===
          musts[agent],
    );
    const dearest = Float64Array.from(reducedCosts).sort()[KEPT * rows.length] ?? Infinity;
    const stays = known.map(
      ({ agent }, place) => fits[place] && !(agent !== undefined && reducedCosts[place] > dearest + 1e-6),
    );
    const indices = [...known.keys()].filter((place) => !stays[place]);
    if (indices.length > 0) this.solver.deleteCols({ kind: "set", indices });
    this.known = known.filter((_, place) => stays[place]);
    this.reducedCosts = [];
    search.effort.spend(5 * known.length);
  }

  private add(line: Known, upper = Infinity): void {
    const { start, row, factor } = this.terms;
    const entries = new Map(line.agent === undefined ? [] : [[this.rows.length + line.agent, 1]]);
    for (const column of line.ones)
      for (let at = start[column]; at < start[column + 1]; at++)
        entries.set(row[at], (entries.get(row[at]) ?? 0) + factor[at]);
    const used = [...entries].filter(([, value]) => Math.abs(value) > 1e-9);
    const cost = sum(line.ones.map((column) => this.question.costs[column]));
    this.solver.addCol(cost, 0, upper, {
      indices: used.map(([r]) => r),
      values: used.map(([, value]) => value),
    });
    this.known.push(line);
  }
}
