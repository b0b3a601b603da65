import type { Amount, Kind, Portion } from "@evenhand/core";
import { grouped } from "@evenhand/core/internal";
import { figureInProse } from "./numbers.js";

/** The words in which chores and goods differ. */
export const VOCABULARY = {
  chores: { item: "chore", items: "chores", value: "load", take: "do", improves: "falls", top: "dread" },
  goods: { item: "item", items: "items", value: "total", take: "take", improves: "rises", top: "want" },
} as const satisfies Record<Kind, object>;

export type Words = (typeof VOCABULARY)[Kind];

/** `dishes × 4`, or `dishes` for one. */
export function portion({ item, count }: Portion): string {
  return count === 1 ? item : `${item} × ${grouped(count)}`;
}

/** What sets list entries apart: commas, unless an entry has one. */
export function separator(texts: readonly string[]): string {
  return texts.some((text) => text.includes(", ")) ? ";" : ",";
}

/** `a, b and c`. Past `most` entries: `a, b and 7 more`. */
export function listOf(texts: readonly string[], most = 8): string {
  const shown =
    texts.length > most ? [...texts.slice(0, most - 1), `${grouped(texts.length - most + 1)} more`] : texts;
  if (shown.length < 2) return shown[0] ?? "nothing";
  const between = separator(shown);
  return `${shown.slice(0, -1).join(`${between} `)}${between === ";" ? ";" : ""} and ${shown.at(-1)}`;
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
