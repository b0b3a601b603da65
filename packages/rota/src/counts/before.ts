import type { Duty } from "@evenhand/core";
import { indexOfNames, occasionKey } from "@evenhand/core/internal";
import type { Occasion } from "../calendar/occasions.js";
import type { Planning } from "../planning.js";
import { type Counts, noCounts } from "./parts.js";

/** What an earlier rota had on some occasions, and of that what was swapped. */
export interface Before {
  all: Counts;
  swapped: Counts;
}

/** The earlier duties that can stay: their people are still there, and may take them. Undefined if there are none. */
export function beforeOn(planning: Planning, occasions: readonly Occasion[]): Before | undefined {
  const { layout, costs, earlier } = planning;
  const countsOf = (byOccasion: Map<string, Duty[]>): Counts => {
    const counts = noCounts(planning);
    for (const { due, item, people } of occasions) {
      const names =
        byOccasion.get(occasionKey(due))?.map(({ agent }) => indexOfNames(layout.agents).get(agent)) ?? [];
      for (const i of new Set(names))
        if (i !== undefined && people.includes(i) && costs[i][item] !== undefined)
          counts[i][item] += Math.min(layout.quantities[item], names.filter((each) => each === i).length);
    }
    return counts;
  };
  const all = earlier && countsOf(earlier.all);
  return earlier && all?.some((row) => row.some(Boolean))
    ? { all, swapped: countsOf(earlier.swapped) }
    : undefined;
}
