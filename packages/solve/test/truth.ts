import { allocations, judge, maximinShares, randomTable, values } from "@evenhand/oracle";
import { expect } from "vitest";
import { audit, outcome } from "../src/index.js";

/** The mixes of features on which results are compared with exhaustive search. */
export const MIXES = {
  plain: {},
  zeros: { zeros: true, scaled: true },
  "two values a row": { family: "personalized-bivalued" },
  "extreme numbers": { family: "extreme", zeros: true },
  weights: { weights: true, zeros: true },
  quantities: { quantities: true, items: [1, 4] },
  cannot: { forbidden: true, zeros: true },
  crews: { crews: true, items: [1, 5] },
  everything: { weights: true, quantities: true, crews: true, forbidden: true, zeros: true, items: [2, 3] },
};

export function* tables(mix, count) {
  for (let seed = 0; seed < count; seed++) {
    const kind = seed % 2 ? "goods" : "chores";
    // One table in four has four or five agents, and so fewer items.
    const [least, most] = mix.items ?? [2, 6];
    const fewer = [least, Math.max(least, most - (mix.crews || mix.quantities ? 2 : 1))];
    const size = seed % 8 < 6 ? { agents: [2, 3], items: [least, most] } : { agents: [4, 5], items: fewer };
    yield { seed, table: randomTable(seed, { kind, ...mix, ...size }) };
  }
}

/** Exact numbers as [numerator, denominator]. */
export function quotient(text) {
  const [top, bottom = "1"] = String(text).replace("0.5", "1/2").split("/");
  return [BigInt(top), BigInt(bottom)];
}
export const compare = ([a, b], [c, d]) => Math.sign(Number(a * d - c * b));
const over = ([a, b], [c, d]) => [a * d, b * c];
const sense = (table) => (table.kind === "goods" ? -1 : 1);

/** The sign of how much worse `a` is than `b`. */
export const worse = (table, a, b) => sense(table) * compare(a, b) + 0;

/** The worst of the agents' values over their scales. Agents whose scale is 0 do not count. */
function worstOver(table, assignments, scales) {
  const ratios = values(table, assignments).flatMap((value, i) =>
    scales[i][0] > 0n ? [over(quotient(value), scales[i])] : [],
  );
  return ratios.sort((a, b) => worse(table, b, a))[0] ?? [0n, 1n];
}

export function heaviestLoad(table, assignments) {
  const able = (c) => table.values.filter((row) => row[c] !== null).length >= (table.crews?.[c] ?? 1);
  const everything = table.values.flatMap((row, i) =>
    row.map((_, c) => ({
      agent: `agent ${i + 1}`,
      item: `item ${c + 1}`,
      count: able(c) ? (table.quantities?.[c] ?? 1) : 0,
    })),
  );
  const scales = values(table, everything).map((total, i) =>
    over(quotient(total), quotient(table.weights?.[i] ?? 1).reverse()),
  );
  return worstOver(table, assignments, scales);
}

export const shareRatio = (table, assignments) =>
  worstOver(table, assignments, maximinShares(table).map(quotient));

/** Every Pareto optimal allocation. In lexicographic order, none is dominated by a later one. */
export function optimalAllocations(table) {
  const all = allocations(table).map((assignments) => ({
    assignments,
    loads: values(table, assignments).map(quotient),
  }));
  const gaps = (a, b) => a.loads.map((load, i) => worse(table, load, b.loads[i]));
  const front = [];
  for (const next of all.sort((a, b) => gaps(a, b).find(Boolean) ?? 0)) {
    const beats = (other) => gaps(other, next).includes(-1) && !gaps(other, next).includes(1);
    if (!front.some(beats)) front.push(next);
  }
  return front.map(({ assignments }) => assignments);
}

/** 3 for EF, 2 for EF1 and MMS, 1 for EF1, else 0. */
export function level(table, assignments) {
  const truth = judge(table, assignments);
  if (truth.strongEf) return 3;
  if (!truth.ef1) return 0;
  return truth.mms ? 2 : 1;
}

export async function expectCleanAudit(table, result) {
  const audited = await audit(table, JSON.parse(JSON.stringify(result)));
  expect([...audited.falseClaims, ...audited.unconfirmedClaims], JSON.stringify(table)).toEqual([]);
  expect(outcome(audited)).toBe(outcome(result));
}
