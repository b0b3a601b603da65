import type { Effort } from "../effort.js";
import { type Counts, loadsOf, type Problem, roundedUp } from "../problem.js";
import { type Answer, isWithin, type Query } from "../query.js";
import { attainableCaps } from "../reductions/attainable.js";
import { areTwins } from "../reductions/twins.js";
import { floorOf, lesser, together } from "../whole.js";
import { Relaxation, type Remainder } from "./relaxation.js";

/** How many sets of rates the bound tries at the root, and below it, where it starts from its parent's. */
const ROOT_TRIES = 60;
const TRIES = 5;

/** Whether an allocation within the caps is taken. It may not keep `counts`, which the search goes on changing. */
export type Accept = (counts: Counts, loads: bigint[]) => boolean;

/**
 * What the two trees of branch and bound share. Each looks for an allocation that meets a query and that
 * `accept` takes.
 *
 * - Input: any problem, with numbers of any size.
 * - Guarantee: "none" means that `accept` refused every Pareto optimal allocation that meets the query, up to
 *   exchanging equal agents. Floats prune only past their rounding error. So `accept` sees allocations that
 *   are exactly within the caps, but has to check envy itself.
 * - Cost: exponential at worst; "unknown" when the effort is spent.
 * - Ties: the first allocation found, in the problem's seeded order.
 *
 * A method that returns true says that the search is over.
 */
export abstract class Tree {
  protected readonly counts: Counts;
  private readonly relaxations: Relaxation[] = [];
  private answer: Answer = "unknown";

  constructor(
    protected readonly problem: Problem,
    protected readonly query: Query,
    protected readonly effort: Effort,
    private readonly accept: Accept,
  ) {
    this.counts = new Int32Array(problem.n * problem.m);
  }

  search(): Answer {
    if (!this.effort.spend(500 + 2 * this.counts.length)) return "unknown";
    return this.expand(rootOf(this.problem, this.query), 0) ? this.answer : "none";
  }

  protected abstract expand(remainder: Remainder, depth: number): boolean;

  protected reachLeaf(): boolean {
    const { problem, counts } = this;
    if (!this.effort.spend(counts.length)) return true;
    const loads = loadsOf(problem, counts);
    if (!isWithin(loads, this.query.caps) || !this.accept(counts, loads)) return false;
    this.answer = counts;
    return true;
  }

  /**
   * Bounds a node, and branches on who holds its largest item, cheapest taker first. Once an agent has been
   * tried, she goes without that item, and so does any agent who is equal to her in all things.
   */
  protected someHolder(
    remainder: Remainder,
    depth: number,
    visit: (holder: number, relaxation: Relaxation) => boolean,
  ): boolean {
    const { problem, relaxations } = this;
    const { m, agents } = problem;
    const { open, items, most } = remainder;
    relaxations[depth] ??= new Relaxation(problem);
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
      if (visit(i, relaxation)) return true;
      for (const j of takers)
        if (areTwins(problem, this.query.caps, this.counts, i, j)) most[j * m + largest] = 0;
    }
    for (const i of takers) most[i * m + largest] = agents[i].most[largest];
    return false;
  }
}

/** Whether the bound alone shows that no allocation is within the caps. */
export function isHopeless(problem: Problem, caps: readonly bigint[], effort: Effort): boolean {
  const relaxation = new Relaxation(problem);
  relaxation.solve(rootOf(problem, { caps }), relaxation.rates, ROOT_TRIES);
  effort.spend(relaxation.steps);
  return relaxation.slack < 0;
}

function rootOf(problem: Problem, query: Query): Remainder {
  const { n, m, agents, places, chores } = problem;
  const caps = attainableCaps(problem, query.envy === "ef" ? withinParts(problem, query.caps) : query.caps);
  const most = new Int32Array(n * m);
  for (let i = 0; i < n; i++) most.set(agents[i].most, i * m);
  return {
    open: [...agents.keys()],
    items: [...places.keys()],
    left: places.slice(),
    caps: agents.map((agent, i) => roundedUp(agent, caps[i])).map((cap) => (chores ? cap : Math.min(cap, 0))),
    most,
  };
}

/** One who envies nobody carries no more than her part of all places, and nothing if someone must go without. */
function withinParts({ agents, places, layout }: Problem, caps: readonly bigint[]): bigint[] {
  const someoneHasNone =
    layout.quantities.reduce((sum, copies, k) => sum + copies * layout.crews[k], 0) < layout.n;
  return agents.map(({ exact, index }, i) => {
    const all = together(exact.map((cost, c) => cost * BigInt(places[c])));
    const part = floorOf(all * layout.weights[index], together(layout.weights));
    return lesser(caps[i], someoneHasNone ? lesser(part, 0n) : part);
  });
}
