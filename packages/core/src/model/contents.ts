import { forFormat1Readers, LAYOUTS } from "../legacy/format-1.js";
import type { Message } from "../support/message.js";
import type { Terms } from "../terms/index.js";
import { isSimple } from "./features.js";
import type { Grid } from "./grid.js";
import type { Layout } from "./layout.js";
import type { Instance } from "./table.js";

/** What an instance holds out of sight. */
export interface Contents {
  /** With every item of the table. */
  readonly written: Layout;
  /** Without the items that cannot be assigned. A table of format 2 leaves none out. */
  readonly assignable: Layout;
  readonly terms: Terms;
  /** The table as it is stated, before any rule is applied to it. */
  readonly grid: Grid;
  /** Once its wishes are settled: which go unmet. */
  readonly isWaived?: (wish: string) => boolean;
  /** What was given and not used, as data and as text. */
  readonly unused: readonly Message[];
  readonly notes: readonly string[];
}

/** The key is the same in every copy of this package. */
export const CONTENTS: unique symbol = Symbol.for("evenhand.instance/2");
export interface SealedInstance extends Instance {
  readonly [CONTENTS]?: Contents;
  readonly [LAYOUTS]: Pick<Contents, "written" | "assignable">;
}

export function seal(contents: Contents): Instance {
  const { written } = contents;
  const { kind, agents, items, lexicographic } = written;
  const instance: SealedInstance = {
    format: isSimple(written) ? "evenhand-instance/1" : "evenhand-instance/2",
    kind,
    agents,
    items,
    lexicographic,
    [CONTENTS]: contents,
    [LAYOUTS]: forFormat1Readers(contents),
  };
  return Object.freeze(instance);
}
