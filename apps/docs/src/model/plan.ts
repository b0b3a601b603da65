import type { Assignment, Rule } from "@evenhand/core";
import type { InferOutput } from "valibot";
import { tidy } from "./names";
import type { CalendarSchema, PlanShape, RuleSchema, SheetSchema, WordsSchema } from "./schema";

/** Never change one in place: its history shares its parts. */
export type Plan = InferOutput<typeof PlanShape>;
export type Sheet = InferOutput<typeof SheetSchema>;
export type SheetRule = InferOutput<typeof RuleSchema>;
export type Calendar = InferOutput<typeof CalendarSchema>;
export type Words = InferOutput<typeof WordsSchema>;
export type Holding = [person: number, item: number, count: number];
export type Side = "person" | "item";

/** The most ratings that the playground takes. */
export const MOST_CELLS = 1_000_000;

export const LIST = { person: "people", item: "items" } as const;

export function cellCount({ people, items }: Sheet): number {
  return people.length * items.length;
}

/** The plan with these changes. They call for a new division, in which only the pins stay. */
export function afresh({ division: _, sent: __, ...plan }: Plan, changes: Partial<Plan> = {}): Plan {
  return { ...plan, ...changes };
}

export function withSheet(plan: Plan, changes: Partial<Sheet>): Plan {
  return afresh(plan, { sheet: { ...plan.sheet, ...changes } });
}

export function assignmentsOf({ people, items }: Sheet, division: readonly Holding[]): Assignment[] {
  return division.map(([person, item, count]) => ({
    agent: tidy(people[person]),
    item: tidy(items[item]),
    count,
  }));
}

export function divisionOf(sheet: Sheet, assignments: readonly Assignment[]): Holding[] {
  const [people, items] = [sheet.people, sheet.items].map(
    (names) => new Map(names.map((name, k) => [tidy(name), k])),
  );
  return assignments.map(({ agent, item, count }) => [people.get(agent) ?? -1, items.get(item) ?? -1, count]);
}

/** What a rule counts, unless that is copies. */
export function measureOf({ of, ofHours }: Pick<SheetRule, "of" | "ofHours">): Rule["of"] {
  return ofHours ? "hours" : (of as Rule["of"]);
}

/** Whether a rule has a least and a most, and nothing in their place. */
export function hasBounds({ together, turns, whole, within }: SheetRule): boolean {
  return !together && !turns && !whole && within === undefined;
}

/** The fields with which a rule counts this. */
export function counting(of: string | undefined): Pick<SheetRule, "of" | "ofHours"> {
  return { ofHours: of === "hours" || undefined, of: of === "hours" || of === "copies" ? undefined : of };
}
