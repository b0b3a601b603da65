import type { AllocationInput, Assignment, Move, TradeWitness, Verdict } from "@evenhand/core";
import { bundleAmount, holdingsOf, type Layout } from "@evenhand/core/internal";
import { type Division, SEARCHED } from "./grade.js";
import { loadPareto, loadSearch } from "./lazy.js";
import type { Run } from "./run.js";

/** The verdict on an allocation that a search proved Pareto optimal: a certificate, if there is one. */
export async function certified({ table }: Run, assignments: Assignment[]): Promise<Verdict> {
  const { testPareto } = await loadPareto();
  const verdict = testPareto(table, assignments);
  return verdict.status === "undecided" ? SEARCHED : verdict;
}

/** Decides whether a complete, permitted allocation is Pareto optimal. */
export async function decidePareto(
  run: Run,
  assignments: Assignment[],
): Promise<Pick<Division, "po" | "stoppedBy">> {
  const { testPareto } = await loadPareto();
  const po = testPareto(run.table, assignments);
  if (po.status !== "undecided" || !run.isSearchable) return { po };
  const { optimalImprovement } = await loadSearch();
  const { assignments: better, stoppedBy } = await optimalImprovement(
    run.table,
    assignments,
    run.timed(1 / 2),
  );
  if (better) return { po: { status: "fails", witness: tradeBetween(run.layout, assignments, better) } };
  return stoppedBy ? { po, stoppedBy } : { po: SEARCHED };
}

/** Improves an allocation by trades along cycles, and where those cannot prove it optimal, by search. */
export async function tradeUp(run: Run, allocation: AllocationInput): Promise<Division> {
  const { improve: trade, testPareto } = await loadPareto();
  const { assignments, po, stoppedBy } = trade(
    run.table,
    allocation,
    run.isSearchable ? run.untimed() : run.timed(),
  );
  if (po.status === "holds" || !run.isSearchable) return { method: "trades", assignments, po, stoppedBy };
  const { optimalImprovement } = await loadSearch();
  const found = await optimalImprovement(run.table, assignments, run.timed());
  const last = found.assignments ?? assignments;
  return {
    method: found.assignments ? "search" : "trades",
    assignments: last,
    po: found.stoppedBy ? testPareto(run.table, last) : await certified(run, last),
    stoppedBy: found.stoppedBy,
  };
}

/** The fewest moves that turn one complete allocation into another, and what they change. */
export function tradeBetween(layout: Layout, from: AllocationInput, to: AllocationInput): TradeWitness {
  const [before, after] = [holdingsOf(layout, from), holdingsOf(layout, to)];
  const gains = new Map<number, Map<number, number>>();
  for (const [{ start, item, count }, sign] of [
    [before, -1],
    [after, 1],
  ] as const) {
    for (let agent = 0; agent < layout.n; agent++) {
      for (let k = start[agent]; k < start[agent + 1]; k++) {
        const byAgent = gains.get(item[k]) ?? new Map<number, number>();
        gains.set(item[k], byAgent.set(agent, (byAgent.get(agent) ?? 0) + sign * count[k]));
      }
    }
  }

  const moves: Move[] = [];
  const involved = new Set<number>();
  for (const [item, byAgent] of gains) {
    const takers = [...byAgent].filter(([, gain]) => gain > 0);
    for (let [giver, gain] of byAgent) {
      while (gain < 0) {
        const taker = takers[0];
        const count = Math.min(-gain, taker[1]);
        moves.push({
          item: layout.items[item],
          count,
          from: layout.agents[giver],
          to: layout.agents[taker[0]],
        });
        involved.add(giver).add(taker[0]);
        gain += count;
        taker[1] -= count;
        if (taker[1] === 0) takers.shift();
      }
    }
  }
  const changes = [...involved]
    .sort((a, b) => a - b)
    .map((i) => ({
      agent: layout.agents[i],
      before: bundleAmount(layout, before, i),
      after: bundleAmount(layout, after, i),
    }));
  return { type: "trade", moves, changes };
}
