// Three reviews a paper with even loads, from a built instance to an assignment that is plainly EF1 and certified.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { createInstance, toTable } from "@evenhand/core";
import { cheapestAllocation, fairAllocation } from "@evenhand/flow";
import { readTable } from "@evenhand/io";
import { verify } from "@evenhand/verify";
import startHighs from "highs";
import { CONFERENCES } from "./conference-tables.js";
import { confirm, duration, time } from "./measure.js";

const CREW = 3;

async function timeFairly(instance, runs) {
  const timed = await time(() => fairAllocation(instance), runs);
  const { assignments, certificate, envy } = timed.value;
  assert.equal(envy, "plain");
  confirm(instance, assignments, certificate, "ef1");
  return timed;
}

export async function conference(board, { seed }) {
  for (const [reviewers, papers, target] of [
    [1373, 2623, 3],
    [2840, 5062, 15],
  ]) {
    const size = `${reviewers.toLocaleString("en")} × ${papers.toLocaleString("en")}`;
    const job = { name: "EF1 + PO, crews of three, even loads", size, target, unit: "s" };
    for (const [family, make] of Object.entries(CONFERENCES)) {
      const crews = new Array(papers).fill(CREW);
      const instance = createInstance({ values: make(reviewers, papers, seed), crews, even: true });
      const { ms } = await timeFairly(instance, 1);
      // The peak is that of the whole process so far.
      board.record(job, family, ms / 1000, `peak ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
    }
  }
}

/** The cheapest flow alone, as a linear program with a column for each permitted pair. */
function cheapestFlowProgram({ values }) {
  const [n, m] = [values.length, values[0].length];
  const load = (CREW * m) / n;
  const cells = values.flatMap((row, agent) =>
    row.flatMap((cost, item) => (cost === null ? [] : [{ agent, item, cost: Number(cost) }])),
  );
  const shape = { numCols: cells.length, numRows: n + m };
  const bounds = (round) => [...new Array(n).fill(round(load)), ...new Array(m).fill(CREW)];
  return {
    ...shape,
    colCost: cells.map(({ cost }) => cost),
    colLower: cells.map(() => 0),
    colUpper: cells.map(() => 1),
    rowLower: bounds(Math.floor),
    rowUpper: bounds(Math.ceil),
    matrix: {
      ...shape,
      format: "csc",
      starts: Array.from({ length: cells.length + 1 }, (_, column) => 2 * column),
      indices: cells.flatMap(({ agent, item }) => [agent, n + item]),
      values: new Array(2 * cells.length).fill(1),
    },
  };
}

/** Only the solving is timed. */
async function timeHighs(highs, program) {
  const models = [0, 1, 2].map(() => highs.createModel());
  for (const model of models) {
    model.options.set({ output_flag: false });
    model.passModel(program);
  }
  const waiting = [...models];
  const { ms } = await time(() => waiting.pop().run(), models.length);
  const cost = models[0]
    .getSolution()
    .colValue.reduce((sum, x, column) => sum + x * program.colCost[column], 0);
  for (const model of models) model.dispose();
  return { ms, cost: Math.round(cost) };
}

/** `bids` is the path of a file of reviewers' bids, or a list of such paths. */
export async function besideHighs(board, { bids = [] }) {
  const highs = await startHighs();
  for (const path of [bids].flat()) {
    const read = await readTable(readFileSync(path), { name: path, crew: CREW });
    const table = { ...toTable(read.instance), even: true };
    const instance = createInstance(table);
    const costOf = (result) =>
      verify(instance, result).agents.reduce((sum, { value }) => sum + Number(value), 0);
    const theirs = await timeHighs(highs, cheapestFlowProgram(table));
    assert.equal(costOf(cheapestAllocation(instance)), theirs.cost);
    const ours = await timeFairly(instance, 5);
    const job = {
      name: "EF1 + PO, crews of three, even loads, beside HiGHS on the cheapest flow alone",
      size: `${table.agents.length} × ${table.items.length}`,
      target: 0.1,
      unit: "of its time",
    };
    const detail = `${duration(ours.ms)} against ${duration(theirs.ms)}; cost ${costOf(ours.value)} against ${theirs.cost}`;
    board.record(job, basename(path), ours.ms / theirs.ms, detail);
  }
}
