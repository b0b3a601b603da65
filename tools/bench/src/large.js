// Large tables from a built instance, in passes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createInstance } from "@evenhand/core";
import { readTable } from "@evenhand/io";
import { marketAllocation } from "@evenhand/market";
import { mmsAllocation } from "@evenhand/mms";
import { improve, testPareto } from "@evenhand/pareto";
import { verify } from "@evenhand/verify";
import { ANY_COSTS, AWKWARD, BIVALUED, RANKINGS } from "./families.js";
import { confirm, duration, passOver, time } from "./measure.js";
import { roundRobin } from "./round-robin.js";

const job = (name, size, target) => ({ name, size, target, unit: "passes" });

/** Returns a function that times a job on this table and records it. */
async function timer(board, family, { agents, items }) {
  const pass = await passOver(agents.length * items.length);
  return async (what, run, runs) => {
    const { ms, value } = await time(run, runs);
    board.record(what, family, ms / pass, duration(ms));
    return value;
  };
}

async function timeMarket(measure, what, instance) {
  const { assignments, rates } = await measure(what, () => marketAllocation(instance));
  const certificate = { type: "rates", rates };
  confirm(instance, assignments, certificate, "ef1");
  return { assignments, certificate };
}

async function timeMms(measure, what, instance) {
  const { assignments, po } = await measure(what, () => improve(instance, mmsAllocation(instance)));
  confirm(instance, assignments, po.certificate, "mms");
}

async function timeRoundRobin(measure, size, instance, values) {
  const holders = await measure(
    job("Round robin, for comparison (not PO)", size),
    () => roundRobin(values),
    1,
  );
  const assignments = instance.items.map((item, index) => ({ item, agent: instance.agents[holders[index]] }));
  assert.equal(verify(instance, assignments).properties.ef1.status, "holds");
}

export async function bivalued(board, { seed }) {
  const size = "1,000 × 100,000";
  const market = job("EF1 + PO, bivalued", size, 10);
  const mms = job("MMS + PO, factored bivalued", size, 30);
  const pareto = job("PO test, bivalued", size, 10);
  const check = job("`verify`: EF1 and rates", size, 6);
  for (const [family, make] of Object.entries(BIVALUED)) {
    const values = make(1000, 100_000, seed);
    const instance = createInstance({ values });
    const measure = await timer(board, family, instance);
    const { assignments, certificate } = await timeMarket(measure, market, instance);
    await timeMms(measure, mms, instance);
    const verdict = await measure(pareto, () => testPareto(instance, assignments));
    confirm(instance, assignments, verdict.certificate, "ef1");
    await measure(check, () => verify(instance, assignments, { po: certificate }));
    if (family === "half easy") await timeRoundRobin(measure, size, instance, values);
  }
}

export async function general(board, { seed }) {
  const size = "1,000 × 20,000";
  const market = job("EF1 + PO, any costs", size, 300);
  for (const [family, make] of Object.entries(ANY_COSTS)) {
    const values = make(1000, 20_000, seed);
    const instance = createInstance({ values });
    const measure = await timer(board, family, instance);
    await timeMarket(measure, market, instance);
    if (family === "uniform 1…100") await timeRoundRobin(measure, size, instance, values);
  }
}

export async function awkward(board, { seed }) {
  for (const [family, make] of Object.entries(AWKWARD)) {
    const [n, m] = family.includes("constant") ? [200, 5000] : [1000, 20_000];
    const market = job("EF1 + PO, awkward costs", `${n.toLocaleString("en")} × ${m.toLocaleString("en")}`);
    const instance = createInstance({ values: make(n, m, seed) });
    await timeMarket(await timer(board, family, instance), market, instance);
  }
}

export async function rankings(board, { seed }) {
  const mms = job("MMS + PO, rankings of 10 tiers", "200 × 5,000", 500);
  for (const [family, make] of Object.entries(RANKINGS)) {
    const instance = createInstance({ values: make(200, 5000, seed), lexicographic: true });
    await timeMms(await timer(board, family, instance), mms, instance);
  }
}

export async function crews(board, { bids }) {
  if (!bids) return;
  const { instance } = await readTable(readFileSync(bids), { name: bids, crew: 3 });
  const market = job(
    "EF1 + PO, crews of three",
    `${instance.agents.length} × ${instance.items.length}`,
    2000,
  );
  await timeMarket(await timer(board, "reviewers' bids", instance), market, instance);
}
