import assert from "node:assert/strict";
import { verify } from "@evenhand/verify";

/** The median time of a job in milliseconds, and what it returned. */
export async function time(job, runs = 3) {
  const times = [];
  let value;
  for (let run = 0; run < runs; run++) {
    globalThis.gc?.();
    const start = performance.now();
    value = await job();
    times.push(performance.now() - start);
  }
  return { ms: times.sort((a, b) => a - b)[runs >> 1], value };
}

/** Like `time`, but a job of over a second is run only once. */
export async function timeBriefly(job) {
  const first = await time(job, 1);
  return first.ms > 1000 ? first : time(job);
}

const CELLS = new Uint8Array(100_000_000).fill(1);

function sum(bytes) {
  let total = 0;
  for (let at = 0; at < bytes.length; at++) total += bytes[at];
  return total;
}

let fastestPass = Infinity;

/**
 * The milliseconds of one pass: summing a byte for each cell. Small tables get their part of a long pass. It is the
 * fastest that this process has seen, since a slow pass would flatter the job.
 */
export async function passOver(cells) {
  for (let run = 0; run < 3; run++) {
    const { ms, value } = await time(() => sum(CELLS), 1);
    assert.equal(value, CELLS.length);
    fastestPass = Math.min(fastestPass, ms);
  }
  return (fastestPass * cells) / CELLS.length;
}

/** Has the checker confirm a timed answer. */
export function confirm(table, allocation, certificate, property) {
  const { properties } = verify(table, allocation, { po: certificate });
  for (const name of ["complete", "po", property]) assert.equal(properties[name].status, "holds", name);
}

/** What a verdict on Pareto optimality leaves open, in per cent of all that is held. */
export function percentOpen({ status, gap }) {
  assert.ok(status === "holds" || gap, "PO is neither proved nor bounded");
  return gap ? (100 * gap.most) / gap.of : 0;
}

/** Collects figures, and keeps the worst family of each job. */
export class Scoreboard {
  rows = new Map();

  /** `job` has a `name`, a `size`, a `unit` and perhaps a `target`. */
  record(job, family, figure, detail = "") {
    const miss = figure > job.target ? ` (above the target of ${job.target})` : "";
    console.error(`${job.name}, ${job.size}, ${family}: ${rounded(figure)} ${job.unit} ${detail}${miss}`);
    const worst = this.rows.get(job);
    if (!worst || figure > worst.figure) this.rows.set(job, { family, figure, detail });
  }

  toString() {
    const lines = [...this.rows].map(([{ name, size, unit }, { family, figure, detail }]) => {
      return `| ${name} | ${size} | ${rounded(figure)} ${unit}${detail && ` (${detail})`} | ${family} |`;
    });
    return lines.join("\n");
  }
}

function rounded(figure) {
  return figure >= 100 ? Math.round(figure) : Number(figure.toPrecision(figure >= 10 ? 3 : 2));
}

export function duration(ms) {
  return ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`;
}
