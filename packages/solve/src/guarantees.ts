import { type Result, UnsupportedError } from "@evenhand/core";
import { refuse, requireShares, sharesAreDefined } from "@evenhand/core/internal";
import { grade } from "./grade.js";
import { cheapestByFlow, cheapestBySearch } from "./methods/cheapest.js";
import { market, marketUnderRules } from "./methods/markets.js";
import { maximinBySearch, maximinInClass } from "./methods/maximin.js";
import { type Aim, type Method, tryInOrder } from "./methods/method.js";
import { payments } from "./methods/payments.js";
import {
  doubleRoundRobin,
  fairestLevel,
  glanceAtShares,
  plainIfPossible,
  searchForEf1,
  searchUnderRules,
} from "./methods/searches.js";
import { spreadCopies } from "./methods/spread.js";
import type { Run } from "./run.js";

/** For each guarantee, the methods in the order in which they are tried. Each sees what those before it proposed. */
export const METHODS: Record<"ef1" | "mms" | "ef", readonly Method[]> = {
  ef1: [
    market,
    marketUnderRules,
    fairestLevel,
    searchForEf1,
    plainIfPossible,
    searchUnderRules,
    doubleRoundRobin,
    spreadCopies,
    glanceAtShares,
  ],
  mms: [maximinInClass, maximinBySearch],
  ef: [cheapestByFlow, cheapestBySearch, payments],
};

/** Divides the table of a run as it stands, and has the answer checked. */
export async function divide(run: Run, aim: Aim): Promise<Result> {
  const guarantee = guaranteeFor(run, aim);
  const proposal = await tryInOrder(METHODS[guarantee], run, aim);
  if (!proposal) throw refuse.outsideClass`No method covers this table. Update the Evenhand packages.`;
  const couldBeHigher =
    guarantee === "ef1" && aim.guarantee === "best" && !run.isSmall && !proposal.impossible;
  return grade(run, guarantee, couldBeHigher ? { ...proposal, higher: "not-found" } : proposal);
}

function guaranteeFor({ layout }: Run, { guarantee }: Aim): keyof typeof METHODS {
  if (layout.lexicographic && (guarantee === "ef1" || !sharesAreDefined(layout))) {
    throw new UnsupportedError(
      "not-defined",
      sharesAreDefined(layout)
        ? "EF1 is found by prices, and a lexicographic table has only orders. Ask for maximin shares, or give numbers or ranks."
        : 'A lexicographic table is divided by maximin shares, which are not defined when someone cannot take an item. Read the table as numbers or ranks, or give each "cannot" a place in the order.',
    );
  }
  if (guarantee === "mms" || layout.lexicographic) {
    requireShares(layout);
    return "mms";
  }
  return layout.features.has("money") ? "ef" : "ef1";
}
