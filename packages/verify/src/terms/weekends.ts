import { daysOf, weekendsIn } from "../input/days.js";
import { type Breach, less, type Scope } from "../input/patterns.js";
import type { TermCheck } from "../input/term.js";

/** The weekends with any work are within the bounds. With `whole`, she works both days of each, or neither. */
export const weekends: TermCheck = {
  names: ["weekends"],
  pattern: {
    applies: ({ of }) => of === "weekends",
    breaches(scope, held) {
      const { table, stated, owner, items } = scope;
      const days = daysOf(table);
      const worked = items.flatMap((item) => (held(owner, item) > 0 ? days.ofItem[item] : []));
      if (stated.whole) {
        return saturdaysOf(scope).flatMap((day, unit): Breach[] =>
          0 <= day && day < days.last && worked.includes(day) !== worked.includes(day + 1)
            ? [{ day, unit, count: "1", min: "2" }]
            : [],
        );
      }
      const count = weekendsIn(days, worked).size;
      const side = count < Number(stated.min) ? "min" : count > Number(stated.max) && "max";
      return side ? [{ count: String(count), [side]: stated[side] }] : [];
    },
    write(rows) {
      const { table, stated } = rows.scope;
      const worked = saturdaysOf(rows.scope).flatMap((day, unit) => {
        const [saturday, sunday] = [rows.on(day), rows.on(day + 1)];
        if (!stated.whole) return rows.helper(1, [saturday, sunday]);
        if (0 <= day && day < daysOf(table).last) rows.add(less(saturday, sunday), 0, 0, { unit });
        return [];
      });
      if (!stated.whole) rows.add(worked, Number(stated.min ?? 0), Number(stated.max ?? Infinity));
    },
  },
};

/** That of the first week, and each later one up to the last day. */
function saturdaysOf({ table }: Scope): number[] {
  const { monday, last } = daysOf(table);
  return Array.from({ length: Math.floor((last - monday + 2) / 7) }, (_, week) => monday + 7 * week + 5);
}
