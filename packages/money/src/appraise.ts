import type { TableInput } from "@evenhand/core";
import {
  type Appraisal,
  type Coverage,
  costRows,
  type Eased,
  type Fraction,
  fraction,
  type Holdings,
  LINEAR,
  layoutFor,
  lcm,
  PATTERNS,
  Tally,
} from "@evenhand/core/internal";
import { inMoney } from "./entry.js";
import { type Edges, heaviestPaths, type Path } from "./paths.js";

export const COVERS: Coverage = [
  ...LINEAR.filter((feature) => feature !== "past" && feature !== "lexicographic"),
  "budgets",
  ...PATTERNS,
];

/**
 * What payments must meet, in levels: an agent's level is her bundle's worth plus her payment, over her weight. All is
 * in whole numbers of one small unit.
 */
interface Conditions {
  weights: readonly bigint[];
  /** For i not to envy j, her level must be at least j's plus this. There is none if she could not hold his bundle. */
  edges: Edges;
  /** For her to keep her budget, her level must be at least this. */
  floors: readonly (bigint | undefined)[];
  /** Σ weight × level. */
  total: bigint;
}

/** The least levels that meet some conditions. */
interface Solution {
  /** By agent: the least that her level must be above the lowest. */
  leads: bigint[];
  /** By agent: the least that it must be for all budgets to be kept, if any bears on her. */
  floors: (bigint | undefined)[];
}

/**
 * Returns what the best payments make of a legal allocation of a table whose values are money.
 *
 * - Source: Halpern and Shah, "Fair division with subsidy" (2019); Gal, Mash, Procaccia and Zick, "Which is the
 *   fairest (rent division) of them all?" (2017); for budgets, Procaccia, Velez and Yu, "Fair rent division on a
 *   budget" (2018). No envy and the budgets are a system of differences with lower bounds, which heaviest paths solve.
 * - Input: any weights, budgets and rules.
 * - Guarantee: exact. The slack is the least with which there are payments, and these serve the worst off best.
 * - Cost: each agent reads every bundle, then O(n³) at worst for each of Newton's steps. Without slack there is one.
 * - Ties: none. Of the payments that serve the worst off best, these are the only ones.
 *
 * @param eased what the slack eases. The function returns `undefined` if no slack, or none up to `most`, is enough.
 */
export function appraiser(
  table: TableInput,
  eased: Eased = "envy",
): (holdings: Holdings, most?: Fraction) => Appraisal | undefined {
  const layout = layoutFor(inMoney(table), COVERS, "Working out payments");
  const { weights, budgets = [], pot = fraction(0n) } = layout;
  const rows = costRows(layout);

  // In parts of 1/scale, every sum of money is whole, and stays so when it is divided by a weight.
  const sums = [...rows.map(({ unit }) => unit), pot, ...budgets.flatMap((budget) => budget ?? [])];
  const scale = lcm(sums.map(({ d }) => d)) * lcm(weights);
  const inParts = ({ s, n, d }: Fraction): bigint => s * n * (scale / d);
  const units = rows.map(({ unit }) => inParts(unit));

  return (holdings, most) => {
    const tally = new Tally(layout, holdings);
    const worth = (i: number, j: number): bigint => {
      const { codes, whole } = rows[i];
      let cost = 0n;
      for (const [item, count] of tally.bundles[j]) cost += whole[codes[item]] * BigInt(count);
      return -cost * units[i];
    };
    const own = rows.map((_, i) => worth(i, i));
    const allWorth = own.reduce((a, b) => a + b);
    const conditions = {
      weights,
      edges: own.map((_, i) =>
        own.map((his, j) =>
          i !== j && tally.couldHold(i, j) ? (worth(i, j) - his) / weights[j] : undefined,
        ),
      ),
      floors: own.map((hers, i) => budgets[i] && (hers - inParts(budgets[i])) / weights[i]),
      total: allWorth + inParts(pot),
    };

    // Newton's method: what the conditions lack is convex in the slack, so no step goes too far.
    for (let slack = fraction(0n); !most || slack.lte(most.mul(scale)); ) {
      const easier = easedBy(conditions, slack, eased);
      const found = leastLevels(easier.conditions, easier.gainOn);
      if (!found) return undefined;
      if ("leads" in found) {
        const levels = levelsOf(easier.conditions, found).map((level) => level.div(easier.times * scale));
        return {
          slack: slack.div(scale),
          worth: fraction(allWorth, scale),
          worst: levels.reduce((a, b) => (b.lt(a) ? b : a)),
          payments: levels.map((level, i) => level.mul(weights[i]).sub(fraction(own[i], scale))),
        };
      }
      slack = slack.add(found);
    }
    return undefined;
  };
}

