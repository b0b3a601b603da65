import type { Excuse } from "@evenhand/core";
import { isSimple } from "@evenhand/core/internal";
import { addedTo, type Constraint } from "../input/constraints.js";
import { breachesOf, type Held } from "../input/patterns.js";
import { mayTake } from "../input/problem.js";
import { addTo, type Bundle, costsMore, type Rated } from "../input/ratings.js";
import { couldTake, heldIn, type Submission } from "../input/submission.js";
import { type Comparison, dropping, dropsOf, lastingEnvy, type Viewer } from "./comparison.js";

type Ground = Pick<Excuse, "reason" | "rules">;

/** Why the table's terms excuse a pair that is not plainly EF1, if they do. */
export function excuseFor(
  submission: Submission,
  viewer: Viewer,
  comparison: Comparison,
): Excuse | undefined {
  const { table } = submission;
  if (isSimple(table)) return undefined;
  const ground =
    byWhatIsFixed(submission, viewer, comparison, false) ??
    byWhatIsFixed(submission, viewer, comparison, true) ??
    byLimits(submission, viewer, comparison);
  if (!ground) return undefined;
  const rules = [...new Set(ground.rules)].sort((a, b) => a - b);
  return {
    agent: table.agents[comparison.i],
    envies: table.agents[comparison.j],
    reason: ground.reason,
    rules,
  };
}

/** The pair is EF1 once i leaves out her burdens that j may not take; `withPins`, also her pinned burdens and j's pinned goods. */
function byWhatIsFixed(
  submission: Submission,
  viewer: Viewer,
  comparison: Comparison,
  withPins: boolean,
): Ground | undefined {
  const { i, j, bundles } = comparison;
  let ground: Ground | undefined;
  const movable = (holder: number, bundle: Bundle, all: Rated, sign: number): Rated => {
    let copies: Map<number, number> | undefined;
    for (const [item, held] of bundle) {
      if (Math.sign(viewer.rank(item)) !== sign) continue;
      const isForbidden = holder === i && !mayTake(submission, j, item);
      const pin = isForbidden || !withPins ? undefined : pinOn(submission, holder, item);
      if (!isForbidden && !pin) continue;
      copies ??= new Map(all);
      addTo(copies, viewer.rank(item), -Math.min(held, Number(pin?.min ?? held)));
      const rule = pin?.rule ?? submission.barred[j].get(item);
      ground ??= { reason: "forbidden", rules: [] };
      if (pin) ground.reason = "pinned";
      if (rule !== undefined) ground.rules.push(rule);
    }
    return copies ?? all;
  };
  const own = movable(i, bundles.own, comparison.own, 1);
  const other = movable(j, bundles.other, comparison.other, -1);
  return ground && lastingEnvy(submission.table, { ...comparison, own, other }, "ef1") === undefined
    ? ground
    : undefined;
}

/** Of the rules that count this item alone for this agent, the one that makes her hold most copies. */
function pinOn({ table, constraintsOn }: Submission, agent: number, item: number): Constraint | undefined {
  let pin: Constraint | undefined;
  for (const limit of constraintsOn.agent.get(agent) ?? []) {
    const isAlone = limit.members ? limit.members.size === 1 && limit.members.has(item) : table.m === 1;
    if (isAlone && !limit.ofHours && limit.min > (pin?.min ?? 0n)) pin = limit;
  }
  return pin;
}

/** No item can pass between them that would help i, and item for item she is no worse off. */
function byLimits(submission: Submission, viewer: Viewer, comparison: Comparison): Ground | undefined {
  const { i, j, bundles } = comparison;
  const rules: number[] = [];
  for (const [from, to, bundle, sign] of [
    [i, j, bundles.own, 1],
    [j, i, bundles.other, -1],
  ] as const) {
    for (const item of bundle.keys()) {
      if (Math.sign(viewer.rank(item)) !== sign) continue;
      const obstacles = obstaclesTo(submission, from, to, item);
      if (!obstacles) return undefined;
      rules.push(...obstacles);
    }
  }
  const size = (bundle: Bundle): bigint =>
    BigInt([...bundle.values()].reduce((sum, count) => sum + count, 0));
  const { own, other } = dropsOf(comparison, "ef1").reduce(dropping, comparison);
  if (costsMore(submission.table.rows[i], own, other, size(bundles.other), size(bundles.own)))
    return undefined;
  return { reason: "limits", rules };
}

/** The rules that keep one copy from passing; none if only a forbidden pair or a place held does; else `undefined`. */
function obstaclesTo(submission: Submission, from: number, to: number, item: number): number[] | undefined {
  const { table, constraintsOn, counts, barred } = submission;
  if (!couldTake(submission, to, item)) return barred[to].has(item) ? [barred[to].get(item) as number] : [];
  const rules: number[] = [];
  for (const limits of [
    constraintsOn.agent.get(from),
    constraintsOn.agent.get(to),
    constraintsOn.item.get(item),
  ]) {
    for (const limit of limits ?? []) {
      const change = addedTo(table, limit, to, item) - addedTo(table, limit, from, item);
      if (change === 0n) continue;
      const count = (counts.get(limit) as bigint) + change;
      if (change > 0n ? count > (limit.max ?? count) : count < limit.min) rules.push(limit.rule);
    }
  }
  const held = heldIn(submission);
  const after: Held = (agent, each) =>
    held(agent, each) + (each === item ? Number(agent === to) - Number(agent === from) : 0);
  for (const pattern of submission.patterns) {
    const isTouched = [from, to].some((agent) => pattern.agents.includes(agent));
    if (isTouched && breachesOf(pattern, after).length > breachesOf(pattern, held).length)
      rules.push(pattern.rule);
  }
  return rules.length > 0 ? rules : undefined;
}
