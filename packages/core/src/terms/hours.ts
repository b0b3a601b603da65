import type { Numeric } from "../model/ratings.js";
import type { TermDefinition } from "./definition.js";
import { isFigure, listOf } from "./forms.js";

export interface HoursTerm {
  /** By item: how long one place takes. Where it is left out or `null`, the item's times say. */
  hours?: readonly (Numeric | null)[];
}

const NUMBERS = listOf(isFigure, "a list, with a number for each item");

export const hours: TermDefinition = {
  name: "hours",
  // Hours that are not by item are most likely by person. Alone they bind nothing.
  form: {
    ...NUMBERS,
    isSure: (value, items) => NUMBERS.isSure(value, items) && (value as unknown[]).length === items,
  },
  per: "item",
  unit: "hours",
  headings: {
    hours: {
      pattern:
        /^((duration|length|time) )?(in )?(hours|hrs|stunden|heures|horas|uren)$|^(duration|length|time) (in )?h$/,
      gives: "each item's hours",
      grid: { title: "Hours", help: "how long it counts for, such as 4 or 1:30" },
    },
    minutes: {
      pattern:
        /^((duration|length|time) )?(in )?(minutes|mins|minuten|minutos)$|^(duration|length|time) (in )?min$/,
      gives: "each item's minutes",
    },
  },
  measure: {
    pattern: /^(total |weekly )?(hours|hrs|h|stunden)( per week| a week)?$/,
    unit: "hours",
    nouns: () => ["hour", "hours"],
  },
};
