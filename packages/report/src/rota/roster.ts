import { createInstance, type Rota, rotaOutcome, type StatedRule, type TableInput } from "@evenhand/core";
import { anyLayout, counted, isWeekly, tableOfRoster, termsOf } from "@evenhand/core/internal";
import { excusedEnvy } from "../view/fairness.js";
import { type Scene, sceneOf } from "../view/scene.js";
import { sectionsOf } from "../view/sections.js";
import { isLegal, summaryOf } from "../view/summary.js";
import { sentences, wordsOf } from "../view/words.js";
import type { RotaView } from "./types.js";

/** A rota that is a roster, as the division of its dated shifts. */
export function sceneOfRoster(pattern: TableInput, rota: Rota): Scene | undefined {
  if (!rota.shifts || rota.parts.length === 0) return undefined;
  const scene = sceneOf(tableOfRoster(pattern, rota), rota.parts[0].result);
  const layout = anyLayout(pattern, "written");
  const rules = [
    ...layout.rules.flatMap((rule): StatedRule[] =>
      rule.origin === "table" ? [isWeekly(rule) ? { ...rule, each: "week" } : rule] : [],
    ),
    ...(rota.turns ?? []).map(
      (name): StatedRule => ({
        origin: "table",
        per: "agent",
        of: "copies",
        name,
        items: [name],
        turns: true,
      }),
    ),
  ];
  // Chores with no times are given whole days, which may overlap. Nobody stated that, so nothing speaks of it.
  const words = layout.spans
    ? { ...scene.words, division: "roster" }
    : { ...wordsOf(layout), division: "rota" };
  const terms = { ...scene.terms, allowOverlap: termsOf(createInstance(pattern)).allowOverlap };
  return { ...scene, words, terms, pattern: { layout, words, rules } };
}

/** What is true of a roster, in the words of its division. Its faults come first, and leave nothing to praise. */
export function verdictsOfRoster(
  scene: Scene,
  rota: Rota,
  flags = true,
): Pick<RotaView, "summary" | "sections"> {
  const { faults = [], notes = [] } = rota;
  const excused = excusedEnvy(scene);
  const { status, text } = summaryOf(scene, excused);
  const result = { ...scene.result, notes: [...new Set([...notes, ...(scene.result.notes ?? [])])] };
  const outcome = rotaOutcome(rota);
  return {
    summary: {
      status: outcome === "holds" ? status : outcome,
      text: sentences(
        faults.length > 0 && `This rota has ${counted(faults.length, "fault")}.`,
        (faults.length === 0 || !isLegal(scene.result)) && text,
      ),
    },
    sections: sectionsOf({ ...scene, result, hidesFlags: !flags }, excused).brief,
  };
}
