import { sequence } from "@evenhand/oracle";

export const VALID = { valid: true };

export const places = (assignments) => assignments.reduce((sum, { count }) => sum + count, 0);

/** Each agent's number of places, in the order of the agents who have any. */
export const loads = (assignments) =>
  [...new Set(assignments.map(({ agent }) => agent))].map((name) =>
    places(assignments.filter(({ agent }) => agent === name)),
  );

/** `cell(random, common, agent)` draws a rating, given one from 1 to 100 that the item has for everyone. */
export function generated(n, m, cell, terms = {}) {
  const random = sequence(n + m);
  const common = Array.from({ length: m }, () => random.int(1, 100));
  const values = Array.from({ length: n }, (_, agent) => common.map((rating) => cell(random, rating, agent)));
  return { values, ...terms };
}
