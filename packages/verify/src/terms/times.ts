import type { Terms } from "@evenhand/core";
import { fraction, type Grid, inCommonUnit } from "@evenhand/core/internal";
import type { Statement, TermCheck } from "../input/table.js";
import { exact } from "../input/untrusted.js";

const DAY = 24 * 60;
const WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

/**
 * Nobody holds two copies that are under way at one moment. Each is under way from its start until the rest after it
 * is over. Only the moments just before something ends need a rule, since at any other no more is under way.
 */
export const clashes: TermCheck = {
  names: ["times", "rest", "allowOverlap", "hours"],
  rules({ terms, items, quantities }) {
    if (terms.allowOverlap) return [];
    const rest = Number(
      exact(terms.rest ?? 0)
        .mul(60)
        .ceil().n,
    );
    const stretches = (terms.times ?? []).flatMap((pair, item) => {
      if (!pair || quantities[item] === 0) return [];
      // What runs over the end of a week or day that repeats goes on at its beginning.
      const { start, length, cycle } = spanOf(pair);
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
export function hoursOf({ hours, times }: Terms, { items }: Grid): Pick<Statement, "hours" | "hourUnit"> {
  const lengths = (hours || times ? items : []).map((_, item) => {
    const [stated, pair] = [hours?.[item], times?.[item]];
    return stated != null ? exact(stated) : fraction(BigInt(pair ? spanOf(pair).length : 0), 60n);
  });
  const { whole, unit } = inCommonUnit(lengths, () => "The hours");
  return { hours: whole, hourUnit: unit };
}

/** In minutes. An end with no day is the next such time, and one with no time is the end of its day. */
function spanOf(pair: readonly [string, string]): { start: number; length: number; cycle: number } {
  const [from, to] = pair.map(momentOf);
  const start = (from.day ?? 0) * DAY + (from.minute ?? 0);
  let end = (to.day ?? from.day ?? 0) * DAY + (to.minute ?? DAY);
  if (end <= start) end += to.cycle;
  return { start: start % from.cycle, length: end - start, cycle: from.cycle };
}

function momentOf(text: string): { day?: number; minute?: number; cycle: number } {
  const [, word, hour, minutes] =
    /^(day \d{1,5}|\d{4}-\d+-\d\d|[a-z]{3}|)[t ]?(?:(\d\d?):(\d\d)(?::00)?)?$/.exec(
      text.trim().toLowerCase(),
    ) as string[];
  const minute = hour === undefined ? undefined : 60 * Number(hour) + Number(minutes);
  if (word === "") return { minute, cycle: DAY };
  if (WEEKDAYS.includes(word)) return { day: WEEKDAYS.indexOf(word), minute, cycle: 7 * DAY };
  return {
    day: word.startsWith("day") ? Number(word.slice(4)) - 1 : Date.parse(word) / 60_000 / DAY,
    minute,
    cycle: Infinity,
  };
}
