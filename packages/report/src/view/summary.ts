import { type Guarantee, outcome } from "@evenhand/core";
import { AUDIT, type Layout } from "@evenhand/core/internal";
import { sumText } from "./numbers.js";
import { gapText, nameOf, type Property } from "./properties.js";
import { isChecked, type Reported } from "./reported.js";
import type { Scene } from "./scene.js";
import type { View } from "./types.js";
import { unassignedTotal } from "./unassigned.js";
import { claimsOf, qualitiesOf } from "./verdicts.js";
import { headCount, itemCount, sentences, wordsOf } from "./words.js";

/** The properties that each guarantee consists of. */
export const PROMISED: Record<Guarantee, Property[]> = {
  ef1: ["ef1", "po"],
  mms: ["mms", "po"],
  ef: ["ef", "po"],
  po: ["po"],
};

export function titleOf(layout: Layout): string {
  const { copies, n } = layout;
  const words = wordsOf(layout);
  return `${itemCount(copies, words)} ${n === 1 ? "for" : n === 2 ? "between" : "among"} ${headCount(n, words)}`;
}

/** How the table was understood: in the words of whoever read it from a file, or else by its kind. */
export function understoodOf({ about, kind, pot }: Layout): string[] {
  if (about?.understood) return [...about.understood];
  const scale = {
    chores: "Ratings are costs: lower is better.",
    goods: "Ratings say what each thing is worth: higher is better.",
    mixed: "Ratings above 0 are for what is wanted, and below 0 for burdens.",
  }[kind];
  return [sentences(scale, pot && "They are sums of money.")];
}

/** Whether the division is complete and keeps the rules, as far as its verdicts say. */
export function isLegal({ properties }: Reported): boolean {
  return properties.complete?.status !== "fails" && properties.rules?.status !== "fails";
}

/** The outcome in a sentence or two. */
export function summaryOf(scene: Scene): View["summary"] {
  const { result } = scene;
  if (!isChecked(result)) {
    const text = "Not checked: this division comes without verdicts. An audit would give them.";
    return { status: "undecided", text: sentences(text, unassignedTotal(scene)) };
  }
  const { properties, impossible } = result;
  const findings = PROMISED[result.guarantee].flatMap((property) => {
    const verdict = properties[property];
    return verdict ? { status: verdict.status, name: nameOf(strongest(property, scene), scene) } : [];
  });
  const { decided, open } = qualitiesOf(findings);
  const fails = findings.some(({ status }) => status === "fails");
  const { gap } = properties.po;
  const { cost = "0" } = result.compromise ?? {};
  const legal = isLegal(result);
  const status = outcome(result);
  const wasSought = (fails || !legal) && result.method !== undefined && result.method !== AUDIT;
  const gaveUp = wasSought && status !== "holds" && !impossible && result.stoppedBy !== undefined;
  const clauses = legal
    ? [properties.rules?.status === "holds" && "keeps every rule", decided && `is ${decided}`]
    : [
        properties.complete.status === "fails" && "is not complete",
        properties.rules?.status === "fails" && "breaks a rule",
      ];
  const checked = clauses.filter(Boolean).join(", and ");
  return {
    status,
    text: sentences(
      impossible?.what === "rules"
        ? sentences(
            "The rules cannot all be kept.",
            properties.rules?.status === "fails" && "This division breaks some.",
          )
        : checked && `Checked: this division ${checked}.`,
      legal &&
        open &&
        `Whether it is ${open} is undecided${gap ? `, but ${gapText(gap, scene.layout)}` : ""}.`,
      impossible?.what === "fairness" &&
        (scene.result.compromise?.binding.length
          ? "No envy-free division can be afforded."
          : "No division can meet the guarantee."),
      status === "holds" &&
        cost !== "0" &&
        `Being rid of envy${scene.has("budgets") ? " within the budgets" : ""} costs ${sumText(cost, scene.layout)} in all.`,
      gaveUp && "Whether a division exists that meets the guarantee is undecided.",
      wasSought &&
        !gaveUp &&
        result.guarantee === "mms" &&
        result.mmsRatio !== undefined &&
        "A finished search showed that no division is maximin fair, and that none comes closer.",
      unassignedTotal(scene),
      claimsOf([result]).summary,
    ),
  };
}

/** Where nobody envies at all, that is the thing to say. */
function strongest(property: Property, { result: { properties } }: Scene): Property {
  const { status, restricted, strong } = properties.ef ?? {};
  return property === "ef1" && status === "holds" && (!restricted || strong) ? "ef" : property;
}
