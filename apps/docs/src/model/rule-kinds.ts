import { MEASURES } from "@evenhand/core/internal";
import { nounOf } from "./jobs";
import { counting, hasBounds, measureOf, type Plan, type SheetRule } from "./plan";

type Shape = Pick<SheetRule, "per" | "of" | "ofHours" | "together" | "turns" | "whole" | "within">;

/** What a rule is about. `isOffered` is false if the table has nothing for it to count. */
interface RuleKind {
  title: string;
  shape: Shape;
  isOffered?: boolean;
}

/** The choices of the rule editor, by {@link kindOf}. */
export function ruleKinds(plan: Plan): Record<string, RuleKind> {
  const [noun, { fields }] = [nounOf(plan), plan.sheet];
  const nouns = { item: noun, items: `${noun}s`, person: "person", people: "people", take: "take" };
  const hasTimes = fields.start !== undefined;
  const [hasHours, hasDays] = [hasTimes || fields.hours !== undefined, hasTimes || plan.job === "rota"];
  const kinds: RuleKind[] = [
    { title: `How many ${noun}s a person takes`, shape: { per: "person" } },
    ...MEASURES.map(
      (measure): RuleKind => ({
        title: `How many ${measure.nouns(nouns)[1]} a person takes`,
        shape: { per: "person", ...counting(measure.name) },
        isOffered: fields[measure.name] !== undefined || (measure.unit === "hours" ? hasHours : hasDays),
      }),
    ),
    { title: "Whole weekends", shape: { per: "person", of: "weekends", whole: true }, isOffered: hasDays },
    { title: `Hours of rest after some ${noun}s`, shape: { per: "person", of: "rest" }, isOffered: hasTimes },
    { title: "Everyone takes their turn", shape: { per: "person", turns: true } },
    {
      title: "Hours near each person's part",
      shape: { per: "person", ofHours: true, within: "10%" },
      isOffered: hasHours,
    },
    { title: `How many people a ${noun} has`, shape: { per: "item" } },
    { title: "How many places are filled in all", shape: { per: "all" } },
    { title: "How many hours are filled in all", shape: { per: "all", ofHours: true }, isOffered: hasHours },
    { title: `People who have the same ${noun}s`, shape: { per: "item", together: true } },
    { title: `Which ${noun}s go to the same people`, shape: { per: "person", together: true } },
  ];
  return Object.fromEntries(kinds.map((kind) => [kindOf(kind.shape), kind]));
}

export function kindOf(rule: Shape): string {
  const marks = (["together", "turns", "whole", "within"] as const).filter(
    (mark) => rule[mark] !== undefined,
  );
  const of = measureOf(rule);
  return [...(of && rule.per === "person" ? [] : [rule.per]), ...(of ? [of] : []), ...marks].join(" ");
}

/** Whether a rule may hold by the day or the week, and whether it may allow none. */
export function isCount(rule: SheetRule): boolean {
  return hasBounds(rule) && rule.of === undefined;
}

/** The rule as one of another kind, with all that still applies. */
export function withKind(
  { name, people, items, min, max, each, orNone, wish }: SheetRule,
  shape: Shape,
): SheetRule {
  const bare = { name, items, wish, min: "", max: "", ...shape };
  return {
    ...bare,
    ...(!shape.turns && !shape.within && { people }),
    ...(hasBounds(bare) && { min, max: shape.of === "rest" ? "" : max }),
    ...(isCount(bare) && { orNone, each: shape.per === "person" ? each : undefined }),
  };
}
