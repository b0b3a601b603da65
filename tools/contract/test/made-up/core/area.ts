import { groupedBy } from "../../../../../packages/core/src/support/lists.js";
import { listOf, SWITCH } from "../../../../../packages/core/src/terms/forms.js";

/** Each item lies in an area, and a rule `{ "of": "area" }` bounds what someone takes in any one of them. */
export const area = {
  name: "area",
  form: listOf((entry) => typeof entry === "string", "a list, with text for each item"),
  per: "item",
  unit: "text",
  headings: {
    area: { pattern: /^areas?$/, gives: "each item's area", grid: { title: "Area", help: "where it is" } },
  },
  measure: {
    pattern: /^(an|per) area$/,
    unit: "count",
    nouns: ({ item, items }) => [`${item} an area`, `${items} an area`],
  },
  rules: ({ area = [] }, { items }, stated) =>
    stated
      .filter(({ of }) => of === "area")
      .flatMap(({ agents, min, max }) =>
        Array.from(
          groupedBy(items, (item) => area[items.indexOf(item)]),
          ([name, items]) => ({ name, per: "agent", of: "copies", agents, items, min, max }),
        ),
      ),
  words: { name: () => "the limit on areas", summary: () => false },
};

/** Everyone takes something. */
export const allBusy = {
  name: "allBusy",
  form: SWITCH,
  unit: "switch",
  flag: { group: "rules", help: "everyone takes something" },
  control: { group: "counts", label: "Nobody idle" },
  rules: ({ allBusy }) => (allBusy ? [{ per: "agent", of: "copies", min: "1" }] : []),
  words: {
    name: () => "the rule that nobody is idle",
    summary: ({ item }, rules) => rules.length > 0 && `Nobody goes without a ${item}.`,
  },
};
