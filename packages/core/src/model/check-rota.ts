import { type InputError, refuse } from "../support/errors.js";
import { quote } from "../support/text.js";
import { dayOf } from "./dates.js";
import type { Rota } from "./rota.js";

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isDate: Check = (value) => dayOf(value) !== undefined;
const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) > 0;
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const record =
  (fields: Record<string, Check>): Check =>
  (value) =>
    typeof value === "object" &&
    value !== null &&
    Object.entries(fields).every(([name, check]) => check((value as Record<string, unknown>)[name]));

export function isNames(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isText);
}

/** No chore may be done on more days than a week has. */
const isShort: Check = (value) => {
  const { date, until = date } = value as { date: string; until?: string };
  return date <= until && (dayOf(until) as number) - (dayOf(date) as number) < 7;
};
const dated = (fields: Record<string, Check>): Check => {
  const hasFields = record({ week: isCount, date: isDate, until: optional(isDate), item: isText, ...fields });
  return (value) => hasFields(value) && isShort(value);
};

const DATE = 'a date like "2027-01-04"';
const DUTY = 'like { "week": 1, "date": "2027-01-04", "item": "dishes", "agent": "Ann" }';

/** A field's check, what to give, and whether it is a list that must or may be there. */
const FIELDS: Partial<Record<keyof Rota, [check: Check, wanted: string, list?: "must" | "may"]>> = {
  format: [(value) => value === "evenhand-rota/1", 'a rota in the format "evenhand-rota/1"'],
  start: [isDate, DATE],
  weeks: [isCount, "a whole number from 1"],
  from: [optional(isDate), DATE],
  revision: [optional(isCount), "a whole number from 1"],
  people: [isText, "names", "must"],
  away: [
    record({ agent: isText, from: isDate, until: isDate }),
    'absences with "agent", "from" and "until"',
    "may",
  ],
  turns: [isText, "names of chores", "may"],
  firstDue: [record({ item: isText, date: isDate }), 'entries with "item" and "date"', "may"],
  duties: [dated({ agent: isText }), `duties ${DUTY}`, "must"],
  withdrawn: [dated({ agent: isText }), `duties ${DUTY}`, "may"],
  unfilled: [dated({ count: isCount }), 'places with "week", "date", "item" and "count"', "may"],
  parts: [
    record({
      people: isNames,
      weeks: optional((weeks) => Array.isArray(weeks) && weeks.every(isCount)),
      result: record({}),
    }),
    'parts with "people" and "result"',
    "must",
  ],
  history: [record({}), 'entries with "assignments"', "may"],
};

/** Refuses what has not the shape of a rota. Whether its duties are right is for `verifyRota`. */
export function checkRota(value: unknown): Rota {
  const fields = (value ?? {}) as Record<string, unknown>;
  for (const [name, [check, wanted, list]] of Object.entries(FIELDS)) {
    const field = fields[name];
    const malformed = (what: string): InputError =>
      refuse.badAllocation`The rota's "${name}" ${what}. Give ${list ? "a list of " : ""}${wanted}.`;
    if (list && Array.isArray(field)) {
      const at = field.findIndex((entry) => !check(entry));
      if (at >= 0) throw malformed(`is malformed at entry ${at + 1}`);
    } else if (list ? list === "must" || field !== undefined : !check(field)) {
      throw malformed(field === undefined ? "is missing" : `is ${quote(field)}`);
    }
  }
  return value as Rota;
}
