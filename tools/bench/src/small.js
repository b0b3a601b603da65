// Household-size tables, in seconds.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { readTable } from "@evenhand/io";
import { maximinShares } from "@evenhand/mms";
import { randomTable, sequence } from "@evenhand/oracle";
import { outcome, solve } from "@evenhand/solve";
import { checkShare } from "@evenhand/verify";
import { ANY_COSTS } from "./families.js";
import { time } from "./measure.js";

const KINDS = ["chores", "goods"];

async function secondsToSolve(table) {
  const { ms, value } = await time(() => solve(table), 1);
  assert.deepEqual([value.properties.ef1.status, value.properties.po.status], ["holds", "holds"]);
  assert.ok(outcome(value) === "holds" || value.unassigned.length > 0);
  return { seconds: ms / 1000, settled: value.higher !== "not-found" };
}

export async function best(board, { seed }) {
  const job = { name: "`best`, nine tables in ten", size: "5 × 25", unit: "s", target: 2 };
  const open = { name: "`best`, level not proved highest", size: "5 × 25", unit: "of 10", target: 1 };
  for (const kind of KINDS) {
    for (const [family, make] of Object.entries(ANY_COSTS)) {
      const runs = [];
      for (let k = 0; k < 10; k++)
        runs.push(await secondsToSolve({ kind, values: make(5, 25, 10 * seed + k) }));
      const ninth = runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[8];
      board.record(job, `${kind}, ${family}`, ninth);
      board.record(open, `${kind}, ${family}`, runs.filter((run) => !run.settled).length);
    }
  }
}

export async function slowest(board, { seed }) {
  const job = { name: "`best`, the slowest table", size: "3 × 60 to 40 × 200", unit: "s", target: 10 };
  let count = seed;
  for (const [n, m] of [
    [3, 60],
    [10, 60],
    [40, 200],
  ]) {
    for (const [family, make] of Object.entries(ANY_COSTS)) {
      const kind = KINDS[count++ % 2];
      board.record(
        job,
        `${n} × ${m} ${kind}, ${family}`,
        (await secondsToSolve({ kind, values: make(n, m, count) })).seconds,
      );
    }
    for (const feature of ["weights", "quantities", "crews", "forbidden"]) {
      const table = randomTable(count++, { agents: [n, n], items: [m, m], [feature]: true });
      board.record(job, `${n} × ${m} chores with ${feature}`, (await secondsToSolve(table)).seconds);
    }
  }
}

export async function ties(board, { ranked }) {
  for (const path of ranked) {
    const { instance } = await readTable(readFileSync(path), { name: path });
    const size = `${instance.agents.length} × ${instance.items.length}`;
    const job = { name: "`best`, rankings with ties", size, unit: "s", target: 1 };
    board.record(job, basename(path), (await secondsToSolve(instance)).seconds);
  }
}

export async function shares(board, { seed }) {
  const job = {
    name: "Maximin share of values in 1…1000, slowest of 50",
    size: "5 × 30",
    unit: "ms",
    target: 1000,
  };
  const { int } = sequence(seed);
  for (const kind of KINDS) {
    let slowestMs = 0;
    for (let k = 0; k < 25; k++) {
      const table = { kind, values: new Array(5).fill(Array.from({ length: 30 }, () => int(1, 1000))) };
      const { ms, value } = await time(() => maximinShares(table), 1);
      assert.ok(value.shares[0].maximinShare && checkShare(table, value.shares[0]).valid);
      slowestMs = Math.max(slowestMs, ms);
    }
    board.record(job, kind, slowestMs);
  }
}
