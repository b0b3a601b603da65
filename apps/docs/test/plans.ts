import { planOf } from "../src/model/starts";

/** A plan from rows of text, as the examples are written. */
export const plan = (grid, sheet = {}, job = "once") => planOf({ name: "", job, grid, sheet });

export const PAIR = plan(",Ann,Bo\nmop,1,3\nmow,3,1\nrake,2,2");

/** People P1, P2… and chores c1, c2… */
export function numbers(people, items, rating) {
  const names = Array.from({ length: people }, (_, person) => `P${person + 1}`);
  const rows = Array.from({ length: items }, (_, item) => [
    `c${item + 1}`,
    ...names.map((_, person) => rating(person, item)),
  ]);
  return plan([["", ...names], ...rows].join("\n"));
}
