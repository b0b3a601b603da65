import type { Coverage } from "@evenhand/core/internal";
import * as attainable from "./attainable.js";
import * as equalItems from "./equal-items.js";
import * as swaps from "./swaps.js";
import * as twins from "./twins.js";
import * as waste from "./waste.js";

/** The search that uses every reduction covers what all of them do. */
export const REDUCED: Coverage = [attainable, equalItems, swaps, twins, waste]
  .map(({ COVERS }) => COVERS)
  .reduce((all, each) => all.filter((feature) => each.includes(feature)));
