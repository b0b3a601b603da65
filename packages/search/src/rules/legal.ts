import type { Shortage } from "@evenhand/core";
import type { Counts } from "../problem.js";
import { ask } from "./ask.js";
import type { Context } from "./context.js";
import { bidsAt } from "./model.js";
import { linearShortage, plainShortage } from "./shortage.js";

/** A legal allocation; or that there is none, by a shortage or else by a finished search; or neither. */
export type Legality = { counts: Counts } | { counts?: undefined; isRuledOut: boolean; shortage?: Shortage };

export async function findLegal(context: Context): Promise<Legality> {
  const { model } = context;
  let shortage = plainShortage(model);
  if (shortage) return { isRuledOut: true, shortage };
  // Without costs the solver stops at its first solution, but a large linear program is quicker with them.
  const bids = bidsAt(model, model.equalRates);
  let isFirst = true;
  for (const round of context.rounds()) {
    const costs = round.method === "program" && context.isSmall ? new Float64Array(bids.length) : bids;
    const answer = await ask(context, { system: model, limits: [], costs }, round);
    if (typeof answer !== "string") return { counts: answer };
    if (isFirst) shortage = await linearShortage(context);
    if (shortage || answer === "none") return { isRuledOut: true, shortage };
    isFirst = false;
  }
  return { isRuledOut: false };
}
