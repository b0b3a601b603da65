import { mayTake } from "../input/problem.js";
import { addTo, costOf, costOfRank } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { type ExtrasOf, Viewer } from "./comparison.js";

/**
 * Past work as one agent sees it. A place that is `done` counts at her average cost for the places that she may take.
 * Earlier bundles count by her ratings, in the periods when both were there.
 */
export function pastWork(submission: Submission): ExtrasOf | undefined {
  const { table, past } = submission;
  if (!past) return undefined;
  const { done, periods } = past;
  const viewOf = (i: number): { viewer: Viewer; cost: bigint; places: bigint } => {
    const viewer = new Viewer(submission, i);
    const all = new Map<number, number>();
    for (let item = 0; item < table.m; item++)
      if (mayTake(submission, i, item))
        addTo(all, viewer.rank(item), table.leastPlaces[item] || table.quantities[item]);
    const places = [...all.values()].reduce((sum, count) => sum + count, 0);
    return { viewer, cost: costOf(table.rows[i], all), places: BigInt(places || 1) };
  };

  const views = new Map<number, ReturnType<typeof viewOf>>();
  return (i, j) => {
    const view = views.get(i) ?? viewOf(i);
    views.set(i, view);
    const per = view.places * done[i].d * done[j].d;
    const side = (holder: number, partner: number): bigint => {
      let earlier = 0n;
      for (const { present, bundles } of periods) {
        if (!present.has(i) || !present.has(j)) continue;
        for (const [item, count] of bundles[holder])
          earlier += costOfRank(table.rows[i], view.viewer.rank(item)) * BigInt(count);
      }
      return earlier * per + view.cost * done[holder].n * done[partner].d;
    };
    return { own: side(i, j), other: side(j, i), per };
  };
}
