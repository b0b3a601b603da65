// An estate in which budgets bind, in seconds.
import assert from "node:assert/strict";
import { outcome } from "@evenhand/core";
import { sequence } from "@evenhand/oracle";
import { solve } from "@evenhand/solve";
import { time } from "./measure.js";

/** By heir: what she makes of an item whose market price is given. */
const VIEWS = {
  "own tastes": (random, price) => (price * random.int(40, 160)) / 100,
  "near the appraisal": (random, price) => (price * random.int(95, 105)) / 100,
  "one keen heir": (random, price, heir) => (price * random.int(60, 120) * (heir === 0 ? 1.6 : 1)) / 100,
};

/** Prices run from 50 to 50,000. The budget is everyone's, as a part of the most that anyone would pay without. */
export async function estateOf(view, seed, { heirs = 6, items = 60, part = 0.1, weights } = {}) {
  const random = sequence(seed);
  const prices = Array.from({ length: items }, () => 50 * 1000 ** ((random.int(0, 1000) / 1000) ** 2));
  const values = Array.from({ length: heirs }, (_, heir) =>
    prices.map((price) => 10 * Math.round(VIEWS[view](random, price, heir) / 10)),
  );
  const table = { kind: "goods", values, weights, payments: true };
  const most = Math.max(
    ...(await solve(table)).agents.map(({ payment }) => -payment.split("/").reduce((a, b) => a / b)),
  );
  return { ...table, rules: [{ of: "payment", max: Math.round(part * most) }] };
}

export async function estate(board, { seed }) {
  const job = { name: "An estate with binding budgets", size: "6 × 60", unit: "s", target: 5 };
  for (const view of Object.keys(VIEWS)) {
    for (const [name, terms] of Object.entries({
      loose: { part: 0.5 },
      tight: {},
      shares: { weights: [4, 2, 1, 1, 1, 1] },
    })) {
      const table = await estateOf(view, seed, terms);
      const { ms, value } = await time(() => solve(table), 1);
      assert.equal(value.properties.rules.status, "holds");
      const { cost, basis } = value.compromise;
      board.record(
        job,
        `${view}, ${name}: ${outcome(value)}, at a cost of ${cost}${basis ? ", the least" : ""}`,
        ms / 1000,
      );
    }
  }
}
