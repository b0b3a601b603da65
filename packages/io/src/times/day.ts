import { englishIndex, isWeekday, monthNamed, weekdayNamed } from "./names.js";

/** A day as someone wrote it. Months count from 0, and weekdays from 0 for Monday. */
export type Day =
  | { type: "date"; year?: number; month: number; day: number; weekday?: number }
  /** `04/06/2027`, whose first number may be the day or the month. */
  | { type: "either"; year?: number; first: number; second: number; weekday?: number }
  | { type: "weekday"; weekday: number }
  | { type: "count"; count: number };

const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d{1,2})[-/.月] ?(\d{1,2})[.日]?$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})(?:\2 ?(\d{4}|\d\d)?)?$/;
const COUNT = /^(?:(?:day|tag|jour|día|dag) ?)?(\d{1,3})$/;
const FILLER = /^(st|nd|rd|th|er|of|the|on|de|del|den|le)$/;

/** Reads `2027-06-04`, `4.6.2027`, `Fri 4 June 2027`, `Jun 4`, `Friday` or `day 2`. The text is in lower case. */
export function readDay(text: string): Day | undefined {
  const count = COUNT.exec(text);
  if (count) return { type: "count", count: Number(count[1]) };
  const [, before = "", digits, after = ""] =
    /^(?:(\p{L}+)[., ]+)?(\d[\d/.年月日 -]*?)(?:[, (]+(\p{L}+)\)?)?$/u.exec(text) ?? [];
  const numeric = digits && numericDate(digits);
  if (!numeric) return wordedDay(text);
  const name = before || after;
  if (name === "") return numeric;
  return isWeekday(name)
    ? { ...numeric, weekday: name.length > 2 ? englishIndex("weekday", name) : undefined }
    : undefined;
}

function numericDate(text: string): Extract<Day, { type: "date" | "either" }> | undefined {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return { type: "date", year: Number(iso[1]), month: Number(iso[2]) - 1, day: Number(iso[3]) };
  const [, first, mark, second, written] = YEAR_LAST.exec(text) ?? [];
  // "2-4" is a range, and "4.6" a number.
  if (!first || (!written && mark !== "/" && !text.endsWith("."))) return undefined;
  const year = written ? fullYear(written) : undefined;
  // Wherever dates are written with points, the day comes first.
  return mark === "."
    ? { type: "date", year, month: Number(second) - 1, day: Number(first) }
    : { type: "either", year, first: Number(first), second: Number(second) };
}

function wordedDay(text: string): Day | undefined {
  const words = (text.replace("-feira", "").match(/\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  const numbers: string[] = text.match(/\d+/g) ?? [];
  if (numbers.length === 0) {
    const weekday = words.length === 1 ? weekdayNamed(words[0]) : undefined;
    return weekday === undefined ? undefined : { type: "weekday", weekday };
  }
  if (words.length === 0 || words.length > 2 || numbers.length > 2 || text.includes(":")) return undefined;
  // The weekday comes first, and in "mar. 30 mars" it looks like a month too.
  const at = words.findLastIndex((word) => monthNamed(word) !== undefined);
  const other = words.find((_, k) => k !== at);
  const [day, year] = numbers[0].length === 4 ? [numbers[1], numbers[0]] : numbers;
  if (at < 0 || day === undefined || day.length > 2 || (year && year.length % 2 === 1)) return undefined;
  if (other && !isWeekday(other)) return undefined;
  return {
    type: "date",
    year: year ? fullYear(year) : undefined,
    month: monthNamed(words[at]) as number,
    day: Number(day),
    weekday: other && other.length > 2 ? englishIndex("weekday", other) : undefined,
  };
}

function fullYear(digits: string): number {
  return Number(digits) + (digits.length === 2 ? 2000 : 0);
}
