import type { Amount, Kind, Portion } from "@evenhand/core";
import { counted, grouped, type Layout, type Nouns } from "@evenhand/core/internal";
import { figureInProse } from "./numbers.js";

/** The words in which tables differ. */
export interface Words extends Nouns {
  /** What the answer is called. */
  division: string;
  /** What a bundle comes to. */
  value: string;
  /** What a value does when it gets better. */
  improves: string;
  /** What someone feels for the first tier of a ranking. */
  top: string;
}

const COMMON = { person: "person", people: "people", division: "division" };
const GOODS = {
  ...COMMON,
  item: "item",
  items: "items",
  value: "total",
  take: "take",
  improves: "rises",
  top: "want",
};

export const VOCABULARY: Record<Kind, Words> = {
  chores: {
    ...COMMON,
    item: "chore",
    items: "chores",
    value: "load",
    take: "do",
    improves: "falls",
    top: "dread",
  },
  goods: GOODS,
  mixed: GOODS,
};

/** The words of the table's kind, with its own nouns where it has any. */
export function wordsOf({
  kind,
  about,
  spans,
  pot,
}: Pick<Layout, "kind" | "about" | "spans" | "pot">): Words {
  const noun = pot?.lt(0) ? "room" : spans && kind === "chores" ? "shift" : undefined;
  const item = about?.item ?? (noun && { one: noun, many: `${noun}s` });
  return {
    ...VOCABULARY[kind],
    ...(item && { item: item.one, items: item.many }),
    ...(item && item.one !== "chore" && { take: "take" }),
    ...(about?.agent && { person: about.agent.one, people: about.agent.many }),
    ...(pot && { value: kind === "chores" ? "cost" : "value" }),
  };
}

/** `3 papers`. */
export function itemCount(count: number, { item, items }: Words): string {
  return counted(count, item, items);
}

/** `3 reviewers`. */
export function headCount(count: number, { person, people }: Words): string {
  return counted(count, person, people);
}

/** What marks a short crew. */
export function shortText(open: number): string {
  return `needs ${grouped(open)} more`;
}

/** `dishes × 4`, or `dishes` for one. */
export function portion({ item, count }: Portion): string {
  return count === 1 ? item : `${item} × ${grouped(count)}`;
}

/** What sets list entries apart: commas, unless an entry has one. */
export function separator(texts: readonly string[]): string {
  return texts.some((text) => text.includes(", ")) ? ";" : ",";
}

/** `a, b, c`. */
export function namesText(texts: readonly string[]): string {
  return texts.join(`${separator(texts)} `);
}

/** Says a shared first word once: `Paper 12`, `40`, `41`. Names that are not all so numbered stay as they are. */
export function abridged(names: readonly string[]): string[] {
  const word = /^\p{L}+ #?(?=\d+$)/u.exec(names[0] ?? "")?.[0];
  const numbers = word && names.map((name) => (name.startsWith(word) ? name.slice(word.length) : ""));
  if (names.length < 3 || !numbers || !numbers.every((number) => /^\d+$/.test(number))) return [...names];
  return [names[0], ...numbers.slice(1)];
}

/** Some of a table's items in a sentence: `papers 12, 40 and 41`. */
export function itemList(names: readonly string[], words: Words, most?: number): string {
  const [first, ...rest] = abridged(names);
  const [noun, number] = first?.split(" ") ?? [];
  const isPlural = rest[0] !== names[1] && noun.toLowerCase() === words.item;
  return listOf(isPlural ? [`${words.items} ${number}`, ...rest] : names, most);
}

/** `a, b and c`. Past `most` entries: `a, b and 7 more`. */
export function listOf(texts: readonly string[], most = 8, last = "and"): string {
  const shown =
    texts.length > most ? [...texts.slice(0, most - 1), `${grouped(texts.length - most + 1)} more`] : texts;
  if (shown.length < 2) return shown[0] ?? "nothing";
  const between = separator(shown);
  return `${shown.slice(0, -1).join(`${between} `)}${between === ";" ? ";" : ""} ${last} ${shown.at(-1)}`;
}

/** One bundle of a split: `[dishes + bins]`. */
export function bundleText(bundle: readonly Portion[]): string {
  return `[${bundle.map(portion).join(" + ") || "nothing"}]`;
}

/** A number, or the counts in a ranking's tiers: `2 from tier 1 and 1 from tier 4`. */
export function amountText(amount: Amount): string {
  if (typeof amount === "string") return figureInProse(amount);
  return tiersText(amount.flatMap((count, tier): Tier[] => (count > 0 ? [[tier + 1, count]] : [])));
}

/** A tier's number, 1 the greatest, and a count of copies from it. */
export type Tier = [tier: number, count: number];

export function tiersText(tiers: readonly Tier[]): string {
  const texts = tiers.slice(0, 3).map(([tier, count]) => `${grouped(count)} from tier ${tier}`);
  const rest = tiers.slice(3).reduce((sum, [, count]) => sum + count, 0);
  return listOf(rest > 0 ? [...texts, `${grouped(rest)} from later tiers`] : texts);
}

/** Joins the sentences that are there. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}
