import { permutation, sum } from "@evenhand/core/internal";
import type { Highs, Model as SolverModel } from "highs";
import { byColumn, type Counts, type Row, type System } from "../../model/system.js";
import type { Search } from "../../search.js";
import { unlessRefused } from "../program/solver.js";
import type { Lines } from "./lines.js";

/** Lines are added while one would save more than this, and for at most so many rounds after a line is fixed. */
const GAIN = 0.05;
const ROUNDS = { first: 200, later: Number(process.env.LATER ?? 6) };
/** What a unit of a broken row costs, over the dearest column. */
const BREACH = 4;

/** The columns that are 1 in one agent's line. */
type Line = readonly number[];

export interface LinesQuestion {
  system: System;
  costs: Float64Array;
  /** Rows that steer: each unit by which one is missed has its price. */
  aims?: readonly (Row & { price: number })[];
  /** Is shown each choice of lines that is the best so far, with the least that any can cost. True ends the search. */
  take(counts: Counts, cost: number, floor: number): boolean;
  start?: Counts;
}

/**
 * Chooses one legal line for each agent, so that together they keep the shared rows at a low cost.
 *
 * 1. Solve the linear program that mixes each agent's known lines. Its duals are prices on the items.
 * 2. Add each agent's cheapest line at those prices, and go to 1 while that saves something.
 * 3. Fix the line that has the greatest part, and go to 1 for the others.
 * 4. Once all are fixed, free some agents of the best choice so far, and go to 1.
 *
 * - Source: column generation with diving, as Strandmark, Qu and Curtois use it for rosters.
 * - Guarantee: none; the caller checks each choice. It is made for rules about days, which tie a line together.
 * - Cost: at most `steps`. A round takes a pass over each free agent's diagram.
 * - Ties: seeded.
 */
export async function chooseLines(
  search: Search,
  lines: Lines,
  question: LinesQuestion,
  steps: number,
): Promise<void> {
  const { model, effort, random } = search;
  const highs = await effort.solver();
  const dive = async (solver: SolverModel): Promise<void> => {
    const master = new Master(search, highs as Highs, solver, lines, question);
    let best: { chosen: number[]; cost: number } | undefined;
    let floor: number | undefined;
    let part = 0.5;
    for (let idle = 0; idle < Number(process.env.IDLE ?? 30); idle++) {
      const freed = new Set(permutation(model.n, random).slice(0, Math.max(4, part * model.n)));
      const chosen = model.order.map((_, i) => (best && !freed.has(i) ? best.chosen[i] : -1));
      let mix = await master.generate(chosen, floor === undefined ? ROUNDS.first : 3 * ROUNDS.later);
      floor ??= mix?.cost;
      // What even mixed lines cannot improve is left as it is.
      const isHopeless = (): boolean => !mix || (best !== undefined && mix.cost > best.cost - GAIN);
      part = Math.min(1, Math.max(0.2, part * (best && isHopeless() ? 1.1 : 0.97)));
      while (mix && !isHopeless() && chosen.includes(-1)) {
        const open = mix.parts.filter(({ agent }) => chosen[agent] < 0).sort((a, b) => b.part - a.part);
        for (const { agent, place } of open.filter(({ part }, k) => k === 0 || part > 0.95))
          chosen[agent] = place;
        mix = await master.generate(chosen, ROUNDS.later);
      }
      if (process.env.DBG)
        console.error(
          "dive",
          idle,
          part.toFixed(2),
          mix?.cost,
          best?.cost,
          floor,
          effort.steps / 1e6,
          process.cpuUsage().user / 1e6,
        );
      if (!mix) return;
      if (isHopeless()) continue;
      if (!best || mix.cost < best.cost - 0.05 * (best.cost - (floor as number))) idle = -1;
      best = { chosen, cost: mix.cost };
      if (question.take(mix.counts(), mix.cost, floor as number)) return;
    }
  };
  await highs?.withModel((solver) => effort.within(steps, () => dive(solver)));
}

/** A solution of the linear program. Once every line is fixed, `counts` is that of the system. */
interface Mix {
  cost: number;
  parts: { agent: number; place: number; part: number }[];
  counts(): Counts;
}

/** The linear program over the known lines. It has the shared rows, the aims, and then a row for each agent. */
class Master {
  private readonly rows: readonly Row[];
  private readonly terms: ReturnType<typeof byColumn>;
  /** By place among the solver's columns. Those that are no lines come first. */
  private readonly known: ({ agent: number; ones: Line } | undefined)[] = [];
  private readonly places = new Map<string, number>();
  private fixed: number[];

