import { counted } from "@evenhand/core/internal";
import { changeTexts, placesIn } from "./changes.js";
import { costTexts } from "./compromise.js";
import { paymentTexts } from "./money.js";
import { notesOf } from "./notes.js";
import { type Property, propertyStatements, unpinnedStatement } from "./properties.js";
import { costliestRules } from "./rules/costs.js";
import { excuseTexts } from "./rules/excuses.js";
import { impossibleTexts } from "./rules/impossible.js";
import { statedRules } from "./rules/stated.js";
import type { Scene } from "./scene.js";
import { isLegal, PROMISED } from "./summary.js";
import { handovers } from "./trades.js";
import type { Section, Statement } from "./types.js";
import { unassignedTexts } from "./unassigned.js";
import { claimsOf, section } from "./verdicts.js";

const FAIRNESS: Property[] = ["ef", "efx", "ef1", "proportional", "mms"];

export function sectionsOf(scene: Scene): Section[] {
  const { moves, impossible } = scene.result;
  const trades =
    moves?.length === 0 ? ["No trade was made."] : handovers(moves ?? []).map((text) => `${text}.`);
  const why =
    impossible?.what === "rules"
      ? "Why the rules cannot all be kept"
      : impossible
        ? "Why it cannot be fairer"
        : "The envy that remains";
  const sections: Section[] = [
    section("moves", "What changed hands", trades),
    section("changes", "What changed", changeTexts(scene)),
    section("payments", "Who pays whom", [...paymentTexts(scene), ...costTexts(scene)]),
    section("rules", "The rules", [...statedRules(scene), ...costliestRules(scene)]),
    section("impossible", why, impossibleTexts(scene)),
    section("unassigned", "Unassigned", unassignedTexts(scene)),
    { id: "guarantee", heading: "The guarantee", statements: guarantee(scene) },
    section("excused", "Envy that is excused", excuseTexts(scene)),
    { id: "beyond", heading: "Beyond the guarantee", statements: beyond(scene) },
    ...claimsOf([scene.result]).sections,
    section("notes", "Notes", notesOf(scene)),
  ];
  return sections.filter(({ statements }) => statements.length > 0);
}

function guarantee(scene: Scene): Statement[] {
  const { guarantee, properties, assignments } = scene.result;
  const first: Property[] = properties.complete?.status === "holds" ? ["rules"] : ["complete", "rules"];
  // Where the rules cannot be kept, what has no verdict for that reason is no news.
  const isMoot = ({ status }: Statement): boolean =>
    status === "undecided" && scene.result.impossible?.what === "rules";
  const statements = propertyStatements([...first, ...PROMISED[guarantee]], scene).filter(
    (line) => !isMoot(line),
  );
  const kept = placesIn(scene.terms.kept ?? []);
  if (kept === 0 || statements.length === 0) return statements;
  const free = Math.max(placesIn(assignments) - kept, 0);
  const text =
    free > 0
      ? `This covers only the ${counted(free, "place that was", "places that were")} free, not what was kept.`
      : "No place was free, so this says nothing about what was kept.";
  return [...statements, { text }, ...unpinnedStatement(scene)];
}

/** With money nothing lies beyond, and where the rules cannot be kept, it is beside the point. */
function beyond(scene: Scene): Statement[] {
  const { guarantee, impossible } = scene.result;
  if (scene.has("money") || (impossible && !isLegal(scene.result))) return [];
  return propertyStatements(
    FAIRNESS.filter((property) => !PROMISED[guarantee].includes(property)),
    scene,
  );
}
