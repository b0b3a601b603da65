import type { Guarantee, Result, Status } from "@evenhand/core";
import { counted, type Layout } from "@evenhand/core/internal";
import { nameOf, type Property } from "./properties.js";
import type { Scene } from "./scene.js";
import type { View } from "./types.js";
import { listOf, sentences, VOCABULARY } from "./words.js";

/** The properties that each guarantee consists of. */
export const PROMISED: Record<Guarantee, Property[]> = { ef1: ["ef1", "po"], mms: ["mms", "po"], po: ["po"] };

export function titleOf({ kind, copies, n }: Layout): string {
  const among = n === 1 ? "for" : n === 2 ? "between" : "among";
  return `${counted(copies, VOCABULARY[kind].item)} ${among} ${counted(n, "person", "people")}`;
}

/** The outcome in a sentence or two. Its status is the one that `outcome` in `@evenhand/solve` gives. */
export function summaryOf(scene: Scene): View["summary"] {
  const { result, words } = scene;
  const { properties, falseClaims = [], unconfirmedClaims = [] } = result;
  const named = (status: Status): string[] =>
    PROMISED[result.guarantee]
      .filter((property) => properties[property]?.status === status)
      .map((property) => nameOf(strongest(property, scene), scene))
      .reverse();
  const [held, failed, open] = [named("holds"), named("fails"), named("undecided")];
  const isComplete = properties.complete.status !== "fails";
  const clauses = [held, failed.map((name) => `not ${name}`)].filter((names) => names.length > 0);
  const checked = isComplete ? clauses.map((names) => listOf(names)).join(", but ") : "not complete";
  const left = result.unassigned.reduce((sum, { count }) => sum + count, 0);
  const wasSought = failed.length > 0 && !isAudit(result);
  const gaveUp = wasSought && result.stoppedBy !== undefined;
  const fails = !isComplete || left > 0 || falseClaims.length > 0 || (failed.length > 0 && !gaveUp);
  const isOpen = gaveUp || open.length > 0 || unconfirmedClaims.length > 0;
  return {
    status: fails ? "fails" : isOpen ? "undecided" : "holds",
    text: sentences(
      checked && `Checked: this division is ${checked}.`,
      isComplete && open.length > 0 && `Whether it is ${listOf(open)} is undecided.`,
      gaveUp && "Whether a division exists that meets the guarantee is undecided.",
      wasSought &&
        !gaveUp &&
        result.guarantee === "mms" &&
        result.mmsRatio !== undefined &&
        "A finished search showed that no division is maximin fair, and that none comes closer.",
      left > 0 && `${counted(left, words.item)} ${left === 1 ? "stays" : "stay"} unassigned.`,
      falseClaims.length > 0 && `The file makes ${counted(falseClaims.length, "false claim")}.`,
      unconfirmedClaims.length > 0 &&
        `${counted(unconfirmedClaims.length, "claim")} in the file could not be confirmed.`,
    ),
  };
}

function isAudit({ method }: Result): boolean {
  return method === "audit";
}

/** Where nobody envies at all, that is the thing to say. */
function strongest(property: Property, { result: { properties } }: Scene): Property {
  const { status, restricted, strong } = properties.ef;
  return property === "ef1" && status === "holds" && (!restricted || strong) ? "ef" : property;
}
