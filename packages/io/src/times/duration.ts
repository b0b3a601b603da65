import { type Fraction, fraction } from "@evenhand/core/internal";
import { readNumber } from "../ratings/numbers.js";
import { folded } from "../text.js";

const CLOCK = /^(\d{1,5}):([0-5]\d)(?::([0-5]\d))?(?: ?h)?$/;
const NUMBER = String.raw`(\d{1,9}(?:[.,]\d{1,20}|(?: \d{1,3})?/\d{1,3}| ?[¼½¾])?|[¼½¾])`;
const WITH_UNITS = new RegExp(
  String.raw`^(?:${NUMBER} ?(?:d|days?),? ?)?(?:${NUMBER} ?(?:h|hrs?|hours?|std|stunden?),? ?)?(?:${NUMBER} ?(m|mins?|minutes?|minuten)?)?\.?$`,
);

/** The minutes in `90 min`, `1.5 hours`, `1h30`, `2 days` or `1:30`. A bare number says no unit, and is none. */
export function minutesIn(text: string): Fraction | undefined {
  if (text.length > 60) return undefined;
  const typed = folded(text);
  const clock = CLOCK.exec(typed);
  if (clock) {
    const [hours, minutes, seconds] = clock.slice(1).map((digits) => BigInt(digits ?? 0));
    return fraction(3600n * hours + 60n * minutes + seconds, 60n);
  }
  const [, days, hours, minutes, unit] = WITH_UNITS.exec(typed) ?? [];
  if (!hours && !unit && (!days || minutes)) return undefined;
  const [d, h, m] = [days, hours, minutes].map((part = "0") =>
    readNumber(part, part.includes(",") ? "," : ".", () => "A duration"),
  );
  return d && h && m && d.mul(1440).add(h.mul(60)).add(m);
}
