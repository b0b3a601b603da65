import { someBundle } from "./bundles.js";
import type { Effort } from "./effort.js";
import { type Counts, loadsOf, type Problem, roundedUp } from "./problem.js";
import { type Bundle, breedsEnvy, bundleOf, capEnvy, invitesSwap } from "./pruning.js";
import { type Answer, isWithin, type Query } from "./query.js";
import { Relaxation, type Remainder } from "./relaxation.js";

/** How many sets of rates the bound tries at the root, and below it, where it starts from its parent's. */
const ROOT_TRIES = 60;
const TRIES = 5;

/**
 * Looks for an allocation that meets a query and that `accept` takes.
 *
 * - Source: bin completion (Korf, 2002), bounded by Lagrangian relaxation. Each level of the tree gives a
 *   whole bundle to an agent who holds the largest item left.
 * - Input: any problem, with numbers of any size.
 * - Guarantee: "none" means that `accept` refused every Pareto optimal allocation that meets the query, up to
 *   exchanging equal agents. Floats prune only past their rounding error. So `accept` sees allocations that
 *   are exactly within the caps, but has to check envy itself.
 * - Cost: exponential at worst; "unknown" when the effort is spent.
 * - Ties: the first allocation found, in the problem's seeded order.
 */
export function branch(
  problem: Problem,
  query: Query,
  effort: Effort,
  accept: (counts: Counts, loads: bigint[]) => boolean,
): Answer {
  const { n, m, agents } = problem;
  const { envy } = query;
  const root = rootOf(problem, query.caps);
  const { left, most } = root;
  const counts = new Int32Array(n * m);
  const finished: Bundle[] = [];
  const relaxations: Relaxation[] = [];
  let answer: Answer = "unknown";

  const isTwin = (i: number, j: number): boolean =>
    agents[i].key === agents[j].key && query.caps[i] === query.caps[j];

  // Each of these three returns true when the search is over.
  const reachLeaf = (): boolean => {
    if (!effort.spend(n * m)) return true;
    const loads = loadsOf(problem, counts);
    if (!isWithin(loads, query.caps) || !accept(counts, loads)) return false;
    answer = counts;
    return true;
  };

  const expand = (remainder: Remainder): boolean => {
    const { open, items, caps } = remainder;
    const depth = finished.length;
    if (open.length === 0) return items.length === 0 && reachLeaf();
    if (envy && !capEnvy(problem, envy, finished, remainder)) return false;
    if (items.length === 0) return open.every((i) => caps[i] >= 0) && reachLeaf();

    relaxations[depth] ??= new Relaxation(problem);
    const relaxation = relaxations[depth];
    const { rates } = relaxations[Math.max(depth - 1, 0)];
    const slack = relaxation.slack(remainder, rates, depth === 0 ? ROOT_TRIES : TRIES);
    if (!effort.spend(stepsOf(relaxation, remainder))) return true;
    if (slack < 0) return false;

    // Once an agent has been tried with the largest item, she and her twins go without it.
    const [largest] = items;
    const bid = (i: number): number => relaxation.rates[i] * agents[i].cost[largest];
    const takers = open.filter((i) => most[i * m + largest] > 0).sort((i, j) => bid(i) - bid(j));
    for (const i of takers) {
      if (most[i * m + largest] === 0) continue;
      if (!effort.spend(items.length + (open.length * items.length) / 4)) return true;
      if (someBundle(problem, remainder, relaxation, slack, i, counts, effort, () => finish(remainder, i)))
        return true;
      counts.fill(0, i * m, (i + 1) * m);
      for (const j of takers) if (isTwin(i, j)) most[j * m + largest] = 0;
    }
    for (const i of takers) most[i * m + largest] = agents[i].most[largest];
    return false;
  };

  const finish = ({ open, items, caps }: Remainder, i: number): boolean => {
    if (!effort.spend(10 + items.length + (envy ? n * (2 + items.length / 4) : 0))) return true;
    const bundle = bundleOf(problem, envy, counts, i, items);
    for (const other of finished) {
      if ((envy && breedsEnvy(problem, bundle, other)) || invitesSwap(problem, counts, bundle, other))
        return false;
    }
    finished.push(bundle);
    for (const c of bundle.items) left[c] -= counts[i * m + c];
    const isOver = expand({
      open: open.filter((j) => j !== i),
      items: items.filter((c) => left[c] > 0),
      left,
      caps: envy ? caps.slice() : caps,
      most,
    });
    for (const c of bundle.items) left[c] += counts[i * m + c];
    finished.pop();
    return isOver;
  };

  if (!effort.spend(500 + 2 * n * m)) return "unknown";
  return expand(root) ? answer : "none";
}

/** Whether the bound alone shows that no allocation is within the caps. */
export function isHopeless(problem: Problem, caps: readonly bigint[], effort: Effort): boolean {
  const root = rootOf(problem, caps);
  const relaxation = new Relaxation(problem);
  const slack = relaxation.slack(root, relaxation.rates, ROOT_TRIES);
  effort.spend(stepsOf(relaxation, root));
  return slack < 0;
}

function stepsOf({ passes }: Relaxation, { open, items }: Remainder): number {
  return passes * (4 + (open.length * items.length) / 3);
}

function rootOf({ n, m, agents, places, chores }: Problem, caps: readonly bigint[]): Remainder {
  const most = new Int32Array(n * m);
  for (let i = 0; i < n; i++) most.set(agents[i].most, i * m);
  return {
    open: [...agents.keys()],
    items: [...places.keys()],
    left: places.slice(),
    caps: Float64Array.from(agents, (agent, i) => roundedUp(agent, caps[i])).map((cap) =>
      chores ? cap : Math.min(cap, 0),
    ),
    most,
  };
}
