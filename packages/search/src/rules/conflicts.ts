import { amend, type Rule } from "@evenhand/core";
import { isCrewRange, layoutFor } from "@evenhand/core/internal";
import { COVERS, type Context } from "./context.js";
import { modelOf } from "./model.js";

/** Smaller sets than an irreducible one are tried while there are at most this many of them. */
const MOST_SETS = 300;

/** The same table with only some of its rules. Crew ranges stay, since they say what an item needs. */
function under(context: Context, kept: readonly number[]): Context {
  const { layout } = context.model;
  const rules = layout.rules
    .filter((rule, index) => kept.includes(index) || isCrewRange(rule))
    .map(({ origin: _, ...rule }): Rule => rule);
  const derived = { even: undefined, within: undefined, rest: undefined, kept: undefined, rent: undefined };
  const table = amend(context.table, { ...derived, rules, allowOverlap: true });
  context.effort.spend(20_000 + 50 * layout.n * layout.m);
  return context.on(modelOf(layoutFor(table, [...COVERS, "money"], "The search"), context.random), table);
}

/**
 * The fewest rules under which something is still impossible.
 *
 * - Source: Chinneck's deletion filter, on blocks of rules that halve; then every smaller set, if they are few.
 * - Input: a table on which it is impossible.
 * - Guarantee: `isImpossible` proved it for the answer. If the effort lasts, no rule of the answer can be left out;
 *   and where the smaller sets are few, none of them will do.
 * - Cost: about k log r searches, for k of r rules.
 * - Ties: earlier rules stay.
 */
export async function fewestRules(
  context: Context,
  isImpossible: (context: Context) => Promise<boolean>,
): Promise<number[]> {
  const { model, effort } = context;
  const all = [...new Set(model.layout.bounds.map(({ rule }) => rule))];
  const suffices = async (rules: number[]): Promise<boolean> =>
    effort.spend() && isImpossible(under(context, rules));

  let rules = all;
  for (let block = 2 ** Math.ceil(Math.log2(all.length)); block >= 1; block /= 2) {
    for (let end = rules.length; end > 0; end -= block) {
      const rest = rules.filter((_, k) => k < end - block || k >= end);
      if (await suffices(rest)) rules = rest;
    }
  }

  let sets: number[][] = [[]];
  for (let size = 1; size < rules.length && sets.length * all.length <= size * MOST_SETS; size++) {
    sets = sets.flatMap((set) =>
      all.filter((rule) => rule > (set.at(-1) ?? -1)).map((rule) => [...set, rule]),
    );
    for (const set of sets) if (await suffices(set)) return set;
  }
  return rules;
}
