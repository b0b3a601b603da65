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
