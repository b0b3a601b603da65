import { classify, createInstance } from "@evenhand/core";
import { anyLayout, covers, withFeature } from "@evenhand/core/internal";
import * as flow from "@evenhand/flow";
import * as market from "@evenhand/market";
import * as mms from "@evenhand/mms";
import * as money from "@evenhand/money";
import * as pareto from "@evenhand/pareto";
import * as search from "@evenhand/search";
import * as verify from "@evenhand/verify";
import { expect, test } from "vitest";
import { METHODS } from "../src/guarantees.js";
import { audit, improve, shares, solve } from "../src/index.js";

const plain = createInstance({
  values: [
    [1, 2],
    [2, 1],
  ],
});
const strange = withFeature(plain, "made-up");
const result = await solve(plain);
const [share] = (await shares(plain)).agents;
const { certificate } = result.properties.po;

/** What follows the table, where that is not an allocation. */
const ARGUMENTS = {
  checkShare: [share],
  checkCertificate: [result.assignments, certificate],
  checkPrices: [result.assignments, market.marketAllocation(plain).prices],
  checkWitness: [result.assignments, "ef", { type: "envy" }],
  checkShortage: [{ type: "shortage", needs: [], limits: [] }],
  settleBySearch: [result.assignments, { eased: "envy", appraise: money.appraiser(plain) }],
  appraiser: [],
  maximinAllocation: [result.assignments, { shares: [share] }],
};

// Every export is tried, so that a new one is too.
const entries = Object.entries({
  flow,
  market,
  mms,
  money,
  pareto,
  search,
  verify,
  others: { classify, solve, audit, improve, shares },
})
  .flatMap(([name, exports]) => Object.entries(exports).map(([entry, call]) => [name, entry, call]))
  .filter(([, entry, call]) => typeof call === "function" && entry !== "cheapestFlow");

test.each(entries)("%s: %s refuses a feature that it does not know", async (_, entry, call) => {
  const rest = ARGUMENTS[entry] ?? (call.length > 1 ? [result.assignments] : []);
  await expect(async () => call(strange, ...rest)).rejects.toMatchObject({
    code: expect.stringMatching(/outside-class|not-defined/),
    message: expect.stringContaining('"made-up"'),
  });
});

test("no method of solve covers it", () => {
  const methods = Object.values(METHODS).flat();
  expect(methods.filter((method) => covers(method.covers, anyLayout(plain))).length).toBeGreaterThan(5);
  expect(methods.filter((method) => covers(method.covers, anyLayout(strange)))).toEqual([]);
});
