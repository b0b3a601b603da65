import type { Amount, EnvyWitness, Excuse, Verdict } from "@evenhand/core";
import { isSimple, quote } from "@evenhand/core/internal";
import { amountOf, costOf, isForbidden, rated, written } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { type Fields, readName, reject, requireAmount } from "../input/untrusted.js";
import {
  type Comparison,
  dropping,
  dropsOf,
  type EnvyProperty,
  type ExtrasOf,
  lastingEnvy,
  NO_EXTRAS,
  prefersOther,
  Viewer,
} from "./comparison.js";
import { excuseFor } from "./excuses.js";
import { couldHoldInstead } from "./payments.js";

/** A verdict lists this many excused pairs at most. There can be one for every two agents. */
const MOST_LISTED = 1000;

/**
 * For each agent and property, those whom she may envy, in the table's order. A scan that is sure that a pair is
 * excused may call `countExcused`, and leave the pair out if that returns true.
 */
export type PairScan = (
  submission: Submission,
  extrasOf?: ExtrasOf,
) => (viewer: Viewer) => (property: EnvyProperty, countExcused: () => boolean) => Iterable<number>;

export const everyPair: PairScan =
  ({ table }) =>
  () =>
  () =>
    table.agents.keys();

/**
 * Decides EF, EFX and EF1.
 *
 * - Input: any table and any allocation.
 * - Guarantee: exact. Whole bundles are compared first, since a pair without envy then needs no excuse.
 * - Cost: a look at two bundles for each pair that `scan` lists.
 * - Ties: the witness is the first envious pair in the table's order.
 */
export function judgeEnvy(
  submission: Submission,
  scan: PairScan,
  extrasOf?: ExtrasOf,
): Record<EnvyProperty, Verdict> {
  const { table } = submission;
  const restricted = isRestricted(submission);
  const holds = (): Verdict => ({ status: "holds", ...(restricted && { restricted, strong: true }) });
  const verdicts = { ef: holds(), efx: holds(), ef1: holds() };
  const excused: Excuse[] = [];
  let excusedPairs = 0;
  const countExcused = (): boolean => {
    if (excusedPairs < MOST_LISTED) return false;
    excusedPairs++;
    return true;
  };

  const othersFor = scan(submission, extrasOf);
  const open = new Set<EnvyProperty>(["ef", "efx", "ef1"]);
  for (let i = 0; i < table.n && open.size > 0; i++) {
    const viewer = new Viewer(submission, i);
    const othersOf = othersFor(viewer);
    for (const property of open) {
      for (const j of othersOf(property, countExcused)) {
        const whole = viewer.compareWith(j, extrasOf);
        if (lastingEnvy(table, whole, property) === undefined) continue;
        if (restricted) verdicts[property].strong = false;
        const comparison = counted(submission, whole);
        if (!comparison && isBarredByRules(submission, whole)) verdicts[property].restricted = true;
        const rank = comparison && lastingEnvy(table, comparison, property);
        if (!comparison || rank === undefined) continue;
        const excuse = property === "ef1" && excuseFor(submission, viewer, comparison);
        if (excuse) {
          if (++excusedPairs <= MOST_LISTED) excused.push(excuse);
          continue;
        }
        verdicts[property] = { status: "fails", witness: witnessOf(submission, viewer, comparison, rank) };
        open.delete(property);
        break;
      }
    }
  }
  if (excusedPairs > 0 && open.has("ef1"))
    verdicts.ef1 = {
      status: "holds",
      restricted: true,
      excused,
      ...(excusedPairs > MOST_LISTED && { excusedPairs }),
    };
  return verdicts;
}

/** Rejects a witness unless it names an envious pair, an item that the property drops, and both amounts. */
export function requireEnvy(
  submission: Submission,
  witness: Fields,
  property: EnvyProperty,
  extrasOf?: ExtrasOf,
): void {
  const { table } = submission;
  const [i, j] = [witness.agent, witness.envies].map((name) => readName(name, table.agents, "agent"));
  const [who, whom] = [quote(witness.agent), quote(witness.envies)];
  const viewer = new Viewer(submission, i);
  const comparison =
    counted(submission, viewer.compareWith(j, extrasOf)) ??
    reject(`${who} cannot take all that ${whom} has.`);

  // Envy that outlasts any one item refutes EFX. To refute EF1 it must outlast the greatest.
  const drops = dropsOf(comparison, property);
  let rank = 0;
  if (drops[0] !== 0) {
    const item = readName(witness.item, table.items, "item");
    rank = viewer.rank(item);
    const side = rank > 0 ? "own" : "other";
    const isDropped = property === "ef1" ? drops.includes(rank) : rank !== 0 && comparison[side].has(rank);
    if (!isDropped || !comparison.bundles[side].has(item))
      reject(`${quote(witness.item)} is not an item that ${property.toUpperCase()} would drop.`);
  }
  if (
    lastingEnvy(table, comparison, property) === undefined ||
    !prefersOther(table, dropping(comparison, rank))
  )
    reject(`${who} does not envy ${whom}${rank === 0 ? "" : ` without ${quote(witness.item)}`}.`);
  if (property === "ef1" && excuseFor(submission, viewer, comparison))
    reject(`The rules excuse that ${who} envies ${whom}.`);
  const { own, other } = witnessOf(submission, viewer, comparison, rank);
  requireAmount(witness.own, own, `The bundle of ${who}`);
  requireAmount(witness.other, other, `For ${who}, the bundle of ${whom}`);
}

function isRestricted({ table }: Submission): boolean {
  return isSimple(table) && table.kind === "chores" && table.features.has("forbidden");
}

/** Of a pair that is not compared: whether it is a table with money, and i has a figure for all that j holds. */
function isBarredByRules({ table }: Submission, { i, bundles }: Comparison): boolean {
  return (
    table.features.has("money") && [...bundles.other.keys()].every((item) => !isForbidden(table, i, item))
  );
}

/**
 * The comparison that counts. With money there is none if i could not hold j's bundle. In a simple table of chores
 * there is none if j has one that i cannot do, and i counts only those of hers that j may take.
 */
function counted(submission: Submission, whole: Comparison): Comparison | undefined {
  const { table } = submission;
  const { i, j, bundles } = whole;
  if (table.features.has("money")) return couldHoldInstead(submission, i, j) ? whole : undefined;
  if (!isRestricted(submission)) return whole;
  for (const item of bundles.other.keys()) if (isForbidden(table, i, item)) return undefined;
  const own = new Map([...bundles.own].filter(([item]) => !isForbidden(table, j, item)));
  return { ...whole, bundles: { ...bundles, own }, own: rated(table, i, own) };
}

function witnessOf({ table }: Submission, viewer: Viewer, comparison: Comparison, rank: number): EnvyWitness {
  const { i, j, bundles, extras } = comparison;
  const amount = (side: "own" | "other"): Amount =>
    extras === NO_EXTRAS
      ? amountOf(table, i, comparison[side])
      : written(table, i, costOf(table.rows[i], comparison[side]) * extras.per + extras[side], extras.per);
  const isDropped = (item: number): boolean =>
    rank !== 0 && viewer.rank(item) === rank && !(isSimple(table) && isForbidden(table, i, item));
  const item = [...bundles[rank > 0 ? "own" : "other"].keys()].find(isDropped);
  return {
    type: "envy",
    agent: table.agents[i],
    envies: table.agents[j],
    own: amount("own"),
    other: amount("other"),
    ...(item !== undefined && { item: table.items[item] }),
  };
}
