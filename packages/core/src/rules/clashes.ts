import { readAmount } from "../model/lists.js";
import type { Terms } from "../model/table.js";
import { momentText } from "../model/times.js";
import { InputError } from "../support/errors.js";
import { checkRuleLimit, type Setting } from "./bounds.js";
import type { StatedRule } from "./rule.js";

/**
 * For each moment, at most one of the items that are running then, each lengthened by the rest.
 *
 * - Source: the maximal cliques of an interval graph, found by a sweep. Times that repeat are cut at the turn.
 * - Guarantee: two copies are in one rule exactly when they overlap. Items that only touch do not.
 * - Cost: O(m log m), and the size of the rules. They come in the order of their moments.
 */
export function clashRules({ rest, allowOverlap }: Terms, setting: Setting): StatedRule[] {
  const { spans, cycle = Infinity, items, quantities } = setting;
  if (rest !== undefined && (!spans || allowOverlap)) {
    throw new InputError(
      "bad-table",
      spans
        ? "A rest between items is asked for, and so is letting them overlap. Drop one of the two."
        : "A rest between items is asked for, but they have no times. Give each a start and an end.",
    );
  }
  if (!spans || allowOverlap) return [];
  const gap = Number(
    readAmount(rest ?? 0, () => "The rest")
      .mul(60)
      .ceil().n,
  );

  const events: [moment: number, starts: number, item: number][] = [];
  spans.forEach((span, item) => {
    if (!span || quantities[item] === 0) return;
    const start = span.start % cycle;
    const end = start + Math.min(span.end - span.start + gap, cycle);
    events.push([start, 1, item], [Math.min(end, cycle), 0, item]);
    if (end > cycle) events.push([0, 1, item], [end - cycle, 0, item]);
  });
  events.sort((a, b) => a[0] - b[0] || a[1] - b[1]);

  const rules = new Map<string, StatedRule>();
  const running = new Set<number>();
  let names = 0;
  events.forEach(([moment, starts, item], k) => {
    if (starts) running.add(item);
    else running.delete(item);
    if (!starts || events[k + 1][1] || (running.size === 1 && quantities[item] === 1)) return;
    const together = [...running].sort((a, b) => a - b);
    names += together.length;
    checkRuleLimit(names, "ruleNames");
    const name = momentText(moment, setting);
    const rule = { origin: "clash", name, per: "agent", of: "copies", max: "1" } as const;
    rules.set(together.join(), { ...rule, items: together.map((index) => items[index]) });
  });
  return [...rules.values()];
}
