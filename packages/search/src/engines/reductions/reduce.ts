import { CANNOT, type Coverage, type Layout, type Random, sum, wholeTotal } from "@evenhand/core/internal";
import { modelOf } from "../../model/model.js";
import { greatest, ratio } from "../../model/whole.js";
import * as attainable from "./attainable.js";
import * as equalItems from "./equal-items.js";
import type { Agent, ReducedModel } from "./reduced.js";
import * as swaps from "./swaps.js";
import * as twins from "./twins.js";
import * as waste from "./waste.js";

/** The trees use every reduction, so they cover what all of them do. */
export const REDUCED: Coverage = [attainable, equalItems, swaps, twins, waste]
  .map(({ COVERS }) => COVERS)
  .reduce((all, each) => all.filter((feature) => each.includes(feature)));

export function reducedModelOf(layout: Layout, random: Random): ReducedModel {
  const model = modelOf(layout, random, equalItems.groupEqualItems(layout, random));
  const { n, m, members, whole, upper } = model;
  const chores = layout.kind === "chores";
  const sign = chores ? 1 : -1;
  const holders = members.map(([item]) => waste.mayHold(layout, item));
  const types: string[] = [];
  const agents = layout.rows.map((row, i): Agent => {
    const size = sum(row.magnitudes.map((value, code) => value * row.counts[code])) || 1;
    const codes = members.map(([item]) => row.codes[item]);
    const seen = codes.map((code) => (chores && code === CANNOT ? row.counts.length - 1 : code));
    const exact = whole.slice(i * m, (i + 1) * m);
    types.push(`${layout.weights[i]} ${codes} ${exact}`);
    return {
      exact,
      order: Int32Array.from(seen, (code) => sign * code),
      total: wholeTotal(row),
      cost: Float64Array.from(seen, (code) => sign * row.magnitudes[code]),
      size,
      margin: row.safe && size * layout.copies < 2 ** 53 / n ? 0 : size * 1e-11,
      weight: ratio(layout.weights[i], greatest(layout.weights)),
      most: upper.slice(i * m, (i + 1) * m).map((copies, c) => (holders[c][i] ? copies : 0)),
      type: types.indexOf(types[i]),
    };
  });
  return { ...model, chores, agents, places: Int32Array.from(members, (_, c) => model.rows[c].max) };
}
