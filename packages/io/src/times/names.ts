/** The languages whose names of months and weekdays are known. No short form means two months among them. */
const LANGUAGES = "de fr es it pt nl sv nb da fi pl cs ru tr".split(" ");

export const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

const ENGLISH = {
  month: "january february march april may june july august september october november december".split(" "),
  weekday: "monday tuesday wednesday thursday friday saturday sunday".split(" "),
};

type CalendarUnit = keyof typeof ENGLISH;

const foreign: Partial<Record<CalendarUnit, string[][]>> = {};

/** The month that a word names or begins, from 0. */
export function monthNamed(word: string): number | undefined {
  return word.length < 3
    ? undefined
    : (englishIndex("month", word) ?? soleIndex(foreignNames("month"), word));
}

/** The weekday that a word names or begins, from 0 for Monday. */
export function weekdayNamed(word: string): number | undefined {
  return englishIndex("weekday", word) ?? soleIndex(foreignNames("weekday"), word);
}

/** Whether a word begins the name of some weekday, even if of different ones in different languages. */
export function isWeekday(word: string): boolean {
  return (
    englishIndex("weekday", word) !== undefined ||
    /^[月火水木金土日](曜日?)?$/.test(word) ||
    (word.length > 1 && foreignNames("weekday").some((names) => names.some((name) => name.startsWith(word))))
  );
}

export function englishIndex(unit: CalendarUnit, word: string): number | undefined {
  const stem = unit === "weekday" ? word.replace(/(day|^wed)s$/, "$1") : word;
  return soleIndex([ENGLISH[unit]], stem);
}

/** `Intl` is slow to load, so it is asked only once a word is not English. */
function foreignNames(unit: CalendarUnit): string[][] {
  foreign[unit] ??= LANGUAGES.flatMap((language) => namesIn(language, unit));
  return foreign[unit];
}

/** Each name alone, as it is inflected in a date, and short, like the Dutch "mrt". 1 January 2024 was a Monday. */
function namesIn(language: string, unit: CalendarUnit): string[][] {
  return [{}, { day: "numeric" } as const, { [unit]: "short" }].map((beside) => {
    const format = new Intl.DateTimeFormat(language, { [unit]: "long", ...beside, timeZone: "UTC" });
    return ENGLISH[unit].map((_, k) => {
      const date = unit === "month" ? Date.UTC(2024, k, 1) : Date.UTC(2024, 0, k + 1);
      const part = format.formatToParts(date).find(({ type }) => type === unit);
      return part?.value.toLowerCase() ?? "";
    });
  });
}

/** The one position at which any of the lists has a name that starts with `word`. */
function soleIndex(lists: readonly string[][], word: string): number | undefined {
  if (word.length < 2) return undefined;
  const found = new Set(
    lists.flatMap((names) => names.flatMap((name, k) => (name.startsWith(word) ? k : []))),
  );
  return found.size === 1 ? [...found][0] : undefined;
}
