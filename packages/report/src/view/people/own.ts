import { CANNOT, costRows, counted, pastBetween } from "@evenhand/core/internal";
import { placesIn } from "../changes.js";
import { figure, figureInProse, percent, shortFigure } from "../numbers.js";
import { ratedWords, wordCountsText } from "../rated-words.js";
import { bundleOf, copiesHeld, type Scene } from "../scene.js";
import { doneBefore, hoursOf, totalOf } from "../totals.js";
import { itemCount, listOf, sentences } from "../words.js";
import { sumMeasure } from "./measures.js";

/** What a person has, and what it comes to by their own ratings. */
export function ownText(scene: Scene, viewer: number): string {
  const { layout, holdings, words, kind } = scene;
  const name = layout.agents[viewer];
  const count = copiesHeld(holdings, viewer);
  const details = [
    layout.hours &&
      `${shortFigure(hoursOf(scene, viewer))} ${hoursOf(scene, viewer).equals(1) ? "hour" : "hours"}`,
    wordCountsText(ratedWords(scene)?.(viewer) ?? []),
  ].filter(Boolean);
  const held = `${name} has ${itemCount(count, words)}${count > 0 && details.length > 0 ? ` (${details.join("; ")})` : ""}`;
  if (scene.isSimple) return partText(held, scene, viewer);
  const measure = sumMeasure(scene, viewer);
  const worth =
    count > 0
      ? `, which ${count > 1 ? "come" : "comes"} to ${measure.text(measure.size(viewer))} by ${name}'s ratings`
      : "";
  return sentences(
    `${held}${worth}${kind === "mixed" ? signsText(scene, viewer) : ""}.`,
    pastText(scene, viewer),
  );
}

/** With no rules, all the items are a whole of which a part is due. */
function partText(held: string, scene: Scene, viewer: number): string {
  const { layout, words, kind, has } = scene;
  const { agents, weights, n } = layout;
  const [name, row, chores] = [agents[viewer], layout.rows[viewer], kind === "chores"];
  const total = totalOf(layout, viewer);
  if (total === 0n) return `${held}, and rates nothing above 0.`;
  const measure = sumMeasure(scene, viewer);
  const [own, sign] = [measure.size(viewer), chores ? 1n : -1n];
  const canTakeAll = row.counts[CANNOT] === 0;
  const whole = `${chores ? "all the work" : "everything"}${canTakeAll ? "" : ` that ${name} can ${words.take}`}`;
  const due = has("weights")
    ? `by weight it would be ${percent(
        weights[viewer],
        weights.reduce((a, b) => a + b),
      )}`
    : `an equal part would be ${percent(1n, BigInt(n))}`;
  return sentences(
    `${held}. By ${name}'s ratings ${whole} comes to ${measure.text(sign * total)},`,
    `and ${name} ${chores ? "carries" : "gets"} ${measure.text(own)} of that,`,
    `or ${percent(sign * own, total)}${n > 1 && canTakeAll ? `; ${due}` : ""}.`,
  );
}

/** `: 1 wanted, worth 5, and 2 burdens, costing 4`. */
function signsText(scene: Scene, viewer: number): string {
  const { signs } = scene.layout.rows[viewer];
  const { unit } = costRows(scene.layout)[viewer];
  const parts = [1, -1].flatMap((sign) => {
    const keep = (item: number): boolean => signs?.[item] === sign;
    const count = placesIn(bundleOf(scene.holdings, viewer).filter(({ item }) => keep(item)));
    const sum = figure(unit.mul(sumMeasure(scene, viewer).size(viewer, keep)).abs());
    if (count === 0) return [];
    return sign > 0 ? `${count} wanted (worth ${sum})` : `${counted(count, "burden")} (costing ${sum})`;
  });
  return parts.length > 0 ? `: ${listOf(parts)}` : "";
}

function pastText(scene: Scene, viewer: number): string | undefined {
  const { layout, kind } = scene;
  if (!layout.past) return undefined;
  const [name, before] = [layout.agents[viewer], doneBefore(layout, viewer)];
  if (before.equals(0)) return `${name} had none before.`;
  const { unit } = costRows(layout)[viewer];
  const total = pastBetween(layout, viewer, viewer).own.add(sumMeasure(scene, viewer).size(viewer)).mul(unit);
  return `With the ${figure(before)} that ${name} had before, that makes ${figureInProse(kind === "chores" ? total : total.neg())}.`;
}
