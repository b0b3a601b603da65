import type { Shortage, Term } from "@evenhand/core";
import { type Fraction, fraction, groupsOf, isCounted } from "@evenhand/core/internal";
import { exactRow, exactSum } from "../model/exact.js";
import { type Model, sourceOf } from "../model/model.js";
import { greedily, missing, slackened } from "../model/slack.js";
import { NO_ROW, rangeOf } from "../model/system.js";
import { together } from "../model/whole.js";
import type { Search } from "../search.js";
import { ruleAt } from "./bound.js";
import { smallestSet } from "./conflicts.js";
import { boundBy, lowerBound } from "./duals.js";

/** By row: how many times its minimum is needed, or below 0, how many times its maximum limits. */
type Duals = Map<number, bigint>;

/**
 * A shortage that one sentence explains, found by counting. In this order: a rule that cannot be met whatever the
 * others say; an item with too few takers; and the items of one rule, such as the shifts of one moment, that need
 * more than its maxima leave. Of those, the one that lacks most.
 */
export function plainShortage(model: Model): Shortage | undefined {
  const { layout, m, rows, upper } = model;
  const crossed = rows.findIndex(({ min, max }) => min > max);
  if (crossed >= 0) {
    const { at, unit } = ruleAt(layout, crossed);
    const [needed, room] = [rows[crossed].min, rows[crossed].max].map((each) => unit.mul(each).toFraction());
    return { type: "shortage", needs: [at], limits: [{ ...at }], needed, room };
  }
  const reach = rows.map((row) => rangeOf(row, upper)[1]);
  const alone = rows.findIndex(({ min }, r) => min > 0 && min > reach[r]);
  if (alone >= 0) return shortageOf(model, new Map([[alone, 1n]]));

  const ofAgents = layout.bounds.filter(({ per, pair }) => per === "agent" && !pair);
  let worst = { lack: 0, duals: new Map() as Duals };
  for (const bounds of groupsOf(ofAgents, ({ rule, place }) => `${rule} ${place}`)) {
    const duals: Duals = new Map();
    let lack = 0;
    for (let k = 0; k < m; k++) {
      const size = bounds[0].ofHours && layout.hours ? layout.hours[k] : 1;
      if (!isCounted(bounds[0], k) || !(size > 0)) continue;
      if (rows[k].min > 0) duals.set(k, BigInt(size));
      lack += size * (rows[k].min > 0 ? rows[k].min - reach[k] : 0);
    }
    for (const { index, max } of bounds) {
      const { columns, factors } = rows[m + index];
      const open = columns.reduce(
        (sum, cell, k) => sum + (duals.has(cell % m) ? factors[k] * upper[cell] : 0),
        0,
      );
      if (open <= max) continue;
      duals.set(m + index, -1n);
      lack += open - max;
    }
    if (lack > worst.lack) worst = { lack, duals };
  }
  return worst.lack > 0 ? shortageOf(model, worst.duals) : undefined;
}

/**
 * A shortage whenever not even split items could keep the rules.
 *
 * - Source: Farkas's lemma. The duals of the least that must be missed combine the rules into one that cannot hold.
 * - Guarantee: exact.
 * - Cost: one linear program.
 */
export async function linearShortage(search: Search): Promise<Shortage | undefined> {
  const { model } = search;
  const system = slackened(model);
  const [all, start] = [missing(system, () => true), greedily(model, system)];
  const bound = await lowerBound(search, { system }, all, start, true);
  if (!bound || bound.gap >= exactSum(all, start) * bound.scale) return undefined;
  return shortageOf(model, new Map([...bound.duals.entries()].filter(([, dual]) => dual !== 0n)));
}

/** The rules that a shortage names, in order. */
export function rulesIn({ needs, limits }: Shortage): number[] {
  return [...new Set([...needs, ...limits].flatMap(({ rule }) => rule ?? []))].sort((a, b) => a - b);
}

/** The linear program adds up all that is short. This is a shortage among as few of its rules as can be. */
export async function narrowed(search: Search, shortage: Shortage): Promise<Shortage> {
  const { model } = search;
  const { layout, m } = model;
  let narrowest = shortage;
  const named = rulesIn(shortage);
  if (named.length < 2) return shortage;
  await smallestSet(named, async (rules) => {
    const rows = model.rows.map((row, r) =>
      r < m || rules.includes(sourceOf(layout, r)?.rule as number) ? row : NO_ROW,
    );
    const found = search.effort.spend() ? await linearShortage(search.on({ ...model, rows })) : undefined;
    narrowest = found ?? narrowest;
    return found !== undefined;
  });
  return narrowest;
}

function shortageOf(model: Model, duals: Duals): Shortage {
  const { layout, m, upper } = model;
  const rows = [...duals.keys()].map((r) => exactRow(model.rows[r]));
  const factors = [...duals.values()];
  const needed = together(factors.map((dual, k) => (dual > 0n ? dual * (rows[k].min ?? 0n) : 0n)));
  const lack = boundBy(factors, upper, (k) => rows[k], new Array(upper.length).fill(0n));

  const terms = [...duals].map(([r, dual]) => {
    const { at, unit } = r < m ? { at: { item: layout.items[r] }, unit: fraction(1n) } : ruleAt(layout, r);
    return { at, isNeed: dual > 0n, times: fraction(dual).abs().div(unit), isRule: r >= m };
  });
  // The rules count a whole number of times, so that the sums are in places or in hours.
  const rules = terms.filter(({ isRule }) => isRule);
  const common = (rules.length > 0 ? rules : terms).map(({ times }) => times).reduce((a, b) => a.gcd(b));
  const stated = (amount: Fraction): string => amount.div(common).toFraction();
  const listed = (isNeed: boolean): Term[] =>
    terms
      .filter((term) => term.isNeed === isNeed)
      .map(({ at, times }) => ({ ...at, ...(!times.equals(common) && { times: stated(times) }) }));
  return {
    type: "shortage",
    needs: listed(true),
    limits: listed(false),
    needed: stated(fraction(needed)),
    room: stated(fraction(needed - lack)),
  };
}
