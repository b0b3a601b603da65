import type { Numeric, Table } from "@evenhand/core";

export type { Result, Rota, SharesResult } from "@evenhand/core";

/** A table as a JSON file holds it. */
export interface TableFile extends Table {
  /** One row an agent, one cell an item. `null` means that the agent cannot take the item. */
  values: (Numeric | null)[][];
}
