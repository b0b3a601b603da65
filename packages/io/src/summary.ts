/** How a file was understood, as data. A file that is refused has as much of it as was settled by then. */
export interface Summary {
  /** In two sentences: how many people and items, and what the ratings mean. */
  understood: string[];
  /** In a word or two: "table", "list", "form", "poll", "PrefLib", "JSON". */
  layout?: string;
  /** What the rows are, in a format that may have either. */
  rows?: "people" | "items";
  /** Which numbers are better, as they are written. */
  better?: "higher" | "lower";
  /** The first columns, and the rows that hold no ratings. */
  headings: HeadingSummary[];
  /** The words in the cells, best first, unless they are too many for a scale. Numbers are not listed. */
  words: WordSummary[];
  /** The sheets of a workbook that has several, and the grids of a form. */
  sheets?: string[];
  questions?: string[];
  /** The first people and items, and by person their cells as written. */
  corner?: { agents: string[]; items: string[]; cells: string[][] };
}

export interface HeadingSummary {
  heading: string;
  axis: "row" | "column";
  /** One of `choices`, or "unsure". */
  meaning: string;
  /** What the option `column` may make of it. */
  choices: string[];
}

export interface WordSummary {
  /** As a scale takes it. */
  word: string;
  /** Exact, before any turning round. `null` is cannot, and a word without a value has none. */
  value?: string | null;
  /** In a table of more than a million cells, at least so many. */
  count: number;
}
