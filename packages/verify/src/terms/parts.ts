import { type Fraction, fraction, groupedBy, groupsOf, sum } from "@evenhand/core/internal";
import { barredBy, type Constraint, canBind, constraintsOf } from "../input/constraints.js";
import { forbiddenIn } from "../input/ratings.js";
import type { CheckedRule, Statement } from "../input/table.js";
import type { TermCheck } from "../input/term.js";
import { exact, indices } from "../input/untrusted.js";

/** Each count is the floor or the ceiling of that agent's part of the places. */
export const even: TermCheck = {
  names: ["even"],
  rules: (table) => (table.terms.even ? evenRules(table, "even") : []),
};

/** Each agent's hours differ from her part of all hours by at most that much of it. */
export const within: TermCheck = {
  names: ["within"],
  rules: (table) =>
    table.terms.within === undefined ? [] : withinRules(table, "within", table.terms.within),
};

/** A rule with `turns` or `within` asks one of those two over its own items. */
export const turns: TermCheck = {
  names: [],
  rules: (table) =>
    table.own.flatMap(({ turns, within, name, items, wish }) => {
      if (!turns && within === undefined) return [];
      const part = items ? over(table, items) : table;
      const rules = within === undefined ? evenRules(part, "turns") : withinRules(part, "turns", within);
      return rules.map((rule) => ({ ...rule, name, items, wish }));
    }),
};

/** With crew ranges, the ceiling is that of her part of the greatest crews. */
function evenRules(table: Statement, origin: string): CheckedRule[] {
  const isFixed = table.leastPlaces.every((least, item) => least === table.mostPlaces[item]);
  const ofMost = isFixed ? undefined : partsOf({ ...table, leastPlaces: table.mostPlaces }, false);
  return around(table, origin, "copies", (part, agent) => [part.floor(), (ofMost?.[agent] ?? part).ceil()]);
}

function withinRules(table: Statement, origin: string, within: unknown): CheckedRule[] {
  const [number, ...percent] = String(within).split("%");
  const slack = exact(number).div(percent.length > 0 ? 100 : 1);
  return around(table, origin, "hours", (part) => [
    slack.lt(1) ? part.sub(part.mul(slack)) : fraction(0n),
    part.add(part.mul(slack)),
  ]);
}

/** A table as if only a `group` of items had places. A minimum that also counts others then asks nothing. */
type Part = Statement & { group?: ReadonlySet<number> };

function over(table: Statement, names: readonly string[]): Part {
  const group = new Set(indices(names, table.items));
  const [leastPlaces, mostPlaces] = [table.leastPlaces, table.mostPlaces].map((places) =>
    places.map((count, item) => (group.has(item) ? count : 0)),
  );
  return { ...table, leastPlaces, mostPlaces, group };
}

function around(
  table: Statement,
  origin: string,
  of: string,
  ends: (part: Fraction, agent: number) => Fraction[],
): CheckedRule[] {
  const bounds = partsOf(table, of === "hours").map((part, agent) =>
    ends(part, agent).map((end) => end.toFraction()),
  );
  const alike = groupsOf(bounds.keys(), (agent) => bounds[agent].join());
  return alike.map((members) => {
    const [min, max] = bounds[members[0]];
    const agents = members.map((agent) => table.agents[agent]);
    return { origin, per: "agent", of, min, max, ...(alike.length > 1 && { agents }) };
  });
}

/**
 * Each agent's part of the least places, or of their hours: by weight, but within what her own rules let her take.
 *
 * - Source: pegging. Share what is left by weight. If parts overshoot their maxima by more than others fall short of
 *   their minima, those at a maximum stay there whatever follows; otherwise those at a minimum do.
 * - Guarantee: exact. If the ranges cannot hold the total, each part is at the nearer end of its range.
 * - Cost: at most one pass over the table, and n rounds of n steps. There are no ties.
 */
