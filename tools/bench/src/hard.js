// Tables on which a method may crawl, give up or prove nothing.
import assert from "node:assert/strict";
import { join } from "node:path";
import { fairAllocation } from "@evenhand/flow";
import { marketAllocation } from "@evenhand/market";
import { randomTable } from "@evenhand/oracle";
import { tradeUp } from "@evenhand/pareto";
import { improve, solve } from "@evenhand/solve";
import { checkCertificate, verify } from "@evenhand/verify";
import { ANY_COSTS } from "./families.js";
import { bundle, folder, node, writeCsv } from "./launch.js";
import { confirm, percentOpen, time } from "./measure.js";
import { roundRobin } from "./round-robin.js";

const uniform = ANY_COSTS["uniform 1…100"];

function crewedGoods(n, m, seed, weightOf) {
  const weights = Array.from({ length: n }, (_, agent) => weightOf(agent));
  return { kind: "goods", values: uniform(n, m, seed), weights, crews: new Array(m).fill(3) };
}

export async function weighted(board, { seed }) {
  const table = crewedGoods(200, 600, seed, (agent) => [1, 2, 4, 1][agent % 4]);
  const solved = await time(() => marketAllocation(table), 1);
  confirm(table, solved.value.assignments, { type: "rates", rates: solved.value.rates }, "ef1");
  const name = "EF1 + PO, goods, crews of three, weights 1, 2, 4";
  board.record({ name, size: "200 × 600", unit: "s", target: 30 }, "", solved.ms / 1000);

  // Nobody can hold more than a third of the places, and the first is due nearly all.
  const hopeless = crewedGoods(500, 2000, seed, (agent) => (agent === 0 ? 1e5 : 1));
  const forced = { kind: "goods", values: [[1], [1]], weights: [1, 2], quantities: [3], crews: [2] };
  for (const [size, table] of [
    ["500 × 2,000", hopeless],
    ["2 × 1", forced],
  ]) {
    const { ms, value } = await time(() => marketAllocation(table), 1);
    assert.equal(value.status, "gave-up");
    assert.ok(checkCertificate(table, value.assignments, { type: "rates", rates: value.rates }).valid);
    board.record({ name: "Giving up where EF1 is impossible", size, unit: "s", target: 30 }, "", ms / 1000);
  }

  let undecided = 0;
  const tables = 2000;
  for (let k = 0; k < tables; k++) {
    const kind = k % 2 ? "goods" : "chores";
    const table = randomTable(seed * tables + k, {
      kind,
      agents: [2, 5],
      items: [1, 8],
      crews: true,
      weights: true,
    });
    const result = await solve(table, { guarantee: "ef1" });
    // Without `stoppedBy`, EF1 fails only where a finished search has shown that it must.
    if (result.stoppedBy && result.properties.ef1.status !== "holds") undecided++;
  }
  const job = { name: "Crews with weights, neither solved nor proved impossible", size: "up to 5 × 8" };
  board.record({ ...job, unit: "of 2,000", target: 0 }, "", undecided);
}

export async function crowd(board, { seed }) {
  const job = { name: "The command, `--time-limit 1`", size: "5,000 × 20", unit: "s" };
  const path = writeCsv(uniform(5000, 20, seed));
  for (const flags of [[], ["--explain", "--out", join(folder, "o.html")]]) {
    const { ms } = await time(() => node(bundle, "solve", path, "--time-limit", "1", ...flags), 1);
    board.record(job, flags.length > 0 ? "with `--explain --out o.html`" : "as text", ms / 1000);
  }
}

function byRoundRobin({ values }) {
  return Array.from(roundRobin(values), (agent, item) => ({
    agent: `agent ${agent + 1}`,
    item: `item ${item + 1}`,
  }));
}

/** Tables past the search's size, on which only moving many rates at once ends in a proof. */
export async function rates(board, { seed }) {
  const even = { values: ANY_COSTS["common cost ±30%"](500, 2500, seed), even: true };
  const fair = await time(() => fairAllocation(even), 1);
  confirm(even, fair.value.assignments, fair.value.certificate, "ef1");
  board.record(
    { name: "EF1 + PO, even loads", size: "500 × 2,500", unit: "s" },
    "common cost ±30%",
    fair.ms / 1000,
  );

  const table = { values: uniform(100, 3000, seed) };
  const start = byRoundRobin(table);
  const traded = await time(() => tradeUp(table, start), 1);
  confirm(table, traded.value.assignments, traded.value.po.certificate, "complete");
  board.record(
    { name: "`tradeUp` of a round robin to PO", size: "100 × 3,000", unit: "s" },
    "uniform 1…100",
    traded.ms / 1000,
  );
}

export async function improving(board, { seed }) {
  const size = "10 × 60 to 30 × 300";
  const gap = {
    name: "`improve` of a round robin, the most that a trade could still save",
    size,
    unit: "%",
    target: 1,
  };
  const speed = { name: "`improve` of a round robin", size, unit: "s" };
  for (const [family, make] of Object.entries(ANY_COSTS)) {
    for (const [n, m] of [
      [10, 60],
      [15, 100],
      [20, 200],
      [30, 300],
    ]) {
      const table = { values: make(n, m, seed) };
      const start = byRoundRobin(table);
      const { ms, value } = await time(() => improve(table, start), 1);
      const before = verify(table, start).agents;
      assert.ok(value.agents.every((agent, i) => Number(agent.value) <= Number(before[i].value)));
      board.record(gap, `${n} × ${m}, ${family}`, percentOpen(value.properties.po));
      board.record(speed, `${n} × ${m}, ${family}`, ms / 1000);
    }
  }
}
