/** The earlier readings, under which the tables of stored results are read. */

import type { Terms } from "@evenhand/core";
import { isBudget } from "@evenhand/core/internal";
import type { Summary } from "./summary.js";

/** Which reading a file gets. */
export class ReadingVersion {
  /** The reading to record, once the file has shown something on which the two differ. */
  readonly recorded: { reading?: 1 | 2 } = {};
  private readonly names?: Set<string>;

  /** @param names the people and items that a stored result knows. */
  constructor(
    private readonly asked: 1 | 2 | undefined,
    names?: readonly string[],
  ) {
    this.names = names && new Set(names);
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
    return this.isSecond();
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

/** The options that a stored result implies, beside the `reading` that it records. */
export function impliedBy(result: object, reading: unknown): { reading?: 1; names?: string[] } {
  const { format, guarantee, agents, assignments, unassigned, rules } = result as Record<string, unknown>;
  const namesIn = (list: unknown, field: string): string[] =>
    Array.isArray(list) ? list.map((entry) => entry?.[field]) : [];
  const names = [namesIn(agents, "name"), namesIn(assignments, "item"), namesIn(unassigned, "item")].flat();
  if (format === "evenhand-result/2")
    return guarantee === "ef" && !namesIn(rules, "of").some((of) => isBudget({ of })) ? { names } : {};
  if (reading !== undefined || (format !== "evenhand-result/1" && format !== "evenhand-shares/1")) return {};
  return { reading: 1, ...(Array.isArray(assignments) && { names }) };
}
