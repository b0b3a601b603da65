import type { Assignment, Impossibility, RatesCertificate, TableInput } from "@evenhand/core";
import type { Remarks, SearchOptions } from "./effort.js";
import { certifyCheapest } from "./rules/certificate.js";
import { COVERS, Context } from "./rules/context.js";
import { least } from "./rules/least.js";
import { findLegal } from "./rules/legal.js";
import { bidsAt, commonUnits, ratedSum } from "./rules/model.js";
import { unmet } from "./rules/unmet.js";

export interface Cheapest extends Remarks {
  /** Legal if any allocation was found to be. Otherwise they break no maximum, and fill as much as could be. */
  assignments: Assignment[];
  /** What it rests on that no legal allocation is cheaper. */
  basis: "certificate" | "search" | "undecided";
  /** Every rate is 1. */
  certificate?: RatesCertificate;
  impossible?: Impossibility;
}

/**
 * Finds the legal allocation with the least total cost, or the greatest total worth, under rules that need be no
 * flow. It takes tables with payments, and leaves those to the caller.
 */
export async function cheapestBySearch(table: TableInput, options: SearchOptions = {}): Promise<Cheapest> {
  const context = Context.of(table, options, "searching for the cheapest division", [...COVERS, "money"]);
  const { model, effort } = context;
  const legality = await findLegal(context);
  if (!legality.counts) {
    const { counts, isFullest, impossible } = await unmet(context, legality);
    return {
      assignments: context.assignments(counts),
      basis: "undecided",
      ...(impossible && { impossible }),
      ...effort.remarks(table, isFullest && impossible !== undefined),
    };
  }
  const question = { system: model, limits: [], costs: bidsAt(model, model.equalRates) };
  const total = ratedSum(model, commonUnits(model.layout));
  const { counts, isLeast } = await least(context, question, total, legality.counts);
  const certificate = isLeast
    ? await certifyCheapest(context.aside("looking for a certificate"), counts)
    : undefined;
  return {
    assignments: context.assignments(counts),
    basis: certificate ? "certificate" : isLeast ? "search" : "undecided",
    ...(certificate && { certificate }),
    ...effort.remarks(table, isLeast),
  };
}
