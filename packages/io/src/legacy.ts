/** The first reading, under which the tables of results of format 1 are read. */

import type { Terms } from "@evenhand/core";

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

  /** Of a JSON table's terms. No reading passes over rules: a division that breaks them must not be called checked. */
  takes(terms: Terms): boolean {
    return (
      Object.keys(terms).length > 0 &&
      (this.isSecond() || ["rules", "kept", "even", "within"].some((field) => field in terms))
    );
  }
}

/** The options that a result of format 1 implies, if it records no reading. */
export function firstReadingOf(result: object): { reading?: 1; names?: string[] } {
  const { format, agents, assignments, unassigned } = result as Record<string, unknown>;
  if (format !== "evenhand-result/1" && format !== "evenhand-shares/1") return {};
  const namesIn = (list: unknown, field: string): string[] =>
    Array.isArray(list) ? list.map((entry) => entry?.[field]) : [];
  const names = [namesIn(agents, "name"), namesIn(assignments, "item"), namesIn(unassigned, "item")].flat();
  return { reading: 1, ...(Array.isArray(assignments) && { names }) };
}
