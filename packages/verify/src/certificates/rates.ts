import { quote } from "@evenhand/core/internal";
import { addedTo, type Constraint, unitOf } from "../input/constraints.js";
import { compareQuotients, plus, type Quotient, times, whole } from "../input/quotient.js";
import { costOfRank, rankOf } from "../input/ratings.js";
import { couldTake, placesFilled, type Submission } from "../input/submission.js";
import { readEntries, readNumbers, readSigned, reject } from "../input/untrusted.js";
import { nameOf, readLimit } from "../properties/rules.js";

export interface Bidding {
  /** By agent, for one whole unit of her row. */
  readonly rates: readonly Quotient[];
  /** For a count of 1. None is 0. */
  readonly multipliers: ReadonlyMap<Constraint, Quotient>;
}

/** For each agent, the items on which to compare her bid with the holders'. */
export type BidScan = (submission: Submission, bidding: Bidding) => (agent: number) => Iterable<number>;

export const everyBid: BidScan =
  ({ table }) =>
  () =>
    table.items.keys();

/** Her rate times her signed cost, plus the multipliers of the limits that count this cell. */
export function bidOf(
  { table, constraintsOn }: Submission,
  { rates, multipliers }: Bidding,
  agent: number,
  item: number,
): Quotient {
  let bid = times(rates[agent], whole(costOfRank(table.rows[agent], rankOf(table, agent, item))));
  for (const limits of [constraintsOn.agent.get(agent), constraintsOn.item.get(item)]) {
    for (const limit of limits ?? []) {
      const multiplier = multipliers.get(limit);
      const added = multiplier && addedTo(table, limit, agent, item);
      if (added) bid = plus(bid, times(multiplier, whole(added)));
    }
  }
  return bid;
}

/** One positive rate an agent. */
export function readRates({ table }: Submission, evidence: unknown): Quotient[] {
  const { agents, lexicographic, features } = table;
  if (lexicographic) reject("Rates need numbers, and a lexicographic table has only orders.");
  const rates = readNumbers(evidence, agents, "agent", "rate");
  rates.forEach((rate, i) => {
    if (rate.n === 0n) reject(`The rate of ${quote(agents[i])} is 0, and rates must be positive.`);
    if (features.has("money") && compareQuotients(rate, rates[0]) !== 0)
      reject(
        `The rates of ${quote(agents[0])} and ${quote(agents[i])} differ, and with payments they must be equal.`,
      );
  });
  return rates;
}

/**
 * Rejects rates and multipliers under which a place would be filled for a lower bid.
 *
 * - Source: linear programming duality. The allocation then has the least sum of `rate × cost` of all legal ones,
 *   and a Pareto improvement would lower that sum.
 * - Input: a legal allocation of a table of numbers.
 * - Guarantee: exact, and sound for any rules.
 * - Cost: a comparison for each cell that `scan` lists.
 */
export function requireRates(
  submission: Submission,
  rates: readonly Quotient[],
  multipliers: unknown,
  scan: BidScan,
): void {
  const { table, holders } = submission;
  const { agents, items, rows, leastPlaces, mostPlaces } = table;
  const bidding = {
    rates: rates.map((rate, i) => times(rate, rows[i].unit)),
    multipliers: readMultipliers(submission, multipliers),
  };
  const known = new Map<number, { agent: number; bid: Quotient }>();
  const highestHolder = (item: number): { agent: number; bid: Quotient } | undefined => {
    if (!known.has(item) && holders[item].length > 0) {
      const bids = holders[item].map((agent) => ({ agent, bid: bidOf(submission, bidding, agent, item) }));
      known.set(
        item,
        bids.reduce((a, b) => (compareQuotients(b.bid, a.bid) > 0 ? b : a)),
      );
    }
    return known.get(item);
  };

  // An optional place is filled only for a bid of 0 or less.
  for (let item = 0; item < table.m; item++) {
    const holder =
      leastPlaces[item] < mostPlaces[item] &&
      placesFilled(submission, item) > leastPlaces[item] &&
      highestHolder(item);
    if (holder && holder.bid.n > 0n)
      reject(
        `${quote(agents[holder.agent])} bids above 0 for ${quote(items[item])}, which needs fewer holders.`,
      );
  }

  // Nobody who could take a place bids less than a holder, or below 0 while a place is free.
  const isLower =
    bidding.multipliers.size > 0 || table.kind === "mixed"
      ? "the bid is lower"
      : `rate × value is ${table.kind === "chores" ? "lower" : "higher"}`;
  const itemsFor = scan(submission, bidding);
  for (let agent = 0; agent < table.n; agent++) {
    for (const item of itemsFor(agent)) {
      if (!couldTake(submission, agent, item)) continue;
      const [bid, holder] = [bidOf(submission, bidding, agent, item), highestHolder(item)];
      if (holder && compareQuotients(bid, holder.bid) < 0)
        reject(
          `${quote(agents[holder.agent])} holds ${quote(items[item])}, but ${isLower} for ${quote(agents[agent])}.`,
        );
      if (
        bid.n < 0n &&
        leastPlaces[item] < mostPlaces[item] &&
        placesFilled(submission, item) < mostPlaces[item]
      )
        reject(`${quote(agents[agent])} bids below 0 for ${quote(items[item])}, which has a free place.`);
    }
  }
}

/** A multiplier is above 0 only where the count is at its most, and below 0 only where it is at its least. */
function readMultipliers(submission: Submission, evidence: unknown): Map<Constraint, Quotient> {
  const { table, counts } = submission;
  const multipliers = new Map<Constraint, Quotient>();
  for (const entry of readEntries(evidence ?? [], "multipliers")) {
    const limit = readLimit(submission, entry);
    const name = nameOf(table, limit);
    const multiplier = readSigned(entry.multiplier, `${name} has a multiplier that`);
    if (multipliers.has(limit)) reject(`${name} has two multipliers.`);
    if (multiplier.n > 0n && counts.get(limit) !== limit.max)
      reject(`${name} has a multiplier above 0, but is not at its most.`);
    if (multiplier.n < 0n && counts.get(limit) !== limit.min)
      reject(`${name} has a multiplier below 0, but is not at its least.`);
    if (multiplier.n !== 0n) multipliers.set(limit, times(multiplier, unitOf(table, limit)));
  }
  return multipliers;
}
