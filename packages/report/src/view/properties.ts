import type { Gap, Properties, Verdict } from "@evenhand/core";
import { counted, type Layout } from "@evenhand/core/internal";
import { placesIn } from "./changes.js";
import { figureInProse, sumText } from "./numbers.js";
import type { Scene } from "./scene.js";
import type { Statement } from "./types.js";
import { BY_SEARCH, labelOf } from "./verdicts.js";
import { witnessText } from "./witnesses.js";
import { sentences } from "./words.js";

export type Property = keyof Properties;

interface Wording {
  /** Follows "is", and "not". */
  name: string;
  /** The technical term, when the name is not one. */
  term?: string;
  /** Follows "whether". */
  meaning: string;
}

/** What each property is called, and what it means for this table. */
export function wordingOf(property: Property, { kind, words, has }: Scene): Wording {
  const chores = kind === "chores";
  const noEnvy = `nobody would rather have someone else's ${words.items}`;
  const allowances = [has("weights") && "weights", has("past") && "past work"].filter(Boolean).join(" and ");
  const weighted = allowances && `, allowing for ${allowances}`;
  const equalPart = has("weights") ? "their weight's part" : "an equal part";
  switch (property) {
    case "complete":
      return { name: "complete", meaning: `every ${words.item} that can be assigned is, as often as needed` };
    case "rules":
      return { name: "within the rules", meaning: "every rule is kept" };
    case "ef":
      return {
        name: "envy-free",
        meaning: has("money")
          ? `${noEnvy} with their payment${has("weights") ? ", share for share" : ""}`
          : noEnvy + weighted,
      };
    case "efx":
      return {
        name: `envy-free up to any ${words.item}`,
        term: "EFX",
        meaning:
          {
            chores: `anyone's envy would end if they were spared even their lightest ${words.item}`,
            goods: `anyone's envy would end if the other gave up even their least ${words.item}`,
            mixed:
              "anyone's envy would end without even their lightest burden, or the least thing that they want of the other's",
          }[kind] + weighted,
      };
    case "ef1":
      return {
        name: `envy-free up to one ${words.item}`,
        term: "EF1",
        meaning:
          noEnvy +
          {
            chores: ", once spared one of their own",
            goods: ", once one of those is set aside",
            mixed: ", once one burden of their own, or one thing that they want of the other's, is set aside",
          }[kind] +
          weighted,
      };
    case "proportional":
      return {
        name: "proportional",
        meaning: chores
          ? `nobody carries more than ${equalPart} of all the work, by their own ratings`
          : `everyone gets at least ${equalPart} of the whole, by their own ratings`,
      };
    case "mms":
      return {
        name: "maximin fair",
        term: "MMS",
        meaning: `everyone does at least as well as if they had split the ${words.items} themselves and picked last`,
      };
    case "po":
      return {
        name: "efficient",
        term: "Pareto optimal",
        meaning: `no other ${words.division}${has("rules") ? " that keeps the rules" : ""}${has("money") ? `, with any payments${has("budgets") ? " within the budgets" : ""},` : ""} is better for someone and worse for nobody`,
      };
  }
}

/** The name of a property as it holds here. An envy verdict that exclusions weakened never goes by its bare name. */
function nameOf(property: Property, scene: Scene): string {
  const { name } = wordingOf(property, scene);
  if (!scene.result.properties[property]?.restricted) return name;
  return `${name} ${scene.has("rules") ? "within the rules" : "where loads can be compared"}`;
}

/** A property's verdict in words. A property that is not defined for the table has none. */
export function propertyStatements(
  properties: readonly Property[],
  scene: Scene,
  isTechnical = true,
): Statement[] {
  return properties.flatMap((property) => {
    const verdict = scene.result.properties[property];
    if (!verdict) return [];
    if (property === "rules") return rulesStatement(verdict, scene);
    const free = property === "po" && efficiencyOfFreePlaces(scene);
    if (free) return free;
    const { term } = wordingOf(property, scene);
    const aside = term && verdict.restricted ? `restricted ${term}` : term;
    return {
      property,
      status: verdict.status,
      label: labelOf({ status: verdict.status, name: nameOf(property, scene), term: aside }, isTechnical),
      text: sentences(
        reason(property, verdict, scene),
        verdict.strong !== undefined && `On the strict count it ${verdict.strong ? "holds too" : "fails"}.`,
        property === "mms" && verdict.status === "fails" && ratioText(scene),
        verdict.basis === "search" && BY_SEARCH,
      ),
    };
  });
}

function rulesStatement({ status, witness }: Verdict, scene: Scene): Statement {
  const statement = { property: "rules", status } as const;
  if (witness) return { ...statement, label: "Breaks a rule", text: witnessText(witness, scene) };
  const texts = {
    holds: `Every ${scene.result.properties.complete?.status === "fails" ? "other " : ""}rule is kept.`,
    fails: "A rule is broken.",
    undecided: "Whether every rule is kept is undecided.",
  };
  return { ...statement, text: texts[status] };
}

/** No trade may touch what was kept, so a proof of efficiency speaks only of the rest. */
export function efficiencyOfFreePlaces(scene: Scene): (Statement & { label: string }) | undefined {
  const { assignments, properties } = scene.result;
  const kept = placesIn(scene.terms.kept ?? []);
  if (kept === 0 || properties.po?.status !== "holds") return undefined;
  const free = placesIn(assignments) - kept;
  if (free <= 0)
    return { property: "po", label: "No place was free", text: "whether a trade would help was not asked." };
  return {
    property: "po",
    status: "holds",
    label: `The ${counted(free, "place that was free is", "places that were free are")} filled efficiently`,
    text: sentences(`${wordingOf("po", scene).meaning}.`, properties.po.basis === "search" && BY_SEARCH),
  };
}

function reason(
  property: Property,
  { status, witness, excused, restricted, gap }: Verdict,
  scene: Scene,
): string {
  const { meaning } = wordingOf(property, scene);
  if (status === "holds" && restricted && scene.has("money"))
    return `${meaning}, as far as the rules would let them hold those. Someone would swap, if the rules allowed it.`;
  if (status === "holds")
    return `${meaning}${excused?.length ? ", but for the envy that is excused below" : ""}.`;
  if (status === "fails") {
    if (witness?.type === "faults" && property !== "complete")
      return `the ${scene.words.division} is not complete.`;
    if (witness?.type === "rules") return `the ${scene.words.division} breaks a rule.`;
    return witness ? witnessText(witness, scene) : `it is not so that ${meaning}.`;
  }
  const { complete, rules } = scene.result.properties;
  if (complete?.status === "fails") return `the ${scene.words.division} is not complete.`;
  if (rules?.status === "fails") return `the ${scene.words.division} breaks a rule.`;
  return gap
    ? `it is proved that ${gapText(gap, scene.layout)}.`
    : `it was neither proved nor disproved that ${meaning}.`;
}

/** How near to efficient the division is proved to be. */
export function gapText({ most, of }: Gap, layout: Layout): string {
  const { kind, pot } = layout;
  const unit = pot ? "" : most === "1" ? " point" : " points";
  return `no trade that harms nobody could ${kind === "chores" ? "save" : "gain"} more than ${sumText(most, layout)}${unit} of ${sumText(of, layout)} in all`;
}

function ratioText({ result: { mmsRatio }, kind }: Scene): string | undefined {
  if (mmsRatio === undefined) return undefined;
  const ratio = figureInProse(mmsRatio);
  return `Whoever fares worst ${kind === "chores" ? `carries ${ratio} times` : `gets ${ratio} of`} their maximin share, the bundle that splitting and picking last would leave them.`;
}
