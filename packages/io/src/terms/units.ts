import type { Fraction, Unit } from "@evenhand/core/internal";
import { tidy, wordOf } from "../text.js";
import { minutesIn } from "../times/duration.js";

/** Reads one kind of text, as exact text. `number` is the text as the file's numbers are read, if it is one. */
export interface UnitReader {
  read(text: string, number: Fraction | undefined): string | undefined;
  /** What would do, as a sentence. */
  remedy: string;
}

/** The hours in a duration, or in `number` if the text is a bare one. */
export function readHours(text: string, number: Fraction | undefined, perHour = 1): Fraction | undefined {
  return number ? (number.gte(0) ? number.div(perHour) : undefined) : minutesIn(text)?.div(60);
}

function numbers(remedy: string, isValid: (number: Fraction, text: string) => boolean): UnitReader {
  return {
    remedy,
    read(text, number) {
      if (!number || number.lt(0) || !isValid(number, text)) return undefined;
      // The quotient of a long decimal has twice its digits, which might pass the limit.
      return number.d > 10n ** 40n && /^[\d.e-]+$/.test(wordOf(text)) ? wordOf(text) : number.toFraction();
    },
  };
}

export const POSITIVE = numbers("Give a number above 0, or leave that person out.", (number) => number.gt(0));

export const UNITS: Record<Exclude<Unit, "switch">, UnitReader> = {
  count: numbers("Give a whole number from 0 up.", ({ d }) => d === 1n),
  number: numbers("Give a number from 0 up.", () => true),
  money: numbers("Give a sum from 0 up, like 1200.", () => true),
  part: numbers("Give a percentage, like 10%.", (part, text) => part.lt(1) || text.includes("%")),
  hours: {
    remedy: "Give a length, like 8h, 30min or 2 days.",
    read: (text, number) => readHours(text, number)?.toFraction(),
  },
  text: { remedy: "Give some text.", read: tidy },
};
