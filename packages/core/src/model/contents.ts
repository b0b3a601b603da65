import { covers, RELEASED, requireCovered } from "./features.js";
import type { Layout } from "./layout.js";
import type { Instance, Terms } from "./table.js";

/** What an instance holds out of sight. */
export interface Contents {
  /** With every item of the table. */
  readonly written: Layout;
  /** Without the items that cannot be assigned. A table of format 2 leaves none out. */
  readonly assignable: Layout;
  readonly terms: Terms;
  readonly notes: readonly string[];
}

/** The keys are the same in every copy of this package. */
export const CONTENTS: unique symbol = Symbol.for("evenhand.instance/2");
/** Packages that know only format 1 read an instance through this key, which refuses them any other. */
export const LAYOUTS: unique symbol = Symbol.for("evenhand.instance/1");

export interface SealedInstance extends Instance {
  readonly [CONTENTS]?: Contents;
  readonly [LAYOUTS]: Pick<Contents, "written" | "assignable">;
}

export function seal(contents: Contents): Instance {
  const { written } = contents;
  const { kind, agents, items, lexicographic } = written;
  const instance: SealedInstance = {
    format: covers(RELEASED, written) ? "evenhand-instance/1" : "evenhand-instance/2",
    kind,
    agents,
    items,
    lexicographic,
    [CONTENTS]: contents,
    [LAYOUTS]: {
      get written(): Layout {
        return forFormat1(written);
      },
      get assignable(): Layout {
        return forFormat1(contents.assignable);
      },
    },
  };
  return Object.freeze(instance);
}

export function forFormat1(layout: Layout): Layout {
  requireCovered(RELEASED, layout, "This version of the package", "Update the Evenhand packages.");
  return layout;
}
