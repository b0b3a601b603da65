import type { Fault, Properties } from "@evenhand/core";
import { quote, sharesAreDefined, ZERO } from "@evenhand/core/internal";
import type { Division } from "./division.js";
import { comparer, droppedItem, type EnvyProperty, restrict, witnessOf } from "./envy.js";
import { requireLevels } from "./levels.js";
import { outweighs } from "./load.js";
import { proportionIsDefined, proportionTest } from "./proportion.js";
import { requireRates } from "./rates.js";
import { readSplit, splitWitness } from "./split.js";
import { requireTrade } from "./trade.js";
import {
  type Fields,
  readEntries,
  readFields,
  readName,
  readNumbers,
  reject,
  requireAmount,
} from "./untrusted.js";

export function requireComplete({ faults: [fault] }: Division): void {
  if (fault)
    reject(`The allocation is not complete and permitted: see ${quote(fault.item)} (${fault.problem}).`);
}

/** Rejects a certificate that does not prove Pareto optimality. */
export function requireCertificate(division: Division, evidence: unknown): void {
  const { type, rates, levels } = readFields(evidence, "The certificate");
  const { agents, lexicographic } = division.layout;
  requireComplete(division);
  if (type === "levels") requireLevels(division, levels);
  else if (type !== "rates") reject(`The certificate's type is ${quote(type)}, not "rates" or "levels".`);
  else if (lexicographic) reject("Rates need numbers, and a lexicographic table has only orders.");
  else requireRates(division, readNumbers(rates, agents, "agent", "rate"));
}

const WITNESSES: Record<
  keyof Properties,
  [type: string, check: (division: Division, witness: Fields) => void]
> = {
  complete: ["faults", requireFaults],
  ef: ["envy", (division, witness) => requireEnvy(division, witness, "ef")],
  efx: ["envy", (division, witness) => requireEnvy(division, witness, "efx")],
  ef1: ["envy", (division, witness) => requireEnvy(division, witness, "ef1")],
  proportional: ["proportion", requireDisproportion],
  mms: ["split", requireBetterSplit],
  po: ["trade", requireTrade],
};

/** Rejects a witness that does not show the property to fail, or that misstates an amount. */
export function requireWitness(division: Division, property: keyof Properties, evidence: unknown): void {
  if (!Object.hasOwn(WITNESSES, property)) reject(`There is no property ${quote(property)}.`);
  const [type, check] = WITNESSES[property];
  const witness = readFields(evidence, "The witness");
  if (witness.type !== type) reject(`The witness's type is ${quote(witness.type)}, not "${type}".`);
  check(division, witness);
}

function requireFaults({ faults }: Division, witness: Fields): void {
  const byItem = new Map<unknown, Fault[]>(faults.map(({ item }) => [item, []]));
  for (const fault of faults) byItem.get(fault.item)?.push(fault);
  const stated = readEntries(witness.faults, "faults");
  if (stated.length === 0) reject("The witness lists no fault.");
  for (const { problem, item, agent, count } of stated) {
    if (
      byItem
        .get(item)
        ?.some((real) => real.problem === problem && real.agent === agent && real.count === count)
    )
      continue;
    reject(`${quote(item)} does not have the fault that is stated.`);
  }
}

function requireEnvy(division: Division, witness: Fields, property: EnvyProperty): void {
  const { agents, items, rows } = division.layout;
  const i = readName(witness.agent, agents, "agent");
  const j = readName(witness.envies, agents, "agent");
  const [who, whom] = [quote(agents[i]), quote(agents[j])];
  const comparison =
    restrict(division, comparer(division, i)(j)) ?? reject(`${who} cannot do all that ${whom} does.`);
  const { heavy, light } = comparison;
  const { codes } = rows[i];

  // Envy that outlasts any one item refutes EFX. To refute EF1 it must outlast the greatest.
  let dropped = ZERO;
  if (property !== "ef") {
    const item = readName(witness.item, items, "item");
    dropped = codes[item];
    if (
      dropped <= ZERO ||
      !heavy.bundle.items.includes(item) ||
      dropped < codes[droppedItem(rows[i], heavy, property)]
    )
      reject(`${quote(witness.item)} is not an item that ${property.toUpperCase()} would drop.`);
  }
  if (i === j || !outweighs(rows[i], heavy, dropped, light))
    reject(`${who} does not envy ${whom}${property === "ef" ? "" : ` without ${quote(witness.item)}`}.`);
  const { own, other } = witnessOf(division, comparison, property);
  requireAmount(witness.own, own, `The bundle of ${who}`);
  requireAmount(witness.other, other, `For ${who}, the bundle of ${whom}`);
}

function requireDisproportion(division: Division, { agent, value, part }: Fields): void {
  if (!proportionIsDefined(division.layout)) reject("Proportionality is not defined for this table.");
  const i = readName(agent, division.layout.agents, "agent");
  const truth = proportionTest(division)(i) ?? reject(`The bundle of ${quote(agent)} is proportional.`);
  requireAmount(value, truth.value, `The bundle of ${quote(agent)}`);
  requireAmount(part, truth.part, `The part of ${quote(agent)}`);
}

function requireBetterSplit(division: Division, { agent, value, worst, split }: Fields): void {
  const { layout } = division;
  if (!sharesAreDefined(layout)) reject("Maximin shares are not defined for this table.");
  const truth =
    splitWitness(division, readName(agent, layout.agents, "agent"), readSplit(layout, split)) ??
    reject(`${quote(agent)} does not like every bundle of the split better than their own.`);
  requireAmount(value, truth.value, `The bundle of ${quote(agent)}`);
  requireAmount(worst, truth.worst, "The worst bundle of the split");
}
