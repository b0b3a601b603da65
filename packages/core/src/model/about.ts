/** How a table speaks of itself. It words reports, and changes no answer. */
export interface About {
  /** A line or two on how its file was read, to stand above an answer. */
  understood?: readonly string[];
  /** What it calls its people and its items, such as reviewers and papers. */
  agent?: { one: string; many: string };
  item?: { one: string; many: string };
  /** The items' names only repeat their times, as a poll's slots do. */
  slots?: true;
  /** For each item that is told from its namesakes by an added day or start: its name as it was written. */
  stems?: Readonly<Record<string, string>>;
  /** The sign or code of the money that the values are in, such as `€`. */
  currency?: string;
  /** If every rating is a word: the words, best first, each with its exact value. The empty cell is `blank`. */
  words?: readonly { word: string; value: string }[];
  /** If the ratings were turned round: each value is this number minus what the person wrote. */
  turnedFrom?: string;
  /** The service that the file came from, and its own ids for the agents and the items. */
  system?: { name: string; agentIds: readonly string[]; itemIds: readonly string[] };
}

const isText = (value: unknown): boolean => typeof value === "string";
const areTexts = (list: unknown): boolean => Array.isArray(list) && list.every(isText);
const isNoun = (noun: About["item"]): boolean => isText(noun?.one) && isText(noun?.many);

const PARTS: { [Part in keyof About]-?: (part: About[Part]) => boolean } = {
  understood: areTexts,
  agent: isNoun,
  item: isNoun,
  slots: (slots) => slots === true,
  stems: (stems) => typeof stems === "object" && stems !== null && Object.values(stems).every(isText),
  currency: isText,
  words: (words) =>
    Array.isArray(words) && words.every((entry) => isText(entry?.word) && isText(entry?.value)),
  turnedFrom: (number) => isText(number) && /^-?\d+(\/[1-9]\d*)?$/.test(number as string),
  system: (system) => isText(system?.name) && areTexts(system?.agentIds) && areTexts(system?.itemIds),
};

/** The parts of a table's `about` that have their form, unless there is none. The rest may be its author's own. */
export function aboutIn(about: About | undefined): About | undefined {
  const parts = Object.entries(PARTS).flatMap(([name, fits]) => {
    const part = about?.[name as keyof About];
    return fits(part as never) ? [[name, part]] : [];
  });
  return parts.length > 0 ? Object.fromEntries(parts) : undefined;
}
