import {
  type Assignment,
  createInstance,
  type Instance,
  type RatesCertificate,
  type TableInput,
} from "@evenhand/core";
import {
  assignmentsOf,
  type Coverage,
  type Layout,
  LINEAR,
  layoutFor,
  type Random,
  SEARCH_LIMITS,
  seededRandom,
} from "@evenhand/core/internal";
import { DEFAULT_STEPS, Effort, type Round, type SearchOptions } from "../effort.js";
import { requireWithin } from "../limits.js";
import type { Counts } from "../problem.js";
import { holdingsIn, type Model, modelOf } from "./model.js";

export const COVERS: Coverage = LINEAR.filter(
  (feature) => feature !== "money" && feature !== "lexicographic",
);

/** What the parts of one search under rules share. */
export class Context {
  /** By agent, the rates on `model.cost` that steer the search at present. */
  rates: Float64Array;
  /** By loads: the proof that they are Pareto optimal, which depends on nothing else. */
  readonly proofs = new Map<string, RatesCertificate | "search">();
  /** The attempts at a proof that came to nothing. */
  readonly inVain = new Set<string>();

  constructor(
    readonly table: Instance,
    readonly model: Model,
    readonly effort: Effort,
    readonly random: Random,
  ) {
    this.rates = model.equalRates;
  }

  static of(table: TableInput, options: SearchOptions, phase: string, coverage = COVERS): Context {
    const instance = createInstance(table);
    const layout = layoutFor(instance, coverage, "The search under rules");
    requireWithin(SEARCH_LIMITS.cellsUnderRules, layout.n * layout.m, "cells");
    requireWithin(SEARCH_LIMITS.agentsUnderRules, layout.n, "agents");
    const random = seededRandom(options.seed);
    return new Context(
      instance,
      modelOf(layout, random),
      new Effort(options, phase, defaultSteps(layout)),
      random,
    );
  }

  /** The same effort, spent on another model. */
  on(model: Model, table = this.table): Context {
    return new Context(table, model, this.effort, this.random);
  }

  /** The same model with a budget of its own, for work that is due even when the search has used up its steps. */
  aside(phase: string, steps = defaultSteps(this.model.layout) / 2): Context {
    const context = new Context(this.table, this.model, this.effort.another(phase, steps), this.random);
    return Object.assign(context, { rates: this.rates, proofs: this.proofs, inVain: this.inVain });
  }

  /** Whether branch and bound has a chance to finish, and the solver can take the whole table at little cost. */
  get isSmall(): boolean {
    return this.model.upper.length <= SEARCH_LIMITS.cells;
  }

  /** Past a small table, branch and bound has only its first turn while there is a solver. */
  *rounds(): Generator<Round> {
    const { effort, model } = this;
    let isFirst = true;
    for (const { method, steps } of effort.rounds(model.layout, 0)) {
      if (method === "program") yield { method, steps: steps * Math.max(1, model.upper.length / 2000) };
      else if (isFirst || this.isSmall || !effort.mayUseSolver)
        yield { method, steps: steps + 50 * model.upper.length };
      isFirst = false;
    }
  }

  assignments(counts: Counts): Assignment[] {
    return assignmentsOf(this.model.layout, holdingsIn(this.model, counts));
  }
}

function defaultSteps({ n, m }: Layout): number {
  return Math.min(DEFAULT_STEPS + 10_000 * n * m, 4 * DEFAULT_STEPS, Math.max(40_000_000, 300_000 * n * m));
}
