// Reading a long file, and refusing one that is past a limit.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { anyLayout } from "@evenhand/core/internal";
import { readTable } from "@evenhand/io";
import { ANY_COSTS } from "./families.js";
import { bundle, folder } from "./launch.js";
import { time, timeBriefly } from "./measure.js";

export async function longFile(board, { seed }) {
  const values = ANY_COSTS["uniform 1…100"](3, 1_000_000, seed);
  const lines = Array.from(
    values[0],
    (_, item) => `chore ${item + 1},${values.map((row) => row[item]).join()}\n`,
  );
  const bytes = Buffer.from(`chore,Ann,Bo,Cy\n${lines.join("")}`);
  const { ms, value } = await timeBriefly(() => readTable(bytes, { name: "table.csv" }));
  const { rows, m } = anyLayout(value.instance);
  assert.equal(m, 1_000_000);
  assert.ok(
    rows.every(({ codes, magnitudes }, agent) =>
      codes.every((code, item) => magnitudes[code] === values[agent][item]),
    ),
  );
  board.record(
    { name: "Reading a CSV of a million rows", size: "3 × 1,000,000", unit: "s", target: 2 },
    "",
    ms / 1000,
  );
}

export async function refusals(board) {
  const [table, sheet, json] = ["small.csv", "sheet.csv", "large.json"].map((name) => join(folder, name));
  writeFileSync(table, "chore,Ann,Bo\ndishes,1,2\nbins,2,1\n");
  writeFileSync(sheet, `agent,item\n${"Ann,dishes\n".repeat(10_000_001)}`);
  writeFileSync(json, '{"values":[[');
  truncateSync(json, 530_000_000);
  const job = { name: "Refusing a file past a limit", size: "a heap of 512 MB", unit: "s", target: 5 };
  for (const [file, args] of [
    ["an allocation of 10,000,001 lines", ["verify", table, sheet]],
    ["530 MB of JSON", ["solve", json]],
  ]) {
    const run = () =>
      spawnSync(process.execPath, ["--max-old-space-size=512", bundle, ...args], { encoding: "utf8" });
    const { ms, value } = await time(run, 1);
    assert.equal(value.status, 2, value.stderr);
    assert.match(value.stderr, /limit/);
    board.record(job, file, ms / 1000);
  }
  for (const path of [sheet, json]) rmSync(path);
}
