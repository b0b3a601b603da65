import type { Feature } from "../model/features.js";
import type { PlacedGrid } from "../rules/bounds.js";
import type { RowWriter } from "../rules/patterns.js";
import type { ExactRule } from "../rules/rule.js";
import type { Fraction } from "../support/exact.js";
import type { Form } from "./forms.js";

/** How the text of a flag, a cell or a control is read. `hours` may be a length like `90 min`, and `part` is like `10%`. */
export type Unit = "switch" | "count" | "number" | "hours" | "part" | "money" | "text";

/**
 * Something that a user can state beside the ratings. Readers, the command, reports and the playground all loop over
 * these. The checker does not: it has a reading of its own of each term, and refuses a table with any other.
 */
export interface TermDefinition<Stated = object> {
  /** Its field in a table, and the name of its option, flag and measure. */
  name: string;
  /** How its field is told from a remark of the same name. A term without one has no field, and stands in `rules`. */
  form?: Form;
  /** Its flag and heading give a bound of a rule with this `of`. */
  of?: string;
  /** The field is a list, with an entry for each. */
  per?: "agent" | "item";
  unit?: Unit;
  /** Given twice, one that `repeats` is a list, and one that `joins` is one text with commas. */
  flag?: {
    group: "rules" | "money";
    value?: string;
    help: string;
    repeats?: true;
    joins?: true;
    mayBeBare?: true;
  };
  /** The rows or columns that give it, by topic. With only one, the topic is the term's name. */
  headings?: Record<string, Heading>;
  /** In the playground. */
  control?: { group: "counts" | "times"; label: string; example?: string };
  /** It may follow `min` and `max` in a heading or a flag, and be a rule's `of`. */
  measure?: { pattern: RegExp; unit: "count" | "hours"; nouns(words: Nouns): [one: string, many: string] };
  needs?: "times" | "hours" | "payments";
  /** A term that it cannot go with. */
  excludes?: string;
  /** Validates it, and gives the rules that follow. `stated` are the table's own. */
  rules?(terms: Stated, grid: PlacedGrid, stated: readonly ExactRule[]): ExactRule[];
  /** How a rule of its own that is no plain count becomes rows. */
  pattern?: {
    feature: Feature;
    /** By default, to the rules whose `of` is the term's. */
    applies?(rule: ExactRule): boolean;
    write(rows: RowWriter): void;
  };
  /** The `origin` of those rules, unless that is its name. */
  origin?: string;
  /** The fields with which those rules no longer follow. By default, it is removed. */
  lifted?: Stated;
  /** Its field once some agents have left, if that names them. */
  without?(terms: Stated, stays: (agent: string) => boolean): unknown;
  words?: {
    /** What a sentence about something else calls its rules. */
    name(words: Wording): string;
    /** What it asks of this table, as a sentence. */
    summary(words: Wording, rules: readonly ExactRule[], terms: Stated): string | false;
    /** Whether nobody would ease it to gain something. */
    isFixed?(terms: Stated): boolean;
  };
}

export interface Heading {
  /** Matches a heading in lower case, with single spaces between its words. */
  pattern: RegExp;
  /** Ends "It gives…". */
  gives: string;
  /** Its column or row in the playground. `blank` is what an empty cell stands for. */
  grid?: { title: string; help: string; blank?: string };
}

/** What a table calls its items and agents. */
export interface Nouns {
  item: string;
  items: string;
  person: string;
  people: string;
  /** Follows "cannot". */
  take: string;
}

/** What a report lends a term to word itself with. */
export interface Wording extends Nouns {
  hasWeights: boolean;
  hasTimes: boolean;
  figure(number: Fraction): string;
  /** Like `2 or 3 chores`. */
  demand(rule: ExactRule): string;
  sentence(rule: ExactRule): string;
}
