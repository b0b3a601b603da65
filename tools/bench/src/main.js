// pnpm bench [SUITE...] [--seed N] [--bids FILE]: every figure goes to stderr, and the worst of each job to stdout.
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import * as command from "./command.js";
import * as large from "./large.js";
import { duration, passOver, Scoreboard } from "./measure.js";
import * as small from "./small.js";

const SUITES = { ...large, ...command, ...small };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, bids: { type: "string" } },
});
if (positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`The suites are: ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

const pass = await passOver(1e8);
const board = new Scoreboard();
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  await SUITES[name](board, { seed: Number(values.seed), bids: values.bids });
}
console.log(`${board}\n`);
console.log(
  `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}.`,
  `A pass over 100 million cells took ${duration(pass)}.`,
);
