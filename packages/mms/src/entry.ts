import { createInstance, type Instance, type TableInput } from "@evenhand/core";
import { anyLayout, type Layout, layoutFor, requireShares, SHARES_COVER } from "@evenhand/core/internal";

/** Reads what both entry points take, and refuses a table on which shares have no meaning. */
export function readTable(table: TableInput): { instance: Instance; layout: Layout } {
  const instance = createInstance(table);
  requireShares(anyLayout(instance));
  return { instance, layout: layoutFor(instance, SHARES_COVER, "The method of maximin shares") };
}
