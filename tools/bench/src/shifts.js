// Shifts that overlap, and fair hours, in seconds.
import assert from "node:assert/strict";
import { sequence } from "@evenhand/oracle";
import { outcome, solve } from "@evenhand/solve";
import { ANY_COSTS } from "./families.js";
import { time } from "./measure.js";

/** Crews of 1 to 3, and a fifth of the pairs forbidden. */
function crewed(make, n, m, seed) {
  const { int, chance } = sequence(seed + 1000);
  return {
    values: make(n, m, seed).map((row) => Array.from(row, (cost) => (chance(0.2) ? null : cost))),
    crews: Array.from({ length: m }, () => int(1, 3)),
  };
}

/** A festival of three days. A shift starts on the hour from 08:00 to 20:00, and lasts 2 to 4 hours. */
export function festival(make, n, m, seed) {
  const { int } = sequence(seed + 2000);
  const times = Array.from({ length: m }, (_, shift) => {
    const start = int(8, 20);
    const at = (hour) =>
      `day ${1 + (shift % 3) + Math.floor(hour / 24)} ${String(hour % 24).padStart(2, "0")}:00`;
    return [at(start), at(start + int(2, 4))];
  });
  return { ...crewed(make, n, m, seed), times };
}

/** Duties of 10 to 60 hours, with a quarter of the people on half time. */
export function department(make, n, m, seed) {
  const { int } = sequence(seed + 3000);
  return {
    ...crewed(make, n, m, seed),
    hours: Array.from({ length: m }, () => int(10, 60)),
    weights: Array.from({ length: n }, (_, agent) => (agent % 4 === 3 ? 1 : 2)),
    within: "10%",
  };
}

const JOBS = [
  ["Shifts that overlap", festival, 25, 40, 2],
  ["Shifts that overlap", festival, 150, 240, 20],
  ["Hours within 10%", department, 12, 36, 5],
];

export async function shifts(board, { seed }) {
  for (const [name, shape, n, m, target] of JOBS) {
    const job = { name, size: `${n} × ${m}`, unit: "s", target };
    for (const [family, make] of Object.entries(ANY_COSTS)) {
      const table = shape(make, n, m, seed);
      const { ms, value } = await time(() => solve(table), 1);
      const { complete, rules, ef1, po } = value.properties;
      assert.deepEqual([complete.status, rules.status, ef1.status], ["holds", "holds", "holds"]);
      assert.equal(outcome(value), po.status);
      board.record(
        job,
        family,
        ms / 1000,
        `PO ${po.certificate ? "by a certificate" : po.basis ? "by search" : po.status}`,
      );
    }
  }
}
