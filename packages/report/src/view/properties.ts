import type { Properties, Verdict } from "@evenhand/core";
import { capitalised } from "@evenhand/core/internal";
import { exact, figureInProse } from "./numbers.js";
import type { Scene } from "./scene.js";
import type { Statement } from "./types.js";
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
export function wordingOf(property: Property, { chores, words, layout }: Scene): Wording {
  const noEnvy = `nobody would rather have someone else's ${words.items}`;
  const weighted = layout.hasWeights ? ", allowing for weights" : "";
  const equalPart = layout.hasWeights ? "their weight's part" : "an equal part";
  switch (property) {
    case "complete":
      return { name: "complete", meaning: `every ${words.item} that can be assigned is, as often as needed` };
    case "ef":
      return { name: "envy-free", meaning: noEnvy + weighted };
    case "efx":
      return {
        name: `envy-free up to any ${words.item}`,
        term: "EFX",
        meaning: chores
          ? `anyone's envy would end if they were spared even their lightest chore${weighted}`
          : `anyone's envy would end if the other gave up even their least item${weighted}`,
      };
    case "ef1":
      return {
        name: `envy-free up to one ${words.item}`,
        term: "EF1",
        meaning: chores
          ? `${noEnvy}, once spared one of their own${weighted}`
          : `${noEnvy}, once one of those is set aside${weighted}`,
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
        meaning: "no other division is better for someone and worse for nobody",
      };
  }
}

/** The name of a property as it holds here. An envy verdict that exclusions weakened never goes by its bare name. */
export function nameOf(property: Property, scene: Scene): string {
  const { name } = wordingOf(property, scene);
  return scene.result.properties[property]?.restricted ? `${name} where loads can be compared` : name;
}

/** A property's verdict in words. A property that is not defined for the table has none. */
export function propertyStatements(properties: readonly Property[], scene: Scene): Statement[] {
  return properties.flatMap((property) => {
    const verdict = scene.result.properties[property];
    if (!verdict) return [];
    const { term } = wordingOf(property, scene);
    const lead = { holds: "", fails: "not ", undecided: "undecided whether " }[verdict.status];
    const aside = term && verdict.restricted ? `restricted ${term}` : term;
    return {
      property,
      status: verdict.status,
      label: capitalised(lead + nameOf(property, scene)) + (aside ? ` (${aside})` : ""),
      text: sentences(
        reason(property, verdict, scene),
        verdict.restricted && `On the strict count it ${verdict.strong ? "holds too" : "fails"}.`,
        property === "mms" && verdict.status === "fails" && ratioText(scene),
        verdict.basis === "search" && "This rests on a finished search, not on a short proof.",
      ),
    };
  });
}

function reason(property: Property, { status, witness }: Verdict, scene: Scene): string {
  const { meaning } = wordingOf(property, scene);
  if (status === "holds") return `${meaning}.`;
  if (status === "fails") {
    if (witness?.type === "faults" && property !== "complete") return "the division is not complete.";
    return witness ? witnessText(witness, scene) : `it is not so that ${meaning}.`;
  }
  if (scene.result.properties.complete.status === "fails") return "the division is not complete.";
  return `it was neither proved nor disproved that ${meaning}.`;
}

function ratioText({ result: { mmsRatio }, chores }: Scene): string | undefined {
  if (mmsRatio === undefined) return undefined;
  const ratio = figureInProse(exact(mmsRatio));
  return `Whoever fares worst ${chores ? `carries ${ratio} times` : `gets ${ratio} of`} their maximin share, the bundle that splitting and picking last would leave them.`;
}
