import type { Assignment, Price, TraceEvent } from "@evenhand/core";
import { groupsOf, HoldingsBuilder, indexOfNames, parseExact } from "@evenhand/core/internal";
import { figure } from "./numbers.js";
import { agentIndex, type Scene } from "./scene.js";
import type { View } from "./types.js";
import { listOf, portion, sentences } from "./words.js";

/** The market's steps in words. */
export function traceOf(trace: readonly TraceEvent[], scene: Scene): View["trace"] {
  const heading = "The market, step by step";
  if (trace.length === 0) return { heading, caption: "No market was run for this division.", steps: [] };
  const closing = endsInResult(trace, scene)
    ? "The market stops. This is the division shown."
    : "The market stops. The division shown was found afterwards, starting from this one.";
  const weighted = scene.has("weights") ? ", allowing for weights" : "";
  return {
    heading,
    caption:
      scene.kind === "chores"
        ? `Each chore has a price, like a wage, and people hold only chores that pay best for the trouble they give them. Chores move towards whoever earns least, until all earn the same to within one chore${weighted}.`
        : `Each item has a price, and people hold only items that give them the most for the money. Items move towards whoever spends least, until all spend the same to within one item${weighted}.`,
    steps: [...trace.map((event, k) => ({ text: eventText(event, k, scene), event })), { text: closing }],
  };
}

function eventText(event: TraceEvent, index: number, { kind, words }: Scene): string {
  switch (event.type) {
    case "start":
      return sentences(
        index === 0 ? "Start:" : "Start afresh:",
        `each ${words.item} goes to someone ${kind === "chores" ? "for whom it pays best" : "who gets the most from it for the money"}.`,
        startText(event.assignments, event.prices),
      );
    case "transfer":
      return `${event.from} passes ${portion(event)} to ${event.to}.`;
    case "rebalance":
      return `${event.from} passes ${portion(event)} to ${event.to}, to even out those whose prices were cut earlier.`;
    case "price-cut":
      return `No chore can usefully move to ${listOf(event.agents)}, so the prices of their chores are divided by ${loose(event.factor)}. Others' chores now tempt them more.`;
    case "price-rise":
      return `No item can usefully move to ${listOf(event.agents)}, so the prices of their items are multiplied by ${loose(event.factor)}. Others' items now tempt them more.`;
    case "set-aside":
      return `${listOf(event.agents)} can take nothing more from the others, who go on without them.`;
  }
}

/** The first bundles with their prices, when they are few enough to read. */
function startText(assignments: readonly Assignment[], prices: readonly Price[]): string | false {
  if (assignments.length > 40) return false;
  const priceOf = new Map(prices.map(({ item, price }) => [item, ` at ${loose(price)}`]));
  const bundles = groupsOf(assignments, ({ agent }) => agent).map((bundle) => {
    const priced = bundle.map((held) => portion(held) + (priceOf.get(held.item) ?? ""));
    return `${bundle[0].agent} has ${listOf(priced, priced.length)}.`;
  });
  return sentences(...bundles);
}

/** A trace's number, which may be rounded already: exact when short, else to four digits. */
function loose(text: string): string {
  const value = parseExact(text, () => "The trace", Infinity);
  const shown = value ? figure(value) : text;
  return shown.length <= 8 || !value ? shown : `about ${Number(value.valueOf().toPrecision(4))}`;
}

function endsInResult(trace: readonly TraceEvent[], { layout, result }: Scene): boolean {
  const difference = new HoldingsBuilder(layout.n);
  const items = indexOfNames(layout.items);
  const add = (agent: string, item: string, count: number): number =>
    difference.add(agentIndex(layout, agent), items.get(item) as number, count);
  for (const event of trace.slice(trace.findLastIndex(({ type }) => type === "start"))) {
    if (event.type === "start") for (const held of event.assignments) add(held.agent, held.item, held.count);
    if (event.type === "transfer" || event.type === "rebalance") {
      add(event.from, event.item, -event.count);
      add(event.to, event.item, event.count);
    }
  }
  for (const held of result.assignments) add(held.agent, held.item, -held.count);
  return difference.finish().item.length === 0;
}
