import type { TermDefinition } from "./definition.js";

export interface WishOption {
  /** The options whose rules are wishes, like `"whole-weekends,together"`. */
  ifPossible?: string;
}

/** In a table, each such rule has `wish`. */
export const ifPossible: TermDefinition = {
  name: "ifPossible",
  flag: {
    group: "rules",
    value: "flags",
    help: 'these are wishes, kept where they can be, like "whole-weekends,min running"',
    joins: true,
  },
};