export function partsOf(table: Statement, ofHours: boolean): Fraction[] {
  const { weights, leastPlaces, hours, hourUnit } = table;
  const sizes = Float64Array.from(leastPlaces, (_, item) => (ofHours ? Number(hours?.[item]) : 1));
  const ranges = rangesOf(table, sizes, ofHours);
  const pegged = new Map<number, bigint>();
  let left = sizes.reduce((total, size, item) => total + BigInt(size * leastPlaces[item]), 0n);
  for (;;) {
    const free = [...weights.keys()].filter((i) => !pegged.has(i));
    const weight = free.reduce((total, i) => total + weights[i], 0n);
    const excess = (i: number, end: "min" | "max"): bigint =>
      left * weights[i] - BigInt(ranges[i][end]) * weight;
    const [over, under] = [
      free.filter((i) => excess(i, "max") > 0n),
      free.filter((i) => excess(i, "min") < 0n),
    ];
    if (over.length + under.length === 0) {
      const part = (own: bigint, i: number): Fraction =>
        pegged.has(i) ? fraction(pegged.get(i) as bigint) : fraction(left * own, weight);
      return weights.map((own, i) => part(own, i).mul(ofHours ? hourUnit : 1));
    }
    const balance = [...over.map((i) => excess(i, "max")), ...under.map((i) => excess(i, "min"))].reduce(
      (a, b) => a + b,
    );
    for (const i of balance >= 0n ? over : under) {
      pegged.set(i, BigInt(ranges[i][balance >= 0n ? "max" : "min"]));
      left -= pegged.get(i) as bigint;
    }
  }
}

/** By agent: the least and the most that she can take. Of two rules that cross, only the wider one counts. */
function rangesOf(table: Part, sizes: Float64Array, ofHours: boolean): { min: number; max: number }[] {
  const { rows, quantities, mostPlaces, group } = table;
  const rooms = sizes.map((size, item) => size * Math.min(quantities[item], mostPlaces[item]));
  const allRoom = sum(rooms);
  const binding = constraintsOf(table, table.own).filter(
    (each) => each.per === "agent" && !each.link && !each.wish && canBind(table, each),
  );
  const narrowed = (each: Constraint): Constraint => {
    const members = group && new Set([...(each.members ?? group)].filter((item) => group.has(item)));
    return members && members.size < (each.members?.size ?? table.m) ? { ...each, members, min: 0n } : each;
  };
  const byAgent = groupedBy(binding.map(narrowed), ({ owner }) => owner);
  return rows.map((row, agent) => {
    const own = byAgent.get(agent) ?? [];
    const closed = new Set([...forbiddenIn(row), ...own.flatMap((each) => barredBy(table, each))]);
    const total = { min: 0, max: allRoom - sum([...closed].map((item) => rooms[item])) };

    // From the narrowest rule outward, each replaces what lies within it.
    const top = new Map<number, typeof total>();
    for (const { members, min, max = Infinity } of nested(
      own.filter((each) => each.ofHours === ofHours),
    ).reverse()) {
      const alone = (item: number): typeof total => ({ min: 0, max: closed.has(item) ? 0 : rooms[item] });
      const inner = members
        ? [...new Set([...members].map((item) => top.get(item) ?? alone(item)))]
        : [total];
      const [least, most] = [sum(inner.map((each) => each.min)), sum(inner.map((each) => each.max))];
      const held = { min: Math.max(least, Number(min)), max: Math.min(most, Number(max)) };
      for (const item of members ?? []) top.set(item, held);
      total.min += held.min - least;
      total.max += held.max - most;
    }
    return { min: total.min, max: Math.max(total.min, total.max) };
  });
}

/** Widest first, without any that crosses one before it. */
function nested(constraints: Constraint[]): Constraint[] {
  const width = ({ members }: Constraint): number => members?.size ?? Number.MAX_SAFE_INTEGER;
  const narrowest = new Map<number, Constraint>();
  return constraints
    .sort((a, b) => width(b) - width(a))
    .filter((constraint) => {
      const members = [...(constraint.members ?? [])];
      if (new Set(members.map((item) => narrowest.get(item))).size > 1) return false;
      for (const item of members) narrowest.set(item, constraint);
      return true;
    });
}
