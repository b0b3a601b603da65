import { dateOf, dayOf } from "@evenhand/core/internal";
import { DAY, dayText as momentDay } from "../view/times.js";

/** The day of a date that is known to be valid. */
export function dayAt(date: string): number {
  return dayOf(date) as number;
}

/** `Mon`. */
export function weekdayText(day: number): string {
  return momentDay(day * DAY, { clock: "date" }).slice(0, 3);
}

/** `4 Jan`. */
export function dayText(day: number): string {
  return momentDay(day * DAY, { clock: "date" }).slice(4);
}

/** `4 Jan to 28 Feb 2027`, or one day alone. */
export function stretchText(first: number, last: number): string {
  const [from, to] = [first, last].map((day) => dateOf(day).slice(0, 4));
  const end = `${dayText(last)} ${to}`;
  return first === last ? end : `${dayText(first)}${from === to ? "" : ` ${from}`} to ${end}`;
}
