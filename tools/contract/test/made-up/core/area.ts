import { groupedBy } from "../../../../../packages/core/src/support/lists.js";
import { listOf, SWITCH } from "../../../../../packages/core/src/terms/forms.js";

/** Each item lies in a zone, and a rule `{ "of": "zone" }` bounds what someone takes in any one of them. */
export const zone = {
  name: "zone",
  form: listOf((entry) => typeof entry === "string", "a list, with text for each item"),
  per: "item",
  unit: "text",
  headings: {
    zone: { pattern: /^zones?$/, gives: "each item's zone", grid: { title: "Zone", help: "where it is" } },
  },
  measure: {
    pattern: /^(a|per) zone$/,
    unit: "count",
    nouns: ({ item, items }) => [`${item} a zone`, `${items} a zone`],
  },
  rules: ({ zone = [] }, { items }, stated) =>
    stated
      .filter(({ of }) => of === "zone")
      .flatMap(({ agents, min, max }) =>
        Array.from(
          groupedBy(items, (item) => zone[items.indexOf(item)]),
          ([name, items]) => ({ name, per: "agent", of: "copies", agents, items, min, max }),
        ),
      ),
  words: { name: () => "the limit on zones", summary: () => false },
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
