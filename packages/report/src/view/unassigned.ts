import { CANNOT, counted, faultsOf, groupsOf } from "@evenhand/core/internal";
import { placesIn } from "./changes.js";
import { itemIndex, type Scene } from "./scene.js";
import { itemLabel } from "./times.js";
import { headCount, itemCount, itemList, portion } from "./words.js";

/** Up to this many unassigned items have a line each. More are gathered by their reason. */
const ONE_BY_ONE = 6;
const MOST_NAMED = 200;

/** What is unassigned, and why. */
export function unassignedTexts(scene: Scene): string[] {
  const { result, written, words } = scene;
  if (result.unassigned.length === 0) return [];
  const open = openPlaces(scene);
  const left = result.unassigned.map(({ item, count }) => ({
    name: portion({ item: itemLabel(item, written.layout), count }),
    why: whyLeft(item, open.get(item) ?? 0, scene),
  }));
  if (left.length <= ONE_BY_ONE) return left.map(({ name, why }) => `${name}: ${why}.`);
  return groupsOf(left, ({ why }) => why).map((alike) => {
    const names = itemList(
      alike.map(({ name }) => name),
      words,
      MOST_NAMED,
    );
    return `${names}: ${alike.length > 1 ? "for each, " : ""}${alike[0].why}.`;
  });
}

/** How much is unassigned, for the summary. Where crews are partly filled, it counts places. */
export function unassignedTotal(scene: Scene): string | false {
  const { result, written, words } = scene;
  const copies = placesIn(result.unassigned);
  if (copies === 0) return false;
  const places = [...openPlaces(scene).values()].reduce((a, b) => a + b, 0);
  const whole = result.unassigned.reduce(
    (sum, { item, count }) => sum + count * written.layout.crews[itemIndex(written.layout, item)],
    0,
  );
  return places > 0 && places < whole
    ? `${counted(places, "place stays", "places stay")} open${places > copies ? `, in ${itemCount(copies, words)}` : ""}.`
    : `${itemCount(copies, words)} ${copies === 1 ? "stays" : "stay"} unassigned.`;
}

function openPlaces({ written: { layout, holdings } }: Scene): Map<string, number> {
  const missing = faultsOf(layout, holdings).filter(({ problem }) => problem === "missing");
  return new Map(missing.map(({ item, count }) => [item, count]));
}

function whyLeft(item: string, open: number, { words, result, written: { layout } }: Scene): string {
  const index = itemIndex(layout, item);
  const able = layout.rows.reduce((sum, { codes }) => sum + Number(codes[index] !== CANNOT), 0);
  const crew = layout.crews[index];
  if (able === 0) return `nobody can ${words.take} it`;
  if (able < crew) return `it needs ${headCount(crew, words)}, and only ${able} can ${words.take} it`;
  if (result.impossible?.what === "rules")
    return crew > 1 ? `the rules leave ${counted(open, "place")} open` : "the rules leave nobody for it";
  return `this ${words.division} gives it ${crew > 1 ? "no full crew" : "to nobody"}`;
}
