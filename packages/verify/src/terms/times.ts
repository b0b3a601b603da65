import type { Terms } from "@evenhand/core";
import { fraction, type Grid, inCommonUnit } from "@evenhand/core/internal";
import type { Statement } from "../input/table.js";
import type { TermCheck } from "../input/term.js";
import { elapsedSpans } from "../input/times.js";
import { exact } from "../input/untrusted.js";

/**
 * Nobody holds two copies that are under way at one moment. Each is under way from its start until the rest after it
 * is over. Only the moments just before something ends need a rule, since at any other no more is under way.
 */
export const clashes: TermCheck = {
  names: ["times", "rest", "allowOverlap", "hours", "zone"],
  rules({ terms, items, quantities }) {
    if (terms.allowOverlap) return [];
    const rest = Number(
      exact(terms.rest ?? 0)
        .mul(60)
        .ceil().n,
    );
    const stretches = elapsedSpans(terms).flatMap((span, item) => {
      if (!span || quantities[item] === 0) return [];
      // What runs over the end of a week or day that repeats goes on at its beginning.
      const { start, length, cycle } = span;
      const end = start + Math.min(length + rest, cycle);
      return [
        { item, start, end: Math.min(end, cycle) },
        ...(end > cycle ? [{ item, start: 0, end: end - cycle }] : []),
      ];
    });
    stretches.sort((a, b) => a.start - b.start);

    const clashes = new Map<string, number[]>();
    let underWay: typeof stretches = [];
    let firstEnd = Infinity;
    stretches.forEach((stretch, k) => {
      underWay.push(stretch);
      firstEnd = Math.min(firstEnd, stretch.end);
      const next = stretches[k + 1]?.start ?? Infinity;
      if (next < firstEnd) return;
      const together = underWay.map(({ item }) => item).sort((a, b) => a - b);
      if (together.length > 1 || quantities[together[0]] > 1) clashes.set(together.join(), together);
      underWay = underWay.filter(({ end }) => end > next);
      firstEnd = underWay.reduce((least, { end }) => Math.min(least, end), Infinity);
    });
    const rule = { origin: "clash", per: "agent", of: "copies", max: "1" } as const;
    return Array.from(clashes.values(), (together) => ({
      ...rule,
      items: together.map((item) => items[item]),
    }));
  },
};

/** Each item's hours are those that are stated, or else the time from its start to its end. */
export function hoursOf(terms: Terms, { items }: Grid): Pick<Statement, "hours" | "hourUnit"> {
  const { hours, times } = terms;
  const spans = elapsedSpans(terms);
  const lengths = (hours || times ? items : []).map((_, item) => {
    const stated = hours?.[item];
    return stated != null ? exact(stated) : fraction(BigInt(spans[item]?.length ?? 0), 60n);
  });
  const { whole, unit } = inCommonUnit(lengths, () => "The hours");
  return { hours: whole, hourUnit: unit };
}
