/** How a table speaks of itself. It words reports, and changes no answer. */
export interface About {
  /** A line or two on how its file was read, to stand above an answer. */
  understood?: readonly string[];
  /** What it calls its people and its items, such as reviewers and papers. */
  agent?: { one: string; many: string };
  item?: { one: string; many: string };
  /** The items' names only repeat their times, as a poll's slots do. */
  slots?: true;
  /** The sign or code of the money that the values are in, such as `€`. */
  currency?: string;
  /** If every rating is a word: the words, best first, each with its exact value. The empty cell is `blank`. */
  words?: readonly { word: string; value: string }[];
  /** If the ratings were turned round: each value is this number minus what the person wrote. */
  turnedFrom?: string;
  /** The service that the file came from, and its own ids for the agents and the items. */
  system?: { name: string; agentIds: readonly string[]; itemIds: readonly string[] };
}
