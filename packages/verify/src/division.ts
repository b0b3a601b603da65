import type { AllocationInput, Fault, Portion, TableInput } from "@evenhand/core";
import { createInstance } from "@evenhand/core";
import { holdingsOf, type Layout, layoutOf, writtenLayoutOf } from "@evenhand/core/internal";
import { type Bundle, bundleOf } from "./bundle.js";
import { findFaults } from "./complete.js";

/** A table and an allocation, by index. It may be incomplete, overfull or forbidden. */
export interface Division {
  /** The items that can be assigned. Only `faults` and `unassigned` speak of the others. */
  readonly layout: Layout;
  /** By agent. */
  readonly bundles: readonly Bundle[];
  readonly faults: Fault[];
  readonly unassigned: Portion[];
}

export function divisionOf(table: TableInput, allocation: AllocationInput): Division {
  const instance = createInstance(table);
  const layout = layoutOf(instance);
  const written = writtenLayoutOf(instance);
  const asWritten = bundlesOf(written, allocation);
  return {
    layout,
    bundles: layout === written ? asWritten : bundlesOf(layout, allocation),
    ...findFaults(written, asWritten, new Set(layout.leftOut.map(({ item }) => item))),
  };
}

function bundlesOf(layout: Layout, allocation: AllocationInput): Bundle[] {
  const { start, item, count } = holdingsOf(layout, allocation);
  return layout.agents.map((_, i) =>
    bundleOf(item.subarray(start[i], start[i + 1]), count.subarray(start[i], start[i + 1])),
  );
}
