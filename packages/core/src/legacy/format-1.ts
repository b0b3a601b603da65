/** What an instance and a layout hold for packages that know only format 1. */

import { type Featured, requireCovered, SIMPLE } from "../model/features.js";

/** Those packages read an instance through this key. It is also how any copy of this package tells an instance. */
export const LAYOUTS: unique symbol = Symbol.for("evenhand.instance/1");

/** Each getter refuses a table that is not simple. */
export function forFormat1Readers<Layout extends Featured>(
  layouts: Record<"written" | "assignable", Layout>,
): typeof layouts {
  const simple = (layout: Layout): Layout => {
    requireCovered(SIMPLE, layout, "This version of the package", "Update the Evenhand packages.");
    return layout;
  };
  return {
    get written() {
      return simple(layouts.written);
    },
    get assignable() {
      return simple(layouts.assignable);
    },
  };
}

/** @deprecated Declare a `Coverage`, or ask `features`. */
export type OldFlags = Readonly<Record<"hasWeights" | "hasCrews" | "hasForbidden", boolean>>;

export function oldFlags(found: Record<"weights" | "crews" | "forbidden", boolean>): OldFlags {
  return { hasWeights: found.weights, hasCrews: found.crews, hasForbidden: found.forbidden };
}
