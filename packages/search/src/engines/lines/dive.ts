import { permutation } from "@evenhand/core/internal";
import type { Highs, Model as SolverModel } from "highs";
import type { Counts } from "../../model/system.js";
import type { Search } from "../../search.js";
import type { Lines } from "./lines.js";
import { type LinesQuestion, Master, type Mix } from "./master.js";

/** The rounds in which lines are added: at first, at the start of a later dive, and after cells are fixed. */
const ROUNDS = { first: 60, again: 15, fixed: 3 };
/** The search ends after this many dives in a row that gain nothing. */
const PATIENCE = 60;

export interface Dives extends LinesQuestion {
  /** A choice to go on from. Without one, the first dive has every cell free. */
  start?: Counts;
  /** Is shown each choice that is as good as any so far, and about the least that one can cost. True ends the search. */
  take(counts: Counts, cost: number, floor: number): boolean;
}

/**
 * Chooses one legal line for each agent, so that together they keep the shared rows at a low cost.
 *
 * 1. Solve the linear program that mixes each agent's known lines. Its duals are prices on the items.
 * 2. Add each agent's cheapest line at those prices, and go to 1 while that saves something.
 * 3. Fix a few of the split cells that are nearest to being held, and go to 1.
 * 4. Once none is split, free some agents of the best choice so far, or some days, and go to 1.
 *
 * - Source: column generation with diving, as Strandmark, Qu and Curtois use it for rosters.
 * - Guarantee: none; the caller checks each choice. It is made for rules about days, which tie a line together.
 * - Cost: at most `steps`. A round takes a pass over each free agent's diagram.
 * - Ties: seeded.
 */
export async function chooseLines(
  search: Search,
  lines: Lines,
  question: Dives,
  steps: number,
): Promise<void> {
  const { model, effort } = search;
  const highs = await effort.solver();
  const { unit, start = new Int32Array(model.cost.length) } = question;
  const dives = async (solver: SolverModel): Promise<void> => {
    const master = new Master(search, highs as Highs, solver, lines, question);
    const parts = [0.4, 0.4];
    let [best, floor] = [{ counts: start, cost: Infinity }, -Infinity];
    for (let [turn, idle] = [0, 0]; idle < PATIENCE; turn++, idle++) {
      const kind = turn % 2;
      master.startFrom(
        best.counts,
        turn === 0 ? () => !question.start : neighbourhood(search, kind === 0, parts[kind]),
      );
      let mix = await master.generate(turn === 0 ? ROUNDS.first : ROUNDS.again);
      if (turn === 0 && !question.start) floor = mix?.cost ?? floor;
      // A neighbourhood grows while even mixed lines gain nothing in it, and shrinks while whole ones lose.
      const mayGain = mix !== undefined && mix.cost < best.cost - 0.9 * unit;
      for (
        let split = splitCells(search, mix);
        mix && split.length > 0 && mix.cost < best.cost + unit / 2;
        split = splitCells(search, mix)
      ) {
        master.hold(split);
        mix = await master.generate(ROUNDS.fixed);
      }
      if (!mix) return;
      const isWorse = mix.cost >= best.cost + unit / 2;
      parts[kind] = Math.min(1, parts[kind] * (!mayGain ? 1.1 : isWorse ? 0.9 : 1));
      if (isWorse) continue;
      if (mix.cost < best.cost - unit / 2) idle = -1;
      best = { counts: Int32Array.from(mix.values, Math.round), cost: mix.cost };
      if (question.take(best.counts, mix.cost, floor)) return;
    }
  };
  await highs?.withModel((solver) => effort.within(steps, () => dives(solver)));
}

/** The cells of a part of the agents, or everyone's over a part of the time. */
function neighbourhood(
  { model, random }: Search,
  isByAgents: boolean,
  part: number,
): (cell: number) => boolean {
  const { n, m, layout } = model;
  const agents = new Set(permutation(n, random).slice(0, Math.max(3, part * n)));
  if (isByAgents) return (cell) => agents.has(Math.floor(cell / m));
  const inOrder = [...layout.items.keys()].sort(
    (a, b) => (layout.spans?.[a]?.start ?? 0) - (layout.spans?.[b]?.start ?? 0),
  );
  const first = Math.floor(random() * m);
  const items = new Set([...inOrder, ...inOrder].slice(first, first + Math.ceil(part * m)));
  return (cell) => items.has(cell % m);
}

/** Each agent's split cell that is nearest to being held, for the agents among whom that is nearest. */
function splitCells({ model: { m, order } }: Search, mix: Mix | undefined): number[] {
  const partOf = (cell: number): number => (mix && mix.values[cell] < 1 - 1e-6 ? mix.values[cell] : 0);
  const nearest = order
    .map((i) =>
      Array.from({ length: m }, (_, k) => i * m + k).reduce((a, b) => (partOf(b) > partOf(a) ? b : a)),
    )
    .filter((cell) => partOf(cell) > 1e-6)
    .sort((a, b) => partOf(b) - partOf(a));
  return nearest.filter((cell, k) => k === 0 || (partOf(cell) > 0.7 && k < nearest.length / 2));
}
