import type { Bidding } from "../certificates/rates.js";
import { type Constraint, sizeIn } from "../input/constraints.js";
import type { Submission } from "../input/submission.js";
import { rounded } from "./rows.js";

/** What the multipliers add to one agent's bids. They add exactly the same to all items of a group. */
export interface Surcharges {
  /** By item. Left out when all are in group 0. */
  readonly groups?: Int32Array;
  /** By group: the rounded sum, and the sum of the sizes of its terms. */
  readonly sums: readonly number[];
  readonly sizes: readonly number[];
}

interface Term {
  readonly limit: Constraint;
  readonly value: number;
  /** The same only for equal multipliers. */
  readonly id: number;
}

/** Returns a function that groups an agent's items. Each call reuses the array of groups. */
export function surcharger(
  { table, constraintsOn }: Submission,
  { multipliers }: Bidding,
): (agent: number) => Surcharges {
  const ids = new Map<string, number>();
  const terms = new Map<Constraint, Term>();
  const teams = new Map<Constraint["members"], Term[]>();
  for (const [limit, multiplier] of multipliers) {
    const key = `${multiplier.n.toString(16)}/${multiplier.d.toString(16)}`;
    if (!ids.has(key)) ids.set(key, ids.size);
    const term = { limit, value: rounded(multiplier), id: ids.get(key) as number };
    if (limit.per === "agent") terms.set(limit, term);
    else if (teams.has(limit.members)) teams.get(limit.members)?.push(term);
    else teams.set(limit.members, [term]);
  }
  const groups = new Int32Array(table.m);

  return (agent) => {
    const own = (constraintsOn.agent.get(agent) ?? []).flatMap((limit) => terms.get(limit) ?? []);
    const isOnAll = ({ limit }: Term): boolean => !limit.members && !limit.ofHours;
    const sums = [own.filter(isOnAll).reduce((sum, { value }) => sum + value, 0)];
    const sizes = [own.filter(isOnAll).reduce((sum, { value }) => sum + Math.abs(value), 0)];

    // Items stay together while they get equal terms.
    const next: Map<number | string, number>[] = [];
    const add = ({ limit, value, id }: Term, item: number): void => {
      if (sums.length === 1) groups.fill(0);
      const from = groups[item];
      const key = limit.ofHours ? `${id} ${sizeIn(table, limit, item)}` : id;
      next[from] ??= new Map();
      let group = next[from].get(key);
      if (group === undefined) {
        const added = value * Number(sizeIn(table, limit, item));
        group = sums.push(sums[from] + added) - 1;
        sizes.push(sizes[from] + Math.abs(added));
        next[from].set(key, group);
      }
      groups[item] = group;
    };
    for (const term of own)
      if (!isOnAll(term)) for (const item of term.limit.members ?? table.items.keys()) add(term, item);
    for (const [members, list] of teams)
      if (members?.has(agent)) for (const term of list) add(term, term.limit.owner);
    return { groups: sums.length > 1 ? groups : undefined, sums, sizes };
  };
}
