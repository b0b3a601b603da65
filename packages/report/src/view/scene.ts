import { type Kind, type StatedRule, type TableInput, type Terms, tableOfResult } from "@evenhand/core";
import {
  CANNOT,
  type Coverage,
  type Feature,
  fraction,
  type Holdings,
  holdingsOf,
  indexOfNames,
  isSimple,
  type Layout,
  LINEAR,
  layoutFor,
  PATTERNS,
  Tally,
  termsOf,
  writtenLayoutFor,
} from "@evenhand/core/internal";
import { figure } from "./numbers.js";
import { type Reportable, type Reported, reportedOf, requireDivision } from "./reported.js";
import { type Words, wordsOf } from "./words.js";

const COVERS: Coverage = [...LINEAR, "budgets", ...PATTERNS, "wishes", "undated"];

/** An allocation by index, with the layout that gives the indexes their meaning. */
export interface Held {
  layout: Layout;
  holdings: Holdings;
}

/** What every part of a view is worded from. Its own layout has the items that the verdicts speak of. */
export interface Scene extends Held {
  result: Reported;
  kind: Kind;
  has(feature: Feature): boolean;
  /** Envy is then never excused by a rule, and what someone cannot take counts for nothing to her. */
  isSimple: boolean;
  /** Whether a bundle with a chore that someone cannot do is beyond compare for them, as in format 1. */
  hasIncomparables: boolean;
  /** The report names no flag of the command. */
  hidesFlags?: boolean;
  /** Of a rota's roster: the table that it was made from, with its own rules as they hold there. */
  pattern?: { layout: Layout; words: Words; rules: readonly StatedRule[] };
  terms: Terms;
  words: Words;
  /** With the items that cannot be assigned, which an audited division may hold all the same. */
  written: Held;
  /** It is built on first use. */
  tally(): Tally;
}

export function sceneOf(table: TableInput, given: Reportable): Scene {
  requireDivision(given);
  const instance = tableOfResult(table, given);
  const hold = (layout: Layout): Held => ({ layout, holdings: holdingsOf(layout, given) });
  const written = hold(writtenLayoutFor(instance, COVERS, "The report"));
  const layout = layoutFor(instance, COVERS, "The report");
  const { kind, features } = layout;
  const held = layout === written.layout ? written : hold(layout);
  let tally: Tally | undefined;
  return {
    ...held,
    tally: () => (tally ??= new Tally(layout, held.holdings)),
    result: reportedOf(given, written.layout, written.holdings),
    kind,
    has: (feature) => features.has(feature),
    isSimple: isSimple(layout),
    hasIncomparables: kind === "chores" && features.has("forbidden") && isSimple(layout),
    terms: termsOf(instance),
    words: wordsOf(written.layout),
    written,
  };
}

export function agentIndex(layout: Layout, name: string): number {
  return indexOfNames(layout.agents).get(name) as number;
}

export function itemIndex(layout: Pick<Layout, "items">, name: string): number {
  return indexOfNames(layout.items).get(name) as number;
}

/** An agent's weight as the table has it. */
export function weightText(layout: Layout, agent: number): string {
  return figure(layout.weightUnit.mul(layout.weights[agent]));
}

/** An agent's weight as a part of all: `1/4`, or `37.5%`. */
export function shareText({ weights }: Layout, agent: number): string {
  const share = fraction(
    weights[agent],
    weights.reduce((a, b) => a + b),
  );
  return share.d <= 12n || share.mul(10_000).d !== 1n ? share.toFraction() : `${figure(share.mul(100))}%`;
}

/** An agent's items, each with its count. */
export function bundleOf({ start, item, count }: Holdings, agent: number): { item: number; count: number }[] {
  const bundle = [];
  for (let k = start[agent]; k < start[agent + 1]; k++) bundle.push({ item: item[k], count: count[k] });
  return bundle;
}

/** How many copies an agent holds. */
export function copiesHeld({ start, count }: Holdings, agent: number): number {
  return count.subarray(start[agent], start[agent + 1]).reduce((sum, copies) => sum + copies, 0);
}

/** The first item in the holder's bundle that the viewer cannot take. */
export function obstacleIn({ layout, holdings }: Held, viewer: number, holder: number): number | undefined {
  const { codes, counts } = layout.rows[viewer];
  if (counts[CANNOT] === 0) return undefined;
  for (let k = holdings.start[holder]; k < holdings.start[holder + 1]; k++) {
    if (codes[holdings.item[k]] === CANNOT) return holdings.item[k];
  }
  return undefined;
}