/**
 * The conditions with some slack, all of them `times` as large so as to stay whole. `gainOn` is by how much one more
 * of slack lightens a path to a floor, or a cycle.
 */
function easedBy(
  conditions: Conditions,
  slack: Fraction,
  eased: Eased,
): { conditions: Conditions; times: bigint; gainOn(path: Path, isCycle: boolean): bigint } {
  const { weights, edges, floors, total } = conditions;
  const times = slack.d * (eased === "budgets" ? lcm(weights) : 1n);
  const whole = slack.n * (times / slack.d);
  const less = (value: bigint | undefined, ease: bigint): bigint | undefined =>
    value === undefined ? undefined : value * times - ease;
  return {
    times,
    conditions: {
      weights,
      edges: edges.map((row) => row.map((edge) => less(edge, eased === "envy" ? whole : 0n))),
      floors: floors.map((floor, i) => less(floor, eased === "budgets" ? whole / weights[i] : 0n)),
      total: total * times,
    },
    gainOn: ({ length, end }, isCycle) =>
      eased === "envy" ? times * BigInt(length) : isCycle ? 0n : times / weights[end],
  };
}

/** A solution; or else the further slack that the first obstacle asks for, if any removes it. */
function leastLevels(
  { weights, edges, floors, total }: Conditions,
  gainOn: (path: Path, isCycle: boolean) => bigint,
): Solution | Fraction | undefined {
  const step = (lack: bigint, gain: bigint): Fraction | undefined =>
    gain > 0n ? fraction(lack, gain) : undefined;
  const leads = heaviestPaths(
    edges,
    weights.map(() => 0n),
  );
  if (leads.cycle) return step(leads.cycle.weight, gainOn(leads.cycle, true));

  // With no positive cycle, the floors follow in the same way. One who has none can make up for all the others.
  const { paths } = heaviestPaths(edges, floors) as typeof leads;
  if (paths.every((path) => path !== undefined)) {
    const lack = paths.reduce((sum, { weight }, i) => sum + weights[i] * weight, -total);
    if (lack > 0n)
      return step(
        lack,
        paths.reduce((sum, path, i) => sum + weights[i] * gainOn(path, false), 0n),
      );
  }
  return {
    leads: leads.paths.map((path) => (path as Path).weight),
    floors: paths.map((path) => path?.weight),
  };
}

/** Each agent has her lead above a common base, or her floor if that is more. The base is as high as the total allows. */
function levelsOf({ weights, total }: Conditions, { leads, floors }: Solution): Fraction[] {
  for (let isHeld = leads.map(() => false); ; ) {
    let [left, weight] = [total, 0n];
    weights.forEach((own, i) => {
      left -= own * (isHeld[i] ? (floors[i] as bigint) : leads[i]);
      if (!isHeld[i]) weight += own;
    });
    const levels = leads.map((lead, i) =>
      isHeld[i] ? fraction(floors[i] as bigint) : fraction(left, weight).add(lead),
    );
    const isBelow = floors.map((floor, i) => floor !== undefined && levels[i].lt(floor));
    if (!isBelow.includes(true)) return levels;
    isHeld = isHeld.map((held, i) => held || isBelow[i]);
  }
}
