import { greedySplit, pour } from "./greedy.js";
import { adding, emptyGroup, heaviestFirst, type Pile, type Split } from "./split.js";
import { STEPS_PER_TIER, type Work } from "./work.js";

/** A bundle with `x` large items, and `y` that measures its small ones: more is better. */
interface Pattern {
  x: number;
  y: bigint;
}

/**
 * Finds a split of a pile of two values whose bundles all meet a positive target, or shows that there is none.
 *
 * Beside x large items, a bundle has room for y small chores, or needs −y small goods. The bundles' x average
 * `large / n`, so their y average at most the height there of the patterns' upper convex hull. Putting every
 * bundle but one at an end of that edge of the hull loses less than one small item in all, so it is optimal.
 *
 * - Input: a pile of two tiers.
 * - Guarantee: exact.
 * - Cost: linear in the lesser of the small value and the large items that a bundle holds.
 * - Ties: small items go to the lightest bundle.
 */
export function* twoValues(pile: Pile, n: number, chores: boolean, target: bigint): Work<Split | undefined> {
  const [large, small] = pile;
  const yAt = (x: number): bigint => {
    const gap = target - large.value * BigInt(x);
    if (chores) return gap / small.value;
    return gap > 0n ? -((gap + small.value - 1n) / small.value) : 0n;
  };
  // More large items than this do not fit (chores), or are of no use (goods).
  const most = Number((chores ? target : target + large.value - 1n) / large.value);
  if (large.count > n * most) return chores ? undefined : greedySplit(pile, n);

  // `small.value` large items weigh as much as `large.value` small ones, so no x need stray further than that.
  const average = large.count / n;
  const first = Math.max(Math.floor(average) - Number(small.value), 0);
  const last = Math.min(Math.ceil(average) + Number(small.value), most, large.count);
  const hull: Pattern[] = [];
  for (let x = first; x <= last; x++) {
    const next = { x, y: yAt(x) };
    while (hull.length > 1 && !isAbove(hull[hull.length - 1], hull[hull.length - 2], next)) hull.pop();
    hull.push(next);
    if ((x - first) % 64 === 0) yield STEPS_PER_TIER * Math.min(64, last + 1 - x);
  }
  const right = hull.find(({ x }) => x >= average) as Pattern;
  const left = hull.findLast(({ x }) => x <= average) as Pattern;

  const width = Math.max(right.x - left.x, 1);
  const beyond = large.count - n * left.x;
  const atRight = Math.floor(beyond / width);
  const groups = [
    { x: right.x, size: atRight },
    { x: left.x + (beyond % width), size: 1 },
    { x: left.x, size: n - 1 - atRight },
  ].filter(({ size }) => size > 0);
  const y = groups.reduce((sum, { x, size }) => sum + yAt(x) * BigInt(size), 0n);
  if (y < (chores ? small.count : -small.count)) return undefined;

  const split = groups.map(({ x, size }) => adding(emptyGroup(size), large, x)).sort(heaviestFirst);
  pour(split, small);
  return split;
}

/** Whether a pattern is strictly above the line between two others. */
function isAbove(middle: Pattern, from: Pattern, to: Pattern): boolean {
  return (middle.y - from.y) * BigInt(to.x - from.x) > (to.y - from.y) * BigInt(middle.x - from.x);
}
