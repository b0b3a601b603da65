import { type Holdings, HoldingsBuilder, helperValue } from "@evenhand/core/internal";
import type { Model } from "./model.js";
import type { Counts } from "./system.js";

export function countsOf(model: Model, { start, item, count }: Holdings): Counts {
  const { n, m, members } = model;
  const itemOf = new Map(members.flatMap((group, k) => group.map((member) => [member, k])));
  const counts = new Int32Array(n * m);
  for (let i = 0; i < n; i++)
    for (let at = start[i]; at < start[i + 1]; at++)
      if (itemOf.has(item[at])) counts[i * m + (itemOf.get(item[at]) as number)] += count[at];
  return withHelpers(model, counts);
}

/** A copy of the cells, followed by what the model's helpers then come to. */
export function withHelpers({ n, m, upper, layout }: Model, cells: Counts): Counts {
  const counts = new Int32Array(upper.length);
  counts.set(cells.subarray(0, n * m));
  counts.set(
    layout.helpers.map((helper) => helperValue(helper, (cell) => cells[cell])),
    n * m,
  );
  return counts;
}

/** Counts as holdings of the layout. Where a reduced model leaves it open, items stay where they are in `before`. */
export function holdingsFrom(model: Model, counts: Counts, before?: Holdings): Holdings {
  const { layout, n, m, members, order } = model;
  const builder = new HoldingsBuilder(n);
  const due = counts.slice();
  const left = layout.mostPlaces.slice();
  const give = (i: number, k: number, item: number, most: number): void => {
    const count = k < 0 ? most : Math.min(due[i * m + k], members[k].length > 1 ? left[item] : most, most);
    if (count > 0) builder.add(i, item, count);
    if (k >= 0) due[i * m + k] -= count;
    left[item] -= count;
  };
  for (const i of order) {
    for (let at = before?.start[i] ?? 0; before && at < before.start[i + 1]; at++) {
      const item = before.item[at];
      const k = members.findIndex((group) => group.includes(item));
      give(i, k, item, before.count[at]);
    }
  }
  for (const i of order)
    for (let k = 0; k < m; k++)
      if (due[i * m + k] > 0) for (const item of members[k]) give(i, k, item, Number.POSITIVE_INFINITY);
  return builder.finish();
}
