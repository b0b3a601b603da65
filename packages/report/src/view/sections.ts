import type { Portion } from "@evenhand/core";
import { CANNOT, counted, grouped, indexOfNames } from "@evenhand/core/internal";
import { notesOf } from "./notes.js";
import { type Property, propertyStatements } from "./properties.js";
import type { Scene } from "./scene.js";
import { PROMISED } from "./summary.js";
import { handovers } from "./trades.js";
import type { Section, Statement } from "./types.js";
import { portion } from "./words.js";

const FAIRNESS: Property[] = ["ef", "efx", "ef1", "proportional", "mms"];
/** Past this, the unassigned items are counted instead of named. */
const MOST_UNASSIGNED = 200;

export function sectionsOf(scene: Scene): Section[] {
  const { guarantee, properties, moves, falseClaims = [], unconfirmedClaims = [] } = scene.result;
  const promised = PROMISED[guarantee];
  const required: Property[] = properties.complete.status === "holds" ? promised : ["complete", ...promised];
  const beyond = FAIRNESS.filter((property) => !promised.includes(property));
  const changes =
    moves?.length === 0 ? ["No trade was made."] : handovers(moves ?? []).map((text) => `${text}.`);
  const sections: Section[] = [
    { id: "unassigned", heading: "Unassigned", statements: plain(unassigned(scene)) },
    { id: "moves", heading: "What changed hands", statements: plain(changes) },
    { id: "guarantee", heading: "The guarantee", statements: propertyStatements(required, scene) },
    { id: "beyond", heading: "Beyond the guarantee", statements: propertyStatements(beyond, scene) },
    {
      id: "false-claims",
      heading: "False claims in the file",
      statements: falseClaims.map((text) => ({ status: "fails", text })),
    },
    {
      id: "unconfirmed-claims",
      heading: "Claims in the file that could not be confirmed",
      statements: unconfirmedClaims.map((text) => ({ status: "undecided", text })),
    },
    { id: "notes", heading: "Notes", statements: plain(notesOf(scene)) },
  ];
  return sections.filter(({ statements }) => statements.length > 0);
}

function plain(texts: readonly string[]): Statement[] {
  return texts.map((text) => ({ text }));
}

function unassigned(scene: Scene): string[] {
  const left = scene.result.unassigned;
  const texts = left.slice(0, MOST_UNASSIGNED).map((item) => `${portion(item)}: ${whyLeft(item, scene)}.`);
  return left.length > texts.length ? [...texts, `And ${grouped(left.length - texts.length)} more.`] : texts;
}

function whyLeft({ item }: Portion, { words, written: { layout } }: Scene): string {
  const index = indexOfNames(layout.items).get(item) as number;
  const able = layout.rows.filter(({ codes }) => codes[index] !== CANNOT).length;
  const crew = layout.crews[index];
  if (able === 0) return `nobody can ${words.take} it`;
  if (able < crew)
    return `it needs ${counted(crew, "person", "people")}, and only ${able} can ${words.take} it`;
  return crew > 1 ? "this division gives it no full crew" : "this division gives it to nobody";
}
