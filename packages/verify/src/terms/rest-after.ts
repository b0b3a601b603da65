import { fraction, groupsOf } from "@evenhand/core/internal";
import type { Scope } from "../input/patterns.js";
import type { TermCheck } from "../input/term.js";
import { DAY, elapsedSpans } from "../input/times.js";
import { exact } from "../input/untrusted.js";

/** After each of the rule's items, its least hours pass before she starts any other. With no `items`, any two count. */
export const restAfter: TermCheck = {
  names: ["rest"],
  pattern: {
    applies: ({ of }) => of === "rest",
    breaches: (scope, held) =>
      tooSoon(scope, (item) => held(scope.owner, item) > 0).flatMap(({ item, later }) =>
        later.map(({ other, gap }) => ({
          between: [scope.table.items[item], scope.table.items[other]],
          count: fraction(BigInt(gap), 60n).toFraction(),
          min: scope.stated.min,
        })),
      ),
    write(rows) {
      for (const { item, later } of tooSoon(rows.scope, () => true)) {
        const held = rows.any([item]);
        for (const ofDay of groupsOf(later, ({ start }) => Math.floor(start / DAY)))
          rows.add([...held, ...rows.any(ofDay.map(({ other }) => other))], -Infinity, 1);
      }
    },
  },
};

/** Among some items: each of the rule's after which others start too soon, with the minutes that lie between. */
function tooSoon(
  { table, stated, items }: Scope,
  isChosen: (item: number) => boolean,
): { item: number; later: { other: number; start: number; gap: number }[] }[] {
  const least = exact(stated.min ?? 0).mul(60);
  const timed = elapsedSpans(table.terms).flatMap((span, item) =>
    span && table.quantities[item] > 0 && isChosen(item)
      ? { ...span, item, isOwn: items.includes(item) }
      : [],
  );
  return timed.flatMap(({ item, start: from, length, cycle, isOwn }) => {
    const later = (isOwn ? timed : []).flatMap(({ item: other, start, isOwn }) => {
      const gap = start - from + (start < from ? cycle : 0) - length;
      return other !== item && !(isOwn && stated.items) && gap < Infinity && least.gt(gap)
        ? { other, start, gap }
        : [];
    });
    return later.length > 0 ? { item, later } : [];
  });
}
