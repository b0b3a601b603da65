/** The earlier readings, under which the tables of stored results are read. */

import type { ReadingRecord, ReadOptions, Terms } from "@evenhand/core";
import { isBudget, refuse } from "@evenhand/core/internal";
import { isLabel } from "./facts/fact.js";
import { holdsRatings, isDoubt, type Verdict } from "./facts/judge.js";
import { pickOptions, SIDE_FILES } from "./options.js";
import type { Summary } from "./summary.js";

/** The layouts and the features that reading 1 lacks. A result says `reading: 2` if its table has one. */
const OF_SECOND = [
  ...["hotcrp", "bare-bids", "when2meet", "poll-service", "choices", "bids by id", "orders", "side files"],
  ...["rules", "slot times", "merged cells", "durations", "stale formulas", "sums of money"],
] as const;
/** Those that a result with no `record` lacks, and reading 1 too. */
const OF_RECORDED = [
  ...["edges", "tracks", "encodings", "times in names", "offsets", "order of dates", "weekly limits"],
  ...["gaps in ranges", "layout by content", "ranks by content", "any role", "doubts"],
] as const;

type Feature = (typeof OF_SECOND)[number] | (typeof OF_RECORDED)[number];

/** What else than its options tells how a result's table was read. */
export interface ResultOptions extends ReadOptions {
  /** The people and items that the result names. A heading that is not among them was added since. */
  names?: readonly string[];
  /** The people and items that any division of the table names. A line that one of them heads holds ratings. */
  named?: readonly string[];
  /** The result is from before there was a `record`, so nothing is guessed that was not guessed then. */
  unrecorded?: boolean;
}

/** What the reader is handed: the layouts and features that it has for a file. Today's reading lacks none. */
export class ReadingVersion {
  private readonly lacking: Set<string>;
  private readonly met = new Set<string>();
  /** The people and items that a stored result knows. */
  private readonly names?: Set<string>;

  constructor({ reading, names, unrecorded }: ResultOptions) {
    this.lacking = new Set(reading === 1 ? [...OF_SECOND, ...OF_RECORDED] : unrecorded ? OF_RECORDED : []);
    // The release said `reading: 2` of any poll whose times it could read.
    if (unrecorded && !reading) this.lacking.add("slot times");
    this.names = names && new Set(names);
  }

  hasLayout(layout: string): boolean {
    return !this.lacking.has(layout);
  }

  /**
   * Ask this last, once the file calls for a feature, as the result then records that. Reading 1 has one after all
   * where `name` would be a person or item, and the stored result knows none such.
   */
  uses(feature: Feature, name?: string): boolean {
    const isUsed = !this.lacking.has(feature) || (name !== undefined && this.names?.has(name) === false);
    if (isUsed) this.met.add(feature);
    return isUsed;
  }

  /** What a new result says, so that its table is read alike. One that is no sheet has a record only if it needs one. */
  recorded(sheet: ReadingRecord | undefined, layout = ""): Pick<ReadOptions, "reading" | "record"> {
    const isMet = (feature: string): boolean => this.met.has(feature) || feature === sheet?.layout;
    const reading = OF_SECOND.some(isMet) ? 2 : this.lacking.has("rules") ? 1 : undefined;
    const record = sheet ?? (OF_RECORDED.some(isMet) ? { layout, header: [], roles: {} } : undefined);
    return { ...(reading && { reading }), ...(record && this.lacking.size === 0 && { record }) };
  }

  /** The judge's verdict on a line. A table that has a result is not refused for what it had then. */
  judged(verdict: Verdict, name: string): Verdict {
    if (verdict === "ratings" || !(holdsRatings(verdict) ? this.uses("doubts") : this.uses("rules", name)))
      return "ratings";
    if (!isDoubt(verdict) || this.uses("doubts")) return verdict;
    return isLabel(verdict.usual) ? verdict.usual : { ...verdict, isSure: false };
  }

  /** Whether the table is read for a stored result that may know neither budgets nor shares. */
  get isStored(): boolean {
    return this.names !== undefined;
  }

  /** Whether such a result took this heading for something else: an item that it names, or a column to skip. */
  predates(heading: string, layout: Summary["layout"]): boolean {
    return this.names !== undefined && (this.names.has(heading) || layout !== "table");
  }

  /** Of a JSON table's terms. No reading passes over rules: a division that breaks them must not be called checked. */
  takes(terms: Terms): boolean {
    return (
      Object.keys(terms).length > 0 &&
      (this.uses("rules") || ["rules", "kept", "even", "within"].some((field) => field in terms))
    );
  }
}

/**
 * The options under which the table of a stored result is to be read. An `evenhand-result/1` that records no
 * `reading` was made under the first, where a poll's slots have no times and a row called "max" is a chore.
 *
 * @example
 * const { instance } = await readTable(file, optionsOfResult(JSON.parse(stored)));
 */
export function optionsOfResult(result: object): ResultOptions {
  const { kind, input, format, guarantee, agents, assignments, unassigned, rules, people, duties } =
    result as Record<string, unknown>;
  const stored = {
    goods: kind === "goods",
    mixed: kind === "mixed",
    ...(typeof input === "object" && input),
  };
  const options = pickOptions(stored);
  // Text would be taken for a file, or by the command for a path.
  const forged = SIDE_FILES.find((name) => name in options && !Array.isArray(options[name]));
  if (forged)
    throw refuse.badAllocation`The result's "input.${forged}" is not a list of rows. Give the result as it was saved.`;
  const namesIn = (list: unknown, field: string): string[] =>
    Array.isArray(list) ? list.map((entry) => entry?.[field]) : [];
  const names = [namesIn(agents, "name"), namesIn(assignments, "item"), namesIn(unassigned, "item")].flat();
  const all = [names, namesIn(assignments, "agent"), namesIn(duties, "item"), people].flat();
  const named = [...new Set(all)].filter((name) => typeof name === "string");
  const isUnrecorded = !options.record && /^evenhand-/.test(String(format));
  const implied = {
    ...options,
    ...(named.length > 0 && { named }),
    ...(isUnrecorded && { unrecorded: true as const }),
  };
  if (format === "evenhand-result/2")
    return guarantee === "ef" && !namesIn(rules, "of").some((of) => isBudget({ of }))
      ? { ...implied, names }
      : implied;
  const isFirst = format === "evenhand-result/1" || format === "evenhand-shares/1";
  if (options.reading !== undefined || options.record || !isFirst) return implied;
  return { ...implied, reading: 1, ...(Array.isArray(assignments) && { names }) };
}
