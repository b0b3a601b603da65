// pnpm bench [SUITE...] [--seed N] [--bids FILE]... [--ranked FILE]...: every figure goes to stderr, and the worst of each job to stdout.
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import * as command from "./command.js";
import * as conference from "./conference.js";
import * as hard from "./hard.js";
import * as large from "./large.js";
import { duration, passOver, Scoreboard } from "./measure.js";
import * as reading from "./reading.js";
import { rota } from "./rota.js";
import { shifts } from "./shifts.js";
import * as small from "./small.js";

// The largest conference reports the peak memory of the process, so it comes first.
const SUITES = { ...conference, ...large, ...hard, ...reading, ...command, ...small, shifts, rota };
const files = { type: "string", multiple: true, default: [] };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1" }, bids: files, ranked: files },
});
if (positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`The suites are: ${Object.keys(SUITES).join(", ")}.`);
  process.exit(2);
}

const pass = await passOver(1e8);
const board = new Scoreboard();
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const start = performance.now();
  try {
    await SUITES[name](board, { ...values, seed: Number(values.seed) });
  } catch (error) {
    console.error(`The suite ${name} failed.`, error);
    process.exitCode = 1;
  }
  console.error(`${name}: ${duration(performance.now() - start)} in all`);
}
console.log(`${board}\n`);
console.log(
  `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}.`,
  `A pass over 100 million cells took ${duration(pass)}.`,
);
