import { HISTORY } from "../allocations/shapes.js";
import { isRecord, keys, leaf, loose, oneOf, requireShape, type Shape, TEXT } from "../support/shape.js";
import { isFigure } from "../terms/forms.js";
import { dayOf } from "./dates.js";
import { EDITION } from "./edition.js";
import type { Dated, Rota, RotaDraft } from "./rota.js";

const DATE = leaf('a date like "2027-01-04"', (value) => dayOf(value) !== undefined);
const COUNT = leaf("a whole number from 1", (value) => Number.isSafeInteger(value) && (value as number) > 0);

/** No chore may be done on more days than a week has. */
function dated(fields: Record<string, Shape>): Shape {
  const shape = { week: COUNT, date: DATE, "until?": DATE, item: TEXT, ...fields };
  return (value, walk) => {
    walk.visit(shape, value);
    const { date, until } = (value ?? {}) as Dated;
    const days = until === undefined ? 0 : (dayOf(until) as number) - (dayOf(date) as number);
    walk.visit(
      leaf("a day in the week from its date", () => days >= 0 && days < 7),
      until,
      "until",
    );
  };
}

const OBJECT = leaf("an object", isRecord);
const DUTY = { agent: TEXT, "start?": TEXT, "end?": TEXT };
const RATING = leaf(
  'a number, "x", "must" or "off"',
  (value) => ["x", "must", "off"].includes(value as string) || isFigure(value),
);
export const REQUESTS: Shape = [{ agent: TEXT, date: DATE, "item?": TEXT, rating: RATING }];

export const ROTA: Shape = {
  format: oneOf("evenhand-rota/1"),
  start: DATE,
  weeks: COUNT,
  "from?": DATE,
  "revision?": COUNT,
  "edition?": EDITION,
  people: [TEXT],
  "away?": [{ agent: TEXT, from: DATE, until: DATE }],
  "joined?": [{ agent: TEXT, date: DATE }],
  "turns?": [TEXT],
  "firstDue?": [{ item: TEXT, date: DATE }],
  "requests?": REQUESTS,
  "shifts?": [dated({})],
  duties: [dated(DUTY)],
  "swaps?": [dated({ ...DUTY, was: TEXT })],
  "stayed?": [dated(DUTY)],
  "withdrawn?": [dated(DUTY)],
  "unfilled?": [dated({ count: COUNT })],
  "parts?": [{ people: [TEXT], "weeks?": [COUNT], "result?": OBJECT }],
  "history?": (value, walk) => {
    walk.visit([OBJECT], value);
    walk.visit(loose(HISTORY), value);
  },
  "withoutTurns?": loose([keys("name value")]),
  ...keys("input notes faults $schema"),
};

/** Refuses what has not the shape of a rota. Whether its duties are right is for the checker. */
export function checkDraft(value: unknown): RotaDraft {
  requireShape(ROTA, value ?? {}, "the rota", "Give it as it was saved.");
  return value as RotaDraft;
}

/** The same, where every part must have its result. */
export function checkRota(value: unknown): Rota {
  requireShape({ parts: [{ result: OBJECT }] }, checkDraft(value), "the rota", "Give it as it was saved.");
  return value as Rota;
}
