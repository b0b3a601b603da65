import type { Amount } from "@evenhand/core";
import { CANNOT, capitalised, counted, grouped } from "@evenhand/core/internal";
import { exact, figure } from "./numbers.js";
import { copiesHeld, entriesOf, type Scene, weightText } from "./scene.js";
import type { Listing } from "./types.js";
import { portion, sentences } from "./words.js";

/** From this many people on, the caption sums up the columns. */
const LARGE_GROUP = 9;

interface Column {
  title: string;
  cell: (agent: number) => string;
}

/** Who has what, and what it comes to by their own ratings. */
export function divisionListing(scene: Scene): Listing {
  const { layout, holdings } = scene.written;
  const columns = figureColumns(scene);
  return {
    heading: scene.chores ? "Who does what" : "Who gets what",
    columns: {
      name: "Person",
      figures: columns.map(({ title }) => title),
      entries: capitalised(scene.words.items),
    },
    rows: layout.agents.map((name, agent) => ({
      name,
      figures: columns.map(({ cell }) => cell(agent)),
      entries: entriesOf(holdings, agent).map((k) => {
        const item = layout.items[holdings.item[k]];
        return { name: item, text: portion({ item, count: holdings.count[k] }) };
      }),
    })),
    empty: "nothing",
    caption: sentences(legend(scene), layout.n >= LARGE_GROUP && spread(scene)),
  };
}

function figureColumns({ result, words, written: { layout, holdings } }: Scene): Column[] {
  const columns: Column[] = [];
  if (layout.hasWeights) columns.push({ title: "Weight", cell: (agent) => weightText(layout, agent) });
  if (layout.hasForbidden) {
    const ruledOut = (agent: number): number => {
      const { codes } = layout.rows[agent];
      let count = 0;
      for (let item = 0; item < codes.length; item++) if (codes[item] === CANNOT) count++;
      return count;
    };
    columns.push({ title: "Ruled out", cell: (agent) => grouped(ruledOut(agent)) });
  }
  if (layout.lexicographic) {
    columns.push({ title: "Count", cell: (agent) => grouped(copiesHeld(holdings, agent)) });
  }
  const title = layout.lexicographic ? "Top tier" : capitalised(words.value);
  return [...columns, { title, cell: (agent) => valueCell(result.agents[agent].value) }];
}

function valueCell(value: Amount): string {
  if (typeof value === "string") return figure(value);
  const tier = value.findIndex((count) => count > 0);
  return tier < 0 ? "none" : `${tier + 1} of ${value.length}`;
}

function legend({ words, written: { layout } }: Scene): string {
  return sentences(
    layout.lexicographic
      ? `Each person's ranking sorts the ${words.items} into tiers; tier 1 is what they ${words.top} most. The top tier is the first that they hold anything from.`
      : `A ${words.value} adds up that person's own ratings of their ${words.items}.`,
    layout.hasForbidden &&
      `"Ruled out" is how many of the ${counted(layout.m, words.item)} listed they cannot ${words.take}.`,
  );
}

function spread({ result, words, written: { layout, holdings } }: Scene): string {
  const counts = layout.agents.map((_, agent) => copiesHeld(holdings, agent));
  const [fewest, most] = [Math.min(...counts), Math.max(...counts)];
  const sizes =
    fewest === most
      ? `Everyone has ${counted(most, words.item)}.`
      : `Bundles run from ${grouped(fewest)} to ${grouped(most)} ${words.items}.`;
  if (layout.lexicographic) return sizes;
  const values = result.agents.map(({ value }) => exact(value as string)).sort((a, b) => a.compare(b));
  const [low, high] = [figure(values[0]), figure(values[values.length - 1])];
  return `${sizes} ${low === high ? `Every ${words.value} is ${low}` : `${capitalised(words.value)}s run from ${low} to ${high}`}.`;
}
