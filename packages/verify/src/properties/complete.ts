import type { Fault, Portion } from "@evenhand/core";
import { indexOfNames, quote } from "@evenhand/core/internal";
import { isForbidden } from "../input/ratings.js";
import type { Submission } from "../input/submission.js";
import { type Fields, readEntries, reject } from "../input/untrusted.js";

interface Completeness {
  readonly faults: Fault[];
  readonly unassigned: Portion[];
}

const known = new WeakMap<Submission, Completeness>();

/** A verdict and a certificate both ask for this, so it is worked out once. */
export function findFaults(submission: Submission): Completeness {
  if (!known.has(submission)) known.set(submission, countPlaces(submission));
  return known.get(submission) as Completeness;
}

/**
 * Counts the places of every item of the table as written. An item has from `leastPlaces` to `mostPlaces`, of
 * which one agent may hold `quantity`. One that is left out has none, and a short crew has those who may come.
 */
function countPlaces({ table, asWritten, writtenBundles }: Submission): Completeness {
  const { agents, items, quantities, leastPlaces, mostPlaces } = asWritten;
  const faults: Fault[] = [];
  const filled = new Float64Array(items.length);
  const crewCounts = new Map<number, number[]>();
  writtenBundles.forEach((bundle, i) => {
    bundle.forEach((count, c) => {
      filled[c] += count;
      if (isForbidden(asWritten, i, c))
        faults.push({ problem: "forbidden", agent: agents[i], item: items[c], count });
      if (mostPlaces[c] <= quantities[c]) return;
      if (count > quantities[c])
        faults.push({ problem: "doubled", agent: agents[i], item: items[c], count: count - quantities[c] });
      if (!crewCounts.has(c)) crewCounts.set(c, []);
      crewCounts.get(c)?.push(count);
    });
  });

  const unassigned: Portion[] = [];
  items.forEach((item, c) => {
    if (table === asWritten && filled[c] === leastPlaces[c] && !crewCounts.has(c)) return;
    const k = table === asWritten ? c : indexOfNames(table.items).get(item);
    const [due, least, most] =
      k === undefined ? [0, 0, 0] : [quantities[c], table.leastPlaces[k], table.mostPlaces[k]];
    if (filled[c] < least) faults.push({ problem: "missing", item, count: least - filled[c] });
    if (filled[c] > most) faults.push({ problem: "surplus", item, count: filled[c] - most });
    if (leastPlaces[c] === 0) return;
    const staffed = fullCrews(crewCounts.get(c) ?? [filled[c]], leastPlaces[c] / quantities[c], due);
    if (staffed < quantities[c]) unassigned.push({ item, count: quantities[c] - staffed });
  });
  return { faults, unassigned };
}

/** The most copies, up to `due`, that holders of these counts can staff with one place a copy each. */
function fullCrews(counts: readonly number[], crew: number, due: number): number {
  for (let copies = due; ; ) {
    const places = counts.reduce((sum, count) => sum + Math.min(count, copies), 0);
    if (places >= copies * crew) return copies;
    copies = Math.floor(places / crew);
  }
}

export function requireFaults(submission: Submission, witness: Fields): void {
  const { faults } = findFaults(submission);
  const byItem = new Map<unknown, Fault[]>(faults.map(({ item }) => [item, []]));
  for (const fault of faults) byItem.get(fault.item)?.push(fault);
  const stated = readEntries(witness.faults, "faults");
  if (stated.length === 0) reject("The witness lists no fault.");
  for (const { problem, item, agent, count } of stated) {
    const isStated = (real: Fault): boolean =>
      real.problem === problem && real.agent === agent && real.count === count;
    if (!byItem.get(item)?.some(isStated)) reject(`${quote(item)} does not have the fault that is stated.`);
  }
}