  constructor(
    private readonly search: Search,
    private readonly highs: Highs,
    private readonly solver: SolverModel,
    private readonly lines: Lines,
    private readonly question: LinesQuestion,
  ) {
    const { system, costs, aims = [], start } = question;
    this.rows = [...lines.rows.map((r) => system.rows[r]), ...aims];
    this.terms = byColumn({ upper: system.upper, rows: this.rows });
    this.fixed = lines.diagrams.map(() => -1);
    solver.options.set({ output_flag: false, solver: "simplex", presolve: "off" });
    const none = { indices: [], values: [] };
    for (const { min, max } of [...this.rows, ...lines.diagrams.map(() => ({ min: 1, max: 1 }))])
      solver.addRow(min, max, none);
    for (const column of lines.columns) this.add([column], system.upper[column]);
    const breach = BREACH * costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 1);
    this.rows.forEach(({ min, max }, r) => {
      const price = aims[r - lines.rows.length]?.price ?? breach;
      for (const sign of [...(min > -Infinity ? [1] : []), ...(max < Infinity ? [-1] : [])]) {
        solver.addCol(price, 0, Infinity, { indices: [r], values: [sign] });
        this.known.push(undefined);
      }
    });
    lines.diagrams.forEach((diagram, agent) => {
      this.offer(agent, diagram.cheapest(costs).ones);
      if (start) this.offer(agent, diagram.cheapest(start.map((count) => 1 - 2 * count)).ones);
    });
  }

  /** Steps 1 and 2, with the lines at these places fixed. An agent with −1 is free. */
  async generate(chosen: readonly number[], rounds: number): Promise<Mix | undefined> {
    const { search, solver, lines, question, rows, highs } = this;
    const { effort, random } = search;
    chosen.forEach((place, agent) => {
      if (place === this.fixed[agent]) return;
      if (this.fixed[agent] >= 0) solver.changeColBounds(this.fixed[agent], 0, Infinity);
      if (place >= 0) solver.changeColBounds(place, 1, Infinity);
    });
    this.fixed = [...chosen];
    for (let round = 0; ; round++) {
      await effort.breathe();
      solver.options.set({ simplex_strategy: round === 0 ? 1 : 4 });
      const status = unlessRefused(highs, () => solver.run().modelStatus);
      const iterations = Number(solver.info.get("simplex_iteration_count"));
      if (
        !effort.spend(this.known.length * (20 + iterations / 2)) ||
        status !== highs.constants.modelStatus.optimal
      )
        return undefined;
      const { colValue, rowDual } = solver.getSolution();
      const mix = this.mixOf(colValue);
      if (round === rounds) return mix;

      // Noise makes agents who are alike ask for different lines.
      const reduced = question.costs.map((cost) => cost + 0.01 * GAIN * random());
      rows.forEach(({ columns, factors }, r) => {
        for (let k = 0; rowDual[r] !== 0 && k < columns.length; k++)
          reduced[columns[k]] -= rowDual[r] * factors[k];
      });
      const added = lines.diagrams.filter((diagram, agent) => {
        if (chosen[agent] >= 0) return false;
        effort.spend(500 + diagram.size / 8);
        const { ones, cost } = diagram.cheapest(reduced);
        return cost < rowDual[rows.length + agent] - GAIN && this.offer(agent, ones);
      });
      if (added.length === 0) return mix;
    }
  }

  private mixOf(values: Float64Array): Mix {
    const parts = this.known.flatMap((line, place) =>
      line && values[place] > 1e-6 ? { agent: line.agent, place, part: values[place] } : [],
    );
    const counts = (): Counts => {
      const all = new Int32Array(this.question.system.upper.length);
      for (const [place, column] of this.lines.columns.entries()) all[column] = Math.round(values[place]);
      for (const { place } of parts) for (const column of this.known[place]?.ones ?? []) all[column] = 1;
      return all;
    };
    return { cost: this.solver.getObjectiveValue(), parts, counts };
  }

  /** Returns whether the line is new. */
  private offer(agent: number, ones: Line): boolean {
    const key = `${agent} ${ones}`;
    if (this.places.has(key)) return false;
    this.places.set(key, this.known.length);
    this.add(ones, Infinity, agent);
    return true;
  }

  private add(ones: Line, upper: number, agent?: number): void {
    const { start, row, factor } = this.terms;
    const entries = new Map(agent === undefined ? [] : [[this.rows.length + agent, 1]]);
    for (const column of ones)
      for (let at = start[column]; at < start[column + 1]; at++)
        entries.set(row[at], (entries.get(row[at]) ?? 0) + factor[at]);
    const used = [...entries].filter(([, value]) => Math.abs(value) > 1e-9);
    const cost = sum(ones.map((column) => this.question.costs[column]));
    this.solver.addCol(cost, 0, upper, {
      indices: used.map(([r]) => r),
      values: used.map(([, value]) => value),
    });
    this.known.push(agent === undefined ? undefined : { agent, ones });
  }
}
