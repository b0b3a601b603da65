/** The earlier readings, under which the tables of stored results are read. */

import type { ReadOptions, Terms } from "@evenhand/core";
import { isBudget } from "@evenhand/core/internal";
import type { Summary } from "./summary.js";

/** Which reading a file gets. */
export class ReadingVersion {
  /** The reading to record, once the file has shown something on which the two differ. */
  readonly recorded: { reading?: 1 | 2 } = {};
  /** Whether the reader may guess what it did not guess before results had a `record`. */
  readonly isCurrent: boolean;
  private readonly asked?: 1 | 2;
  /** The people and items that a stored result knows. */
  private readonly names?: Set<string>;

  constructor({
    reading,
    names,
    unrecorded,
  }: { reading?: 1 | 2; names?: readonly string[]; unrecorded?: boolean }) {
    this.asked = reading;
    this.names = names && new Set(names);
    this.isCurrent = reading !== 1 && !unrecorded;
  }

  /**
   * Ask this last, before reading something otherwise than the first reading does. Under that reading the answer is
   * no, unless `name` would be a person or item there and the stored result knows none such.
   */
  isSecond(name?: string): boolean {
    const isSecond = this.asked !== 1 || (name !== undefined && this.names?.has(name) === false);
    this.recorded.reading = isSecond ? 2 : (this.recorded.reading ?? 1);
    return isSecond;
  }

  /** Ask this last, before reading what earlier releases passed over, such as offsets or the times in headings. */
  readsMore(): boolean {
    return this.isCurrent && this.isSecond();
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
      (this.isSecond() || ["rules", "kept", "even", "within"].some((field) => field in terms))
    );
  }
}

/** The options that a stored result implies, beside those that it records. */
export function impliedBy(
  result: object,
  { reading, record }: ReadOptions,
): { reading?: 1; names?: string[]; named?: string[]; unrecorded?: true } {
  const { format, guarantee, agents, assignments, unassigned, rules, people, duties } = result as Record<
    string,
    unknown
  >;
  const namesIn = (list: unknown, field: string): string[] =>
    Array.isArray(list) ? list.map((entry) => entry?.[field]) : [];
  const names = [namesIn(agents, "name"), namesIn(assignments, "item"), namesIn(unassigned, "item")].flat();
  const all = [names, namesIn(assignments, "agent"), namesIn(duties, "item"), people].flat();
  const named = [...new Set(all)].filter((name) => typeof name === "string");
  const isUnrecorded = !record && /^evenhand-/.test(String(format));
  const implied = { ...(named.length > 0 && { named }), ...(isUnrecorded && { unrecorded: true as const }) };
  if (format === "evenhand-result/2")
    return guarantee === "ef" && !namesIn(rules, "of").some((of) => isBudget({ of }))
      ? { ...implied, names }
      : implied;
  const isFirst = format === "evenhand-result/1" || format === "evenhand-shares/1";
  if (reading !== undefined || record || !isFirst) return implied;
  return { ...implied, reading: 1, ...(Array.isArray(assignments) && { names }) };
}
