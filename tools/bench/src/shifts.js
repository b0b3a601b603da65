// Shifts that overlap, and fair hours: how long they take, and how near to efficient they end.
import assert from "node:assert/strict";
import { sequence } from "@evenhand/oracle";
import { outcome, solve } from "@evenhand/solve";
import { ANY_COSTS } from "./families.js";
import { percentOpen, time } from "./measure.js";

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

/** Wanted and unwanted duties: each rating is the row's middle one less the cost. */
function mixedDepartment(make, n, m, seed) {
  const table = department(make, n, m, seed);
  const values = table.values.map((row) => {
    const middle = row.filter((cost) => cost !== null).sort((a, b) => a - b)[m >> 2];
    return row.map((cost) => (cost === null ? null : middle - cost));
  });
  return { ...table, kind: "mixed", values, crews: undefined };
}

/** One chore in five takes 8 hours and the others 1 or 2, and nobody has more than a tenth over an equal part. */
function tight(make, n, m, seed) {
  const { int } = sequence(seed + 4000);
  const hours = Array.from({ length: m }, (_, chore) => (chore % 5 === 0 ? 8 : int(1, 2)));
  const max = Math.ceil((1.1 * hours.reduce((a, b) => a + b)) / n);
  return { values: crewed(make, n, m, seed).values, hours, rules: [{ of: "hours", max }] };
}

/** Three shifts a day, with 11 hours of rest, hours within 10%, and at most 5 days in any 7. */
function ward(make, n, m, seed) {
  const spans = [
    ["07:00", "15:00"],
    ["14:00", "22:00"],
    ["21:00", "07:00"],
  ];
  const items = Array.from({ length: m }, (_, shift) => `shift ${shift + 1}`);
  const dayOf = (shift) => 1 + Math.floor(shift / 3);
  return {
    items,
    values: make(n, m, seed).map((row) => [...row]),
    crews: items.map((_, shift) => [3, 2, 2][shift % 3]),
    times: items.map((_, k) =>
      spans[k % 3].map((time, end) => `day ${dayOf(k) + (k % 3 === 2 ? end : 0)} ${time}`),
    ),
    rules: Array.from({ length: m / 3 - 6 }, (_, day) => ({
      items: items.slice(3 * day, 3 * day + 21),
      max: 5,
    })),
    rest: 11,
    within: "10%",
  };
}

async function measure(board, seed, name, shape, n, m) {
  const size = `${n} × ${m}`;
  const speed = { name, size, unit: "s", target: 20 };
  const gap = { name: `${name}, the most that a trade could save`, size, unit: "%", target: 3 };
  for (const [family, make] of Object.entries(ANY_COSTS)) {
    const table = shape(make, n, m, seed);
    const { ms, value } = await time(() => solve(table), 1);
    const { complete, rules, ef1, po } = value.properties;
    assert.deepEqual([complete.status, rules.status, ef1.status], ["holds", "holds", "holds"]);
    assert.equal(outcome(value), po.status);
    // The peak is that of the whole process so far.
    const peak = `peak ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;
    board.record(speed, family, ms / 1000, ef1.restricted ? `envy excused; ${peak}` : peak);
    board.record(
      gap,
      family,
      percentOpen(po),
      po.certificate ? "PO by a certificate" : po.basis ? "PO by search" : "",
    );
  }
}

export async function shifts(board, { seed }) {
  await measure(board, seed, "Shifts that overlap", festival, 25, 40);
  await measure(board, seed, "Shifts that overlap", festival, 150, 240);
  await measure(board, seed, "Shifts that overlap", festival, 300, 600);
}

export async function hours(board, { seed }) {
  await measure(board, seed, "At most so many hours", tight, 9, 27);
  await measure(board, seed, "Hours within 10%, mixed signs", mixedDepartment, 12, 30);
  await measure(board, seed, "Hours within 10%", department, 12, 36);
  await measure(board, seed, "A ward's month", ward, 14, 84);
  await measure(board, seed, "Hours within 10%", department, 120, 360);
}
