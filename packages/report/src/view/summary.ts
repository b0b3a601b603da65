import { type Guarantee, outcome, type Status } from "@evenhand/core";
import { AUDIT, counted, type Layout } from "@evenhand/core/internal";
import { gapText, nameOf, type Property } from "./properties.js";
import { isChecked, type Reported } from "./reported.js";
import type { Scene } from "./scene.js";
import type { View } from "./types.js";
import { unassignedTotal } from "./unassigned.js";
import { headCount, itemCount, listOf, sentences, wordsOf } from "./words.js";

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
  const { properties, impossible, falseClaims = [], unconfirmedClaims = [] } = result;
  const named = (status: Status): string[] =>
    PROMISED[result.guarantee]
      .filter((property) => properties[property]?.status === status)
      .map((property) => nameOf(strongest(property, scene), scene))
      .reverse();
  const [held, failed, open] = [named("holds"), named("fails"), named("undecided")];
  const { gap } = properties.po;
  const legal = isLegal(result);
  const status = outcome(result);
  const wasSought = (failed.length > 0 || !legal) && result.method !== undefined && result.method !== AUDIT;
  const gaveUp = wasSought && !impossible && result.stoppedBy !== undefined;
  const qualities = [held, failed.map((name) => `not ${name}`)].filter((names) => names.length > 0);
  const clauses = legal
    ? [
        properties.rules?.status === "holds" && "keeps every rule",
        qualities.length > 0 && `is ${qualities.map((names) => listOf(names)).join(", but ")}`,
      ]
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
        open.length > 0 &&
        `Whether it is ${listOf(open)} is undecided${gap ? `, but ${gapText(gap, scene.layout)}` : ""}.`,
      impossible?.what === "fairness" && "No division can meet the guarantee.",
      gaveUp && "Whether a division exists that meets the guarantee is undecided.",
      wasSought &&
        !gaveUp &&
        result.guarantee === "mms" &&
        result.mmsRatio !== undefined &&
        "A finished search showed that no division is maximin fair, and that none comes closer.",
      unassignedTotal(scene),
      falseClaims.length > 0 && `The file makes ${counted(falseClaims.length, "false claim")}.`,
      unconfirmedClaims.length > 0 &&
        `${counted(unconfirmedClaims.length, "claim")} in the file could not be confirmed.`,
    ),
  };
}

/** Where nobody envies at all, that is the thing to say. */
function strongest(property: Property, { result: { properties } }: Scene): Property {
  const { status, restricted, strong } = properties.ef ?? {};
  return property === "ef1" && status === "holds" && (!restricted || strong) ? "ef" : property;
}
