import { CANNOT, type Layout } from "@evenhand/core/internal";

/**
 * At `i × n + j`: how much more past work agent i has done than j, by her costs and for their weights. It is
 * `pastBetween` from core for all pairs at once, in doubles.
 *
 * @param costOf what an item counts for in an agent's eyes.
 */
export function pastLeads(
  { n, m, past, quantities, crews }: Layout,
  codesOf: (agent: number) => ArrayLike<number>,
  costOf: (agent: number, item: number) => number,
  weights: readonly number[],
): Float64Array | undefined {
  if (!past) return undefined;
  const leads = new Float64Array(n * n);
  const done = past.done.map((count, agent) => count.valueOf() / weights[agent]);
  for (let i = 0; i < n; i++) {
    let [places, total] = [0, 0];
    const codes = codesOf(i);
    for (let item = 0; item < m; item++) {
      const count = codes[item] === CANNOT ? 0 : quantities[item] * Math.max(crews[item], 1);
      places += count;
      total += count * costOf(i, item);
    }
    for (let j = 0; j < n; j++) leads[i * n + j] = (total / (places || 1)) * (done[i] - done[j]);

    for (const { holdings, present } of past.periods) {
      if (!present[i]) continue;
      const { start, item, count } = holdings;
      const workOf = (holder: number): number => {
        let sum = 0;
        for (let k = start[holder]; k < start[holder + 1]; k++) sum += count[k] * costOf(i, item[k]);
        return sum / weights[holder];
      };
      const own = workOf(i);
      for (let j = 0; j < n; j++) if (present[j]) leads[i * n + j] += own - workOf(j);
    }
  }
  return leads;
}
