import { type EnvyGauge, gravity } from "../../model/envy.js";
import { type Counts, keeps, sumOf } from "../../model/system.js";
import type { Search } from "../../search.js";
import { chooseLines } from "./dive.js";
import type { Lines } from "./lines.js";

/** Beside a cost of 1, what an average item of envy weighs. */
const PRICE = { plain: 20, excused: 0.5 };
/** For each agent, so many pairs get a row: those nearest to envy. */
const PAIRS = 5;

/** Chooses lines with less envy than a legal allocation has, or else returns that. What a pair may drop is taken to stay as it is. */
export async function fairerLines(
  search: Search,
  lines: Lines,
  gauge: EnvyGauge,
  start: Counts,
  steps: number,
): Promise<Counts> {
  const { model, bids } = search;
  const { n, m, order, items, cost, weights } = model;
  const troubles = [...gauge.show(start).troubles()];
  const aims = order
    .flatMap((i) => order.map((j) => ({ i, j, excess: gauge.excess(i, j) })))
    .filter(({ excess }) => excess > -Infinity)
    .sort((a, b) => b.excess - a.excess)
    .slice(0, PAIRS * n)
    .map(({ i, j, excess }) => {
      const row = {
        columns: [i, j].flatMap((holder) => items.map((k) => holder * m + k)),
        factors: [1 / weights[i], -1 / weights[j]].flatMap((part) =>
          items.map((k) => part * cost[i * m + k]),
        ),
        min: -Infinity,
        max: 0,
      };
      const isExcused = troubles.some(
        ({ agent, other, isExcused }) => agent === i && other === j && isExcused,
      );
      return { ...row, max: sumOf(row, start) - excess, price: isExcused ? PRICE.excused : PRICE.plain };
    });

  let best = { counts: start, envy: gravity(troubles) };
  const take = (counts: Counts): boolean => {
    const envy = keeps(model, counts) ? gravity([...gauge.show(counts).troubles()]) : Infinity;
    if (envy <= best.envy) best = { counts, envy };
    return envy === 0;
  };
  await chooseLines(search, lines, { system: model, costs: bids, unit: 0.1, aims, start, take }, steps);
  return best.counts;
}
