import { InputError } from "@evenhand/core";
import { capitalised, quote } from "@evenhand/core/internal";
import { type Axis, EDGE, judgeAxis } from "../facts/axis.js";
import { meaningsFor } from "../facts/choices.js";
import { type Fact, listIn, spelt } from "../facts/fact.js";
import { isLabel, isSuspicion, type Verdict } from "../facts/judge.js";
import { labelOf, spaced } from "../facts/labels.js";
import { askAbout, type Unsure } from "../facts/unsure.js";
import { narrowed } from "../ratings/grid.js";
import type { Ratings } from "../ratings/ratings.js";
import { isRating } from "../ratings/scale.js";
import type { Reading } from "../reading.js";
import { isBlank, wordOf } from "../text.js";
import type { Side } from "./headings.js";
import { indexes } from "./layout.js";

/** A sheet with people along one side and items along the other. Cells are addressed by person's and item's line. */
export interface Crossing extends Pick<Ratings, "words" | "rowOf" | "synonyms"> {
  people: Axis;
  items: Axis;
  text(person: number, item: number): string;
  place(person: number, item: number): string;
}

/** Ratings, and the lines that their people and items are on. */
export interface Parted extends Ratings {
  facts: Fact[];
  lines: Record<Side, number[]>;
}

/** Parts the ratings from the rows and columns that say something else, and asks about those that may. */
export function partRatings(crossing: Crossing, reading: Reading): Parted {
  const { people, items, text, place } = crossing;
  const turned = (item: number, person: number): string => text(person, item);
  const rates = (cell: string): boolean =>
    isRating(cell, reading.scale) || crossing.synonyms?.has(wordOf(cell)) === true;
  // Until the items are judged, those whose headings leave no doubt stand for them.
  const sureItems = indexes(Math.min(items.lines.length, 2 * EDGE)).filter(
    (k) =>
      items.lines[k].isRated ||
      !(labelOf(items.lines[k].name, "people") || reading.choices.of(items.lines[k].name)),
  );
  const aboutItems = judgeAxis(
    people,
    { owner: "items", across: sureItems, text, rates, groups: new Set() },
    reading,
  );
  const groupLine = aboutItems.findIndex((verdict) => isLabel(verdict) && verdict.topic === "group");
  const groups = new Set(
    groupLine < 0 ? [] : items.lines.flatMap((_, k) => listIn(text(groupLine, k)).map(spaced)),
  );
  const rated = (verdicts: readonly Verdict[]): number[] =>
    indexes(verdicts.length).filter((k) => verdicts[k] === "ratings");
  const agentLines = rated(aboutItems);
  const aboutPeople = judgeAxis(
    items,
    { owner: "people", across: agentLines, text: turned, rates, groups },
    reading,
  );
  const itemLines = rated(aboutPeople);

  const facts: Fact[] = [];
  const unsure: Unsure[] = [];
  for (const [axis, owner, verdicts, across, textAt, placeAt] of [
    [people, "items", aboutItems, itemLines, text, place],
    [items, "people", aboutPeople, agentLines, turned, (item: number, person: number) => place(person, item)],
  ] as const) {
    verdicts.forEach((verdict, line) => {
      const { noun } = axis;
      const heading = axis.lines[line].name;
      if (verdict !== "ratings" || (noun === "column" && line < EDGE)) {
        const meaning = isLabel(verdict) ? spelt(verdict) : isSuspicion(verdict) ? "unsure" : verdict;
        reading.summary.headings.push({ heading, axis: noun, meaning, choices: meaningsFor(owner) });
      }
      if (verdict === "ratings") return;
      if (verdict === "skip") {
reading.notes.skip(`the ${noun} ${quote(heading)}`);
return;}
      const texts = across.map((k) => textAt(line, k));
      if (isSuspicion(verdict)) {
        const [cells, rated] = [
          texts.filter((cell) => !isBlank(cell)),
          owner === "items" ? "a person" : "an item",
        ];
        unsure.push({ ...verdict, heading, noun, place: axis.place(line), cells, rated });
        return;
      }
      const first = verdicts.findIndex((other) => isLabel(other) && spelt(other) === spelt(verdict));
      if (first < line) {
        throw new InputError(
          "duplicate-name",
          `${capitalised(axis.place(first))} and ${axis.place(line)} both give the ${spelt(verdict)}. Remove one of them.`,
        );
      }
      if (spaced(heading) !== spelt(verdict) && !reading.choices.of(heading))
        reading.notes.say(`${quote(heading)} was read as the ${spelt(verdict)}.`);
      facts.push({ ...verdict, owner, heading, texts, place: (k) => placeAt(line, across[k]) });
    });
  }
  if (unsure.length > 0) throw askAbout(unsure);
  return {
    agents: agentLines.map((k) => people.lines[k].name),
    items: itemLines.map((k) => items.lines[k].name),
    words: crossing.words,
    synonyms: crossing.synonyms,
    rowOf: narrowed(crossing.rowOf, agentLines, itemLines),
    place: (agent, item) => place(agentLines[agent], itemLines[item]),
    facts,
    lines: { people: agentLines, items: itemLines },
  };
}
