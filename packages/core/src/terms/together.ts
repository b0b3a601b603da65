import type { TermDefinition } from "./definition.js";

/** Each entry is a list of people, or of items, parted by commas. */
export interface TogetherOptions {
  together?: readonly string[];
  apart?: readonly string[];
}

/** In a table it is a rule with `together`. */
export const together: TermDefinition = {
  name: "together",
  flag: {
    group: "rules",
    value: "names",
    help: "people who are on the same items, like Amy,Ben; or items that go to the same people",
    repeats: true,
  },
};

/** In a table it is a rule with a `max` of 1. */
export const apart: TermDefinition = {
  name: "apart",
  flag: {
    group: "rules",
    value: "names",
    help: "people of whom an item has at most one; or items of which a person has at most one",
    repeats: true,
  },
};
