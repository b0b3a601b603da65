import type { Effort } from "../../effort.js";
import { loadsOf } from "../../model/model.js";
import { type Accept, type Answer, type CappedQuestion, isWithin } from "../../model/question.js";
import type { Counts } from "../../model/system.js";
import { floorOf, lesser, together } from "../../model/whole.js";
import { attainableCaps } from "../reductions/attainable.js";
import { type ReducedModel, roundedUp } from "../reductions/reduced.js";
import { invitesSwap } from "../reductions/swaps.js";
import { areTwins } from "../reductions/twins.js";
import { EnvyBound } from "./envy.js";
import { Relaxation, type Remainder } from "./relaxation.js";

/** How many sets of rates the bound tries at the root, and below it, where it starts from its parent's. */
const ROOT_TRIES = 60;
const TRIES = 5;

/**
 * What the two trees of branch and bound share. Each looks for an allocation that meets a question and that
 * `accept` takes.
 *
 * - Input: any model, with numbers of any size.
 * - Guarantee: "none" means that `accept` refused every Pareto optimal allocation that meets the question, up to
 *   exchanging equal agents. Floats prune only past their rounding error. So `accept` sees allocations that
 *   are exactly within the caps, but has to check envy itself.
 * - Cost: exponential at worst; "unknown" when the effort is spent.
 * - Ties: the first allocation found, in the model's seeded order.
 *
 * A method that returns true says that the search is over.
 */
export abstract class Tree {
  protected readonly counts: Counts;
  /** By agent, the items that she has been given so far. */
  private readonly bundles: number[][];
  private readonly envy?: EnvyBound;
  private readonly relaxations: Relaxation[] = [];
  private answer: Answer = "unknown";

  constructor(
    protected readonly model: ReducedModel,
    protected readonly question: CappedQuestion,
    protected readonly effort: Effort,
    private readonly accept: Accept,
  ) {
    this.counts = new Int32Array(model.n * model.m);
    this.bundles = model.agents.map(() => []);
    if (question.envy) this.envy = new EnvyBound(model, question.envy === "ef1");
  }

  search(): Answer {
    if (!this.effort.spend(500 + 2 * this.counts.length)) return "unknown";
    return this.expand(rootOf(this.model, this.question), 0) ? this.answer : "none";
  }

  /** Tries each way in which agent i may come to hold the largest item. */
  protected abstract branch(remainder: Remainder, i: number, relaxation: Relaxation, depth: number): boolean;

  /** Searches on after agent i has taken some items, of which `counts` has her copies. */
  protected descend(
    i: number,
    taken: readonly number[],
    { open, items, left, caps, most }: Remainder,
    depth: number,
  ): boolean {
    const { model, counts, bundles, envy } = this;
    const bundle = bundles[i];
    for (const c of taken) {
      bundle.push(c);
      left[c] -= counts[i * model.m + c];
    }
    envy?.review(i, bundle, counts);
    const rest = { open, items: items.filter((c) => left[c] > 0), left, caps, most };
    if (this.expand(rest, depth + 1)) return true;
    for (const c of taken) {
      bundle.pop();
      left[c] += counts[i * model.m + c];
    }
    envy?.review(i, bundle, counts);
    return false;
  }

  /** Whether agent i could swap an item to a gain for any that has been given. */
  protected maySwap(i: number, item: number): boolean {
    const { model, counts, bundles } = this;
    for (let j = 0; j < model.n; j++)
      for (const other of bundles[j]) if (invitesSwap(model, counts, i, item, j, other)) return true;
    return false;
  }

  private expand(remainder: Remainder, depth: number): boolean {
    const { open, items, caps } = remainder;
    if (this.envy && !this.envy.tighten(remainder)) return false;
    if (items.length === 0) return open.every((i) => caps[i] >= 0) && this.reachLeaf();
    if (open.length === 0 || (this.model.chores && open.some((i) => caps[i] < 0))) return false;
    return this.someHolder(remainder, depth);
  }

  private reachLeaf(): boolean {
    const { model, counts } = this;
    if (!this.effort.spend(counts.length)) return true;
    const loads = loadsOf(model, counts);
    if (!isWithin(loads, this.question.caps) || !this.accept(counts, loads)) return false;
    this.answer = counts;
    return true;
  }

  /**
   * Bounds a node, and branches on who holds its largest item, cheapest taker first. Once an agent has been
   * tried, she goes without that item, and so does any agent who is equal to her in all things.
   */
  private someHolder(remainder: Remainder, depth: number): boolean {
    const { model, relaxations } = this;
    const { m, agents } = model;
    const { open, items, most } = remainder;
    relaxations[depth] ??= new Relaxation(model);
    const relaxation = relaxations[depth];
    relaxation.solve(remainder, relaxations[Math.max(depth - 1, 0)].rates, depth === 0 ? ROOT_TRIES : TRIES);
    if (!this.effort.spend(relaxation.steps)) return true;
    if (relaxation.slack < 0) return false;

    const [largest] = items;
    const bid = (i: number): number => relaxation.rates[i] * agents[i].cost[largest];
    const takers = open.filter((i) => most[i * m + largest] > 0).sort((i, j) => bid(i) - bid(j));
    for (const i of takers) {
      if (most[i * m + largest] === 0) continue;
      most[i * m + largest] = 0;
      if (this.branch(remainder, i, relaxation, depth)) return true;
      for (const j of takers)
        if (areTwins(model, this.question.caps, this.counts, i, j)) most[j * m + largest] = 0;
    }
    for (const i of takers) most[i * m + largest] = agents[i].most[largest];
    return false;
  }
}

/** Whether the bound alone shows that no allocation is within the caps. */
export function isHopeless(model: ReducedModel, caps: readonly bigint[], effort: Effort): boolean {
  const relaxation = new Relaxation(model);
  relaxation.solve(rootOf(model, { caps }), relaxation.rates, ROOT_TRIES);
  effort.spend(relaxation.steps);
  return relaxation.slack < 0;
}

function rootOf(model: ReducedModel, question: CappedQuestion): Remainder {
  const { n, m, agents, places, chores } = model;
  const caps = attainableCaps(
    model,
    question.envy === "ef" ? withinParts(model, question.caps) : question.caps,
  );
  const most = new Int32Array(n * m);
  for (let i = 0; i < n; i++) most.set(agents[i].most, i * m);
  return {
    open: model.order,
    items: model.items,
    left: places.slice(),
    caps: agents.map((agent, i) => roundedUp(agent, caps[i])).map((cap) => (chores ? cap : Math.min(cap, 0))),
    most,
  };
}

/** One who envies nobody carries no more than her part of all places, and nothing if someone must go without. */
function withinParts({ agents, places, layout }: ReducedModel, caps: readonly bigint[]): bigint[] {
  const someoneHasNone =
    layout.quantities.reduce((sum, copies, k) => sum + copies * layout.crews[k], 0) < layout.n;
  return agents.map(({ exact }, i) => {
    const all = together(exact.map((cost, c) => cost * BigInt(places[c])));
    const part = floorOf(all * layout.weights[i], together(layout.weights));
    return lesser(caps[i], someoneHasNone ? lesser(part, 0n) : part);
  });
}
