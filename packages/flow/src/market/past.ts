import { CANNOT, type Layout } from "@evenhand/core/internal";
import type { Eyes } from "./pairs.js";

/**
 * At `i × n + j`: how much more past work agent i has done than j, by her costs and for their weights. It is
 * `pastBetween` from core for all pairs at once, in doubles.
 */
export function pastLeads(
  { n, m, past, quantities, crews }: Layout,
  agents: readonly Eyes[],
): Float64Array | undefined {
  if (!past) return undefined;
  const leads = new Float64Array(n * n);
  const done = past.done.map((count, agent) => count.valueOf() / agents[agent].weight);
  agents.forEach(({ codes, costs }, i) => {
    let [places, total] = [0, 0];
    for (let item = 0; item < m; item++) {
      const count = codes[item] === CANNOT ? 0 : quantities[item] * Math.max(crews[item], 1);
      places += count;
      total += count * costs[codes[item]];
    }
    for (let j = 0; j < n; j++) leads[i * n + j] = (total / (places || 1)) * (done[i] - done[j]);

    for (const { holdings, present } of past.periods) {
      if (!present[i]) continue;
      const { start, item, count } = holdings;
      const workOf = (holder: number): number => {
        let sum = 0;
        for (let k = start[holder]; k < start[holder + 1]; k++) sum += count[k] * costs[codes[item[k]]];
        return sum / agents[holder].weight;
      };
      const own = workOf(i);
      for (let j = 0; j < n; j++) if (present[j]) leads[i * n + j] += own - workOf(j);
    }
  });
  return leads;
}

/** A bound on the places that one agent has filled in the past. */
export function pastPlaces({ past }: Layout): number {
  if (!past) return 0;
  const earlier = past.periods.reduce((sum, { holdings }) => holdings.count.reduce((a, b) => a + b, sum), 0);
  return earlier + Math.max(...past.done.map((count) => count.valueOf()));
}
