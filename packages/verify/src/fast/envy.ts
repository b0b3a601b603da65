import { CANNOT } from "@evenhand/core/internal";
import type { Problem } from "../input/problem.js";
import { costOf, costOfRank } from "../input/ratings.js";
import { everyPair, type PairScan } from "../properties/envy.js";
import { MARGIN, rounded, type ScanRow, scanRowOf } from "./rows.js";
import { type Packed, pack, sumsOf } from "./sums.js";

/** What EFX and EF1 drop from a bundle: its least and its greatest item of the right sign. */
interface Drops {
  efx: number;
  ef1: number;
}

const NO_DROPS: Readonly<Drops> = { efx: Infinity, ef1: 0 };

/**
 * The twin of `everyPair`. It leaves out a pair only when floating point shows that there is no envy: by sums that
 * are exact, or by a wider gap than rounding could make. Pairs that a maximum excuses it counts.
 *
 * - Cost: one pass over the table, and for what is wanted another look at each envied bundle.
 */
export const doubtfulPairs: PairScan = (submission, extrasOf) => {
  const { table } = submission;
  if (table.lexicographic) return everyPair(submission);
  const bundles = submission.bundles.map(pack);
  const weights = Float64Array.from(table.weights, Number);
  const isCounted = !table.quantities.includes(0);
  const copies = bundles.map(
    ({ items, counts }) => counts?.reduce((sum, count) => sum + count) ?? items.length,
  );
  const isFull = copies.map((count, agent) =>
    (submission.constraintsOn.agent.get(agent) ?? []).some(
      ({ members, ofHours, max }) => !members && !ofHours && count >= (max ?? Infinity),
    ),
  );
  const [gaps, gapSizes] = [new Float64Array(table.n), new Float64Array(table.n)];

  return (viewer) => {
    const i = viewer.agent;
    const row = table.rows[i];
    const seen = rowAsSeen(submission, i);
    const sums = sumsOf(row, seen, bundles, isCounted);
    const sizes =
      table.kind === "mixed"
        ? sumsOf(row, { ...seen, costs: seen.costs.map(Math.abs) }, bundles, false)
        : sums;
    const own = Number(costOf(row, viewer.own));
    const isExact = row.safe && !extrasOf;
    const isClear = (gap: number, size: number): boolean =>
      isExact && size <= Number.MAX_SAFE_INTEGER ? gap >= 0 : gap > MARGIN * size;

    // The gap is by how much the other side costs her more than her own, and the size is that of its terms.
    const doubtful: number[] = [];
    for (let j = 0; j < table.n; j++) {
      let gap = sums[j] * weights[i] - own * weights[j];
      let size = Math.abs(sizes[j]) * weights[i] + Math.abs(own) * weights[j];
      if (extrasOf) {
        const extras = extrasOf(i, j);
        const hers = rounded({ n: extras.own, d: extras.per }) * weights[j];
        const his = rounded({ n: extras.other, d: extras.per }) * weights[i];
        gap += his - hers;
        size += Math.abs(hers) + Math.abs(his);
      }
      gaps[j] = gap;
      gapSizes[j] = size;
      if (j !== i && !isClear(gaps[j], gapSizes[j])) doubtful.push(j);
    }

    const burdens = { ...NO_DROPS };
    for (const rank of viewer.own.keys()) if (rank > 0) widen(burdens, Number(costOfRank(row, rank)));

    // Nothing that would help her can pass to someone who is full, and item for item she is no worse off.
    const isExcusedByMaxima = (j: number, prize: number): boolean =>
      (burdens.ef1 === 0 || isFull[j]) &&
      (prize === 0 || isFull[i]) &&
      isClear(
        (sums[j] + prize) * copies[i] - (own - burdens.ef1) * copies[j],
        (Math.abs(sizes[j]) + prize) * copies[i] + (Math.abs(own) + burdens.ef1) * copies[j],
      );
    return function* (property, countExcused) {
      if (property === "ef") return yield* doubtful;
      const [burden, none] = [burdens[property], NO_DROPS[property]];
      const prizeOf = (j: number): number =>
        table.kind === "chores" ? none : prizesIn(seen, bundles[j])[property];
      const relief = (j: number): number =>
        property === "ef1"
          ? Math.max(burden * weights[j], prizeOf(j) * weights[i])
          : Math.min(burden * weights[j], prizeOf(j) * weights[i]);
      const remaining = doubtful.filter((j) => {
        const dropped = relief(j);
        return !isClear(gaps[j] + dropped, gapSizes[j] + dropped);
      });
      for (const j of remaining) {
        const isSurelyEnvious =
          property === "ef1" && isExact && gapSizes[j] + relief(j) <= Number.MAX_SAFE_INTEGER;
        if (!(isSurelyEnvious && isExcusedByMaxima(j, prizeOf(j)) && countExcused())) yield j;
      }
    };
  };
};

/** Her row, with what she may not take at her highest cost, or 0 if that is more. */
function rowAsSeen(problem: Problem, agent: number): ScanRow {
  const row = scanRowOf(problem, agent);
  const { codes, costs } = row;
  const { table, barred } = problem;
  if (table.kind === "goods" || !(table.features.has("forbidden") || barred[agent].size > 0)) return row;
  let top = CANNOT;
  for (let item = 0; item < codes.length && top < costs.length - 1; item++) top = Math.max(top, codes[item]);
  return { ...row, costs: costs.with(CANNOT, Math.max(costs[top], 0)) };
}

function prizesIn({ codes, costs }: ScanRow, { items }: Packed): Drops {
  const prizes = { efx: NO_DROPS.efx, ef1: NO_DROPS.ef1 };
  for (let k = 0; k < items.length; k++)
    if (costs[codes[items[k]]] < 0) widen(prizes, -costs[codes[items[k]]]);
  return prizes;
}

function widen(drops: Drops, size: number): void {
  if (size < drops.efx) drops.efx = size;
  if (size > drops.ef1) drops.ef1 = size;
}
