import { capitalised, quote } from "./text.js";

/** Where a fault lies. It has the fields that are known. */
export interface Place {
  agent?: string;
  item?: string;
  /** A field of the table, or what a cell says of its agent or item: `weight`, `start`. */
  field?: string;
  /** The index of a rule, from 0. */
  rule?: number;
  option?: string;
  file?: string;
  /** In a sheet, both from 1. */
  line?: number;
  column?: number;
}

/** What a message fills into its template. */
export interface Argument {
  /** As the message has it. */
  text: string;
  /** What the text stands for, unless that is an object. */
  value?: string | number | boolean | null;
  place?: Place;
  /** The text is the command's flag for this option. A program with controls of its own can name one instead. */
  option?: string;
}

/** A sentence as data: the fixed words, and between each two of them an argument. */
export interface Phrase {
  readonly template: readonly string[];
  readonly args: readonly Argument[];
}

export class Message implements Phrase {
  constructor(
    readonly template: readonly string[],
    readonly args: readonly Argument[] = [],
  ) {}

  toString(): string {
    return phraseText(this);
  }
}

export type Text = string | Message;

/** A phrase as text, with each argument as `show` words it. */
export function phraseText({ template, args }: Phrase, show = ({ text }: Argument): string => text): string {
  return template.reduce((text, words, k) => text + show(args[k - 1]) + words);
}

/** The tag of a message. What is filled in becomes an argument, and another message is spliced in. */
export function say(words: readonly string[], ...values: unknown[]): Message {
  const template = [words[0]];
  const args: Argument[] = [];
  values.forEach((value, k) => {
    const inner = value instanceof Message ? value : argument({ text: String(value), ...raw(value) });
    template.push(template.pop() + inner.template[0], ...inner.template.slice(1));
    template.push(template.pop() + words[k + 1]);
    args.push(...inner.args);
  });
  return new Message(template, args);
}

function argument(only: Argument): Message {
  return new Message(["", ""], [only]);
}

function raw(value: unknown): Pick<Argument, "value"> {
  const isPlain = value === null || ["string", "number", "boolean"].includes(typeof value);
  return isPlain ? { value: value as Argument["value"] } : {};
}

/** A user's value, as {@link quote} shows it. */
export function quoted(value: unknown, place?: Place): Message {
  return argument({ text: quote(value), ...raw(value), ...(place && { place }) });
}

/** The name of the agent or item that a message is about, and which of its fields is meant. */
export function cited(role: "agent" | "item", name: string, field?: string): Message {
  return quoted(name, { [role]: name, ...(field && { field }) });
}

/** Words that stand for a place. */
export function placed(place: Place, text: string): Message {
  return argument({ text, place });
}

/** The command's flag for an option, with a value as it would be typed. */
export function flagFor(option: string, value?: string | number): Message {
  const text = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  return argument(value === undefined ? { text, option } : { text: `${text} ${value}`, option, value });
}

/** The flag of the option that is at fault. */
export function badFlag(option: string): Message {
  return argument({ ...flagFor(option).args[0], place: { option } });
}

/** Several texts as one, with these words between them. */
export function spliced(texts: readonly Text[], between: string): Message {
  return say(["", ...texts.map((_, k) => (k < texts.length - 1 ? between : ""))], ...texts.map(messageOf));
}

/** With a capital first letter. */
export function sentence(text: Text): Message {
  const { template, args } = messageOf(text);
  if (template[0] || args.length === 0) return new Message(template.with(0, capitalised(template[0])), args);
  return new Message(template, args.with(0, { ...args[0], text: capitalised(args[0].text) }));
}

export function messageOf(text: string | Phrase): Message {
  return typeof text === "string" ? new Message([text]) : new Message(text.template, text.args);
}
