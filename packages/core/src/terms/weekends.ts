import { SATURDAY } from "../model/days.js";
import { combined, type Form } from "../rules/patterns.js";
import type { TermDefinition } from "./definition.js";

export interface WeekendOptions {
  wholeWeekends?: boolean;
}

/** Weekends with any work. With `whole`, she works both days or neither, where the table has both. */
export const weekends: TermDefinition = {
  name: "weekends",
  measure: {
    pattern: /^(working )?weekends( worked)?$/,
    unit: "count",
    nouns: () => ["weekend", "weekends"],
  },
  pattern: {
    feature: "days",
    write(rows) {
      const { min = 0, max = Infinity, whole } = rows.rule;
      const { first, last, weekday } = rows.days;
      const worked: Form[] = [];
      for (let day = first - weekday(first) + SATURDAY, unit = 0; day <= last; day += 7, unit++) {
        const both = [rows.on(day), rows.on(day + 1)];
        const [saturday, sunday] = both.map((items) => rows.any(items));
        if (!whole) {
          const helper = { cells: rows.cells([...new Set(both.flat())]), upper: 1, size: 1 };
          worked.push(
            rows.helper(helper, [
              [saturday, 1],
              [sunday, 1],
            ]),
          );
        } else if (first <= day && day < last)
          rows.add(combined([1, saturday], [-1, sunday]), 0, 0, { unit });
      }
      if (!whole) rows.add(worked.flat(), Number(min), Number(max));
    },
  },
};

/** In a table it is a rule of `weekends` with `whole`. */
export const wholeWeekends: TermDefinition = {
  name: "wholeWeekends",
  flag: { group: "rules", help: "everyone works both Saturday and Sunday, or neither" },
};
