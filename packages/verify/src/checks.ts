import type {
  AllocationInput,
  Certificate,
  Price,
  Properties,
  Share,
  TableInput,
  Witness,
} from "@evenhand/core";
import { UnsupportedError } from "@evenhand/core";
import { layoutOf, sharesAreDefined } from "@evenhand/core/internal";
import { divisionOf } from "./division.js";
import { requireCertificate, requireComplete, requireWitness } from "./evidence.js";
import { requireShare } from "./mms.js";
import { requireEquilibrium, requirePriceEf1 } from "./prices.js";
import { attempt, type Check, type Quotient, readNumbers, reject } from "./untrusted.js";

/** Whether rates or levels prove the allocation Pareto optimal. A malformed certificate is invalid, not an error. */
export function checkCertificate(
  table: TableInput,
  allocation: AllocationInput,
  certificate: Certificate,
): Check {
  const division = divisionOf(table, allocation);
  return attempt(() => requireCertificate(division, certificate));
}

/** Whether a witness shows that the property fails, and states every amount truly. */
export function checkWitness(
  table: TableInput,
  allocation: AllocationInput,
  property: keyof Properties,
  witness: Witness,
): Check {
  const division = divisionOf(table, allocation);
  return attempt(() => requireWitness(division, property, witness));
}

/**
 * Whether a share's split divides everything, and attains the stated share or bound. That no split is better is
 * checked only for factored and weakly lexicographic rows.
 */
export function checkShare(table: TableInput, share: Share): Check {
  const layout = layoutOf(table);
  return attempt(() => {
    if (!sharesAreDefined(layout)) reject("Maximin shares are not defined for this table.");
    requireShare(layout, share);
  });
}

/**
 * Whether the prices make a market equilibrium, and whether the allocation is EF1 in prices (pEF1). The first
 * implies Pareto optimality, and the two together EF1.
 *
 * @throws `not-defined` for a lexicographic table, or one with crews.
 */
export function checkPrices(
  table: TableInput,
  allocation: AllocationInput,
  prices: readonly Price[],
): { equilibrium: Check; pef1: Check } {
  const division = divisionOf(table, allocation);
  const { items, lexicographic, hasCrews } = division.layout;
  if (lexicographic || hasCrews) {
    throw new UnsupportedError(
      "not-defined",
      `Prices prove nothing for a table ${hasCrews ? "with crews" : "of orders alone"}. Check a certificate instead.`,
    );
  }
  let numbers: Quotient[] = [];
  const readable = attempt(() => {
    requireComplete(division);
    numbers = readNumbers(prices, items, "item", "price");
  });
  if (!readable.valid) return { equilibrium: readable, pef1: readable };
  return {
    equilibrium: attempt(() => requireEquilibrium(division, numbers)),
    pef1: attempt(() => requirePriceEf1(division, numbers)),
  };
}
