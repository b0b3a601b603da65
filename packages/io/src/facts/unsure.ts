import type { InputError } from "@evenhand/core";
import { capitalised, quote } from "@evenhand/core/internal";
import { some } from "../notes.js";
import { question, type Remedy } from "../refusal.js";
import { tidy } from "../text.js";
import type { Suspicion } from "./suspects.js";

/** A row or column whose meaning has to be asked for. */
export interface Unsure extends Suspicion {
  heading: string;
  /** As in `the column "value" (line 1, column 2)`. */
  noun: string;
  place: string;
  cells: readonly string[];
  /** What it is if it holds ratings, where it can: "a person". */
  rated?: string;
}

const HOLDS: Record<string, string> = {
  weight: "each person's part of the whole",
  min: "the fewest items that each person takes",
  max: "the most items that each person takes",
  "max hours": "the most hours that each person works",
  team: "each person's team",
  conflicts: "who cannot take what",
  quantity: "how many copies there are of each item",
  crew: "how many people each item needs",
  "min crew": "the fewest people that each item needs",
  "max crew": "the most people that each item takes",
  group: "each item's group",
  day: "each item's day",
  start: "when each item starts",
  end: "when each item ends",
  time: "each item's start and end",
  hours: "each item's hours",
  minutes: "each item's minutes",
};

/** Asks what the first of them holds, and offers to leave out all. */
export function askAbout([first, ...rest]: readonly Unsure[]): InputError {
  const { heading, noun, place, reason, cells, meanings, rated } = first;
  const meaning = (name: string, label: string): Remedy => ({
    label,
    options: { column: [`${heading}=${name}`] },
  });
  const others = rest.map((each) => each.heading);
  const [partner] = rest;
  const isRange = meanings[0] === "min crew" && partner?.meanings[0] === "max crew";
  const range = [`${heading}=min crew`, `${partner?.heading}=max crew`];
  const remedies = [
    { label: "It makes no difference to who gets what", options: { skip: [heading] } },
    ...(isRange
      ? [{ label: "They give the fewest and the most people for each item", options: { column: range } }]
      : meanings.map((name) => meaning(name, `It gives ${HOLDS[name]}`))),
    ...(rated ? [meaning("ratings", `It is ${rated}`)] : []),
    ...(rest.length > 0
      ? [{ label: "None of them makes a difference", options: { skip: [heading, ...others] } }]
      : []),
  ];
  const examples = [...new Set(cells.map(tidy))].slice(0, 3).map(quote).join(", ");
  const also = rest.length > 0 ? ` It is also unclear what ${some(others.map(quote))} may hold.` : "";
  const what = capitalised(`the ${noun} ${quote(heading)} (${place})`);
  return question(
    "ambiguous",
    `${what} ${reason}: it has ${examples}.${also}`,
    remedies,
    " Add one of these:",
  );
}
