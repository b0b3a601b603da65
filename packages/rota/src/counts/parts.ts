import type { Rota } from "@evenhand/core";
import { groupedBy, sum } from "@evenhand/core/internal";
import type { Occasion } from "../calendar/occasions.js";
import type { Planning } from "../planning.js";

/** The occasions for which the same people are there. */
export interface Part {
  people: readonly number[];
  /** Present when it is only some weeks of those people's. */
  weeks?: readonly number[];
  occasions: Occasion[];
  /** By chore: how many each copy takes. It is never more than those here who may take it. */
  crews: { least: number; most: number }[];
}

/** By person and chore. */
export type Counts = number[][];

export function noCounts({ layout }: Planning): Counts {
  return layout.agents.map(() => layout.items.map(() => 0));
}

export function partsOf(planning: Planning, occasions: readonly Occasion[]): Part[] {
  const { layout, costs } = planning;
  const parts = [...groupedBy(occasions, ({ people }) => people)].map(([people, occasions]) => ({
    people,
    occasions,
    crews: layout.items.map((_, c) => {
      const able = people.filter((i) => costs[i][c] !== undefined).length;
      return {
        least: Math.min(able, layout.crews[c]),
        most: Math.min(able, layout.mostPlaces[c] / layout.quantities[c] || 0),
      };
    }),
  }));
  return smallFirst(planning, parts);
}

/** Small parts first, so that the largest evens things out. Parts that are as large keep their order. */
export function smallFirst(planning: Planning, parts: readonly Part[]): Part[] {
  const sized = parts.map((part) => ({
    part,
    size: sum(copiesOf(planning, part, part.occasions)),
  }));
  return sized.sort((a, b) => a.size - b.size).map(({ part }) => part);
}

export function namesOf({ layout }: Planning, { people }: Part): string[] {
  return people.map((i) => layout.agents[i]);
}

/** By chore: the copies of some of a part's occasions, if anyone there may take them. */
export function copiesOf({ layout }: Planning, { crews }: Part, occasions: readonly Occasion[]): number[] {
  const copies = layout.items.map(() => 0);
  for (const { item } of occasions) if (crews[item].most > 0) copies[item] += layout.quantities[item];
  return copies;
}

/** The places for which too few are there. A crew of everyone means everyone who is there. */
export function unfilledOf({ layout }: Planning, parts: readonly Part[]): NonNullable<Rota["unfilled"]> {
  const { n, crews, quantities } = layout;
  const short = parts.flatMap(({ people, occasions, crews: here }) =>
    occasions.map((occasion) => {
      const { item } = occasion;
      const needed = crews[item] === n ? people.length : crews[item];
      return { occasion, count: (needed - here[item].least) * quantities[item] };
    }),
  );
  return short
    .filter(({ count }) => count > 0)
    .sort((a, b) => a.occasion.first - b.occasion.first || a.occasion.item - b.occasion.item)
    .map(({ occasion, count }) => ({ ...occasion.due, count }));
}
