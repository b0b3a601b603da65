import type { Guarantee, Status } from "@evenhand/core";
import { counted } from "./numbers.js";
import { nameOf, type Property } from "./properties.js";
import type { Scene } from "./scene.js";
import type { View } from "./types.js";
import { listOf, sentences } from "./words.js";

/** The properties that each guarantee consists of. */
export const PROMISED: Record<Guarantee, Property[]> = { ef1: ["ef1", "po"], mms: ["mms", "po"], po: ["po"] };

export function titleOf({ words, written: { layout } }: Scene): string {
  return `${counted(layout.copies, words.item)} ${layout.n === 1 ? "for" : layout.n === 2 ? "between" : "among"} ${counted(layout.n, "person", "people")}`;
}

/** The outcome in a sentence or two. */
export function summaryOf(scene: Scene): View["summary"] {
  const { result, words } = scene;
  const { properties, falseClaims = [] } = result;
  const named = (status: Status): string[] =>
    (["complete", ...PROMISED[result.guarantee]] as const)
      .filter((property) => properties[property]?.status === status)
      .filter((property) => property !== "complete" || status === "fails")
      .map((property) => nameOf(strongest(property, scene), scene));
  const [held, failed, open] = [named("holds"), named("fails"), named("undecided")];
  const isComplete = properties.complete.status !== "fails";
  const left = result.unassigned.reduce((sum, { count }) => sum + count, 0);
  const clauses = isComplete
    ? [listOf(held), listOf(failed.map((name) => `not ${name}`))].filter((_, k) => [held, failed][k].length)
    : ["not complete"];
  const isBad = failed.length > 0 || left > 0 || falseClaims.length > 0;
  return {
    status: isBad ? "fails" : open.length > 0 ? "undecided" : "holds",
    text: sentences(
      clauses.length > 0 && `Checked: this division is ${clauses.join(", but ")}.`,
      isComplete && open.length > 0 && `Whether it is ${listOf(open)} is undecided.`,
      left > 0 && `${counted(left, words.item)} ${left === 1 ? "stays" : "stay"} unassigned.`,
      falseClaims.length > 0 && `The file makes ${counted(falseClaims.length, "false claim")}.`,
    ),
  };
}

/** Where nobody envies at all, that is the thing to say. */
function strongest(property: Property, { result: { properties } }: Scene): Property {
  const { status, restricted, strong } = properties.ef;
  return property === "ef1" && status === "holds" && (!restricted || strong) ? "ef" : property;
}
