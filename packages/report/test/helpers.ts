import { solve } from "@evenhand/solve";
import { toView } from "../src/index.js";

export const household = {
  agents: ["Ann", "Bo", "Cy"],
  items: ["dishes", "bins", "laundry", "cooking", "bathroom", "shopping", "vacuuming"],
  values: [
    [1, 3, 1, 3, 3, 1, 3],
    [3, 1, 1, 3, 3, 3, 1],
    [1, 3, 3, 1, 3, 1, 1],
  ],
};

/** Assignments from `{ Ann: ["dishes"] }`. */
export const held = (bundles) =>
  Object.entries(bundles).flatMap(([agent, items]) => items.map((item) => ({ agent, item })));

/** A property's statement in a view, as one string. */
export function said(view, property) {
  const { label, text } = view.sections.flatMap((s) => s.statements).find((s) => s.property === property);
  return `${label}: ${text}`;
}

export const section = (view, id) =>
  view.sections
    .find((s) => s.id === id)
    ?.statements.map(({ text }) => text)
    .join("\n") ?? "";

/** A section's statements, one by one. */
export const statements = (view, id) => section(view, id).split("\n");

/** A listing's figures by row, under their titles. */
export const figures = ({ columns, rows }) =>
  rows.map((row) => Object.fromEntries(columns.figures.map((title, k) => [title, row.figures[k]])));

export const solved = async (table, options) => toView(table, await solve(table, options), { explain: true });
