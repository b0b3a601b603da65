import { InputError, isEvenhandError, type Terms } from "@evenhand/core";
import {
  type Fraction,
  flagFor,
  messageOf,
  offsetsOf,
  quote,
  quoted,
  refuse,
  say,
  sentence,
  statedValue,
  TERMS,
  type Text,
} from "@evenhand/core/internal";
import type { Fact } from "../facts/fact.js";
import type { Reading } from "../reading.js";
import { askFor, type Remedy } from "../refusal.js";
import { isBlank, tidy } from "../text.js";
import { readMoment, readSpan } from "../times/moment.js";
import { isDays, TWO_CLOCKS, timedName } from "../times/named.js";
import { settleTimes, type TimeCell, type TimeSettings } from "../times/spans.js";
import type { FactSheet } from "./fact-sheet.js";
import { readHours } from "./units.js";

/** When the items take place or fall due, and how long they take. */
export function readSchedule(sheet: FactSheet): Pick<Terms, "hours" | "times" | "every" | "about"> {
  const [inHours, inMinutes] = (["hours", "minutes"] as const).map((topic) => {
    const fact = sheet.get(topic);
    const read = (text: string): Fraction | undefined =>
      readHours(text, sheet.number(text), topic === "hours" ? 1 : 60);
    return fact && sheet.each(fact, read, `Give a number of ${topic}, or a length like 1:30 or 90 min.`);
  });
  const hours =
    inHours && inMinutes
      ? inHours.map((h, k) => (h ? h.add(inMinutes[k] ?? 0) : inMinutes[k]))
      : (inHours ?? inMinutes);
  const settings = settingsOf(sheet.reading);
  const stated = statedTimes(sheet, hours, settings);
  const { times, about } = stated ? { times: stated, about: undefined } : namedTimes(sheet, settings);
  // A day that gives no times still tells a rota when the item is due.
  const due = [sheet.get("every"), times ? undefined : sheet.get("day")].flatMap((fact) => fact ?? []);
  const dueText = (item: number): string =>
    due
      .map(({ texts }) => tidy(texts[item] ?? ""))
      .filter(Boolean)
      .join(" on ");
  return {
    ...(due.length > 0 && { every: sheet.ratings.items.map((_, item) => dueText(item)) }),
    ...(hours && { hours: hours.map((length) => length?.toFraction() ?? null) }),
    ...(times?.some(Boolean) && { times, about }),
  };
}

function settingsOf({ options, notes, used, version }: Reading): TimeSettings {
  return {
    dates() {
      used.add("dates");
      return options.dates;
    },
    zone: options.zone === undefined ? undefined : offsetsOf(tidy(String(options.zone))),
    keepsOffsets: () => version.isSecond(),
    say: (note) => notes.say(note),
  };
}

function timeRefusal(problem: Text, code?: "ambiguous", remedies?: Remedy[]): InputError {
  return remedies
    ? askFor("ambiguous", problem, remedies, " Or add one of these:")
    : new InputError(code ?? "bad-value", problem);
}

function statedTimes(
  sheet: FactSheet,
  hours: readonly (Fraction | undefined)[] | undefined,
  settings: TimeSettings,
): Terms["times"] {
  const { notes, options } = sheet.reading;
  const [day, end] = [sheet.get("day"), sheet.get("end")];
  const start = sheet.get("start") ?? sheet.get("time");
  if (!start && !end) {
    if (!day) return undefined;
    // Two chores on one day do not clash, but duties that are to be kept apart take their whole days.
    const hasClocks = day.texts.some((text) => readSpan(text) || readMoment(text)?.clock?.isLoose === false);
    if (!hasClocks && options.rest === undefined) {
      notes.say(
        say`${quoted(day.heading)} gives no times, so one person may have several items on a day. In solve, ${flagFor("rest", 0)} forbids that.`,
      );
      return undefined;
    }
  }
  const cell = (fact: Fact | undefined, item: number): TimeCell | undefined =>
    fact && {
      text: fact.texts[item] ?? "",
      refusal: (problem, ...rest) =>
        timeRefusal(messageOf(sheet.refusal(fact, item, `, which ${problem}`)), ...rest),
    };
  const written = sheet.ratings.items.map((_, k) => ({
    day: cell(day, k),
    start: cell(start, k),
    end: cell(end, k),
    hours: hours?.[k],
  }));
  const bare =
    start && written.findIndex((item) => isBlank(item.start?.text ?? "") && !isBlank(item.day?.text ?? ""));
  if (bare !== undefined && bare >= 0)
    notes.say(
      `An item with a day and no start, like ${quote(sheet.ratings.items[bare])}, takes the whole day.`,
    );
  return settleTimes(written, settings);
}

/** The times that items are named by: a poll's slots, a table's headings, the rows of a form's grid. */
function namedTimes(sheet: FactSheet, settings: TimeSettings): Pick<Terms, "times" | "about"> {
  const { items, areSlots, about } = sheet.ratings;
  const { notes, summary, version, options } = sheet.reading;
  if (summary.layout === "JSON") return {};
  const needsDays = countsDays(sheet);
  const parts = items.map((name) => {
    const isWhole = (areSlots && readSpan(name)) || ((areSlots || needsDays) && isDays(name));
    return isWhole ? { span: name, stem: "" } : timedName(name);
  });
  const untimed = items.filter((_, k) => !parts[k]);
  const unread = untimed.find((name) => TWO_CLOCKS.test(name));
  if (unread)
    notes.say(
      `The times in ${quote(unread)} were not read, so it overlaps nothing. Write them like Fri 18:00-22:00.`,
    );
  if (untimed.length === items.length || !version.isSecond()) return {};
  if (options.lexicographic) {
    notes.say("Only each person's order counts, so one person may get items that overlap.");
    return {};
  }

  let isAsked = false;
  const written = parts.map((part, k) => {
    const refusal: TimeCell["refusal"] = (problem, code, remedies) => {
      isAsked = remedies !== undefined;
      return timeRefusal(say`${isAsked ? "The" : "the"} slot ${quoted(items[k])} ${problem}`, code, remedies);
    };
    return part ? { start: { text: part.span, refusal } } : {};
  });
  if (untimed.length > 0 && !unread)
    notes.say(`A slot with no start and end, like ${quote(untimed[0])}, overlaps no other.`);
  try {
    const stems = parts.flatMap((part, k) => (part ? [[items[k], part.stem]] : []));
    const named = areSlots ? undefined : { stems: { ...about?.stems, ...Object.fromEntries(stems) } };
    return { times: settleTimes(written, settings), about: named };
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    if (!isAsked) {
      notes.say(`One person may get slots that overlap, because ${error.message}`);
      return {};
    }
    const mayMatter = needsDays || parts.some((part) => part && readSpan(part.span)?.[1].day);
    const times = mayMatter
      ? undefined
      : byNumberedDays(settleTimes(written, { ...settings, dates: () => "day-first" }));
    if (!times) throw error;
    notes.say(
      say`The days were numbered, since the dates may have the day or the month first. That changes no overlap; ${flagFor("dates")} says which.`,
    );
    return { times, about: { slots: undefined } };
  }
}

/** Whether some rule may depend on how far apart the days are. */
function countsDays({ reading: { options }, facts }: FactSheet): boolean {
  return (
    TERMS.some((term) => term.needs === "times" && statedValue(options, term) !== undefined) ||
    [options.min, options.max].some((limit) => /\p{L}/u.test(String(limit ?? ""))) ||
    facts.some(({ scope }) => scope !== undefined)
  );
}

/** The same times on numbered days, if each lies within its day, so that the order of day and month changes no overlap. */
function byNumberedDays(times: NonNullable<Terms["times"]>): Terms["times"] {
  const days = new Map<string, number>();
  const numbered = times.map((pair) => {
    if (!pair) return null;
    const [day, from, to] = [pair[0].slice(0, -5), ...pair.map((time) => time.slice(-5))];
    const isWithin = /[T ]$/.test(day) && (pair[1].startsWith(day) || to === "00:00");
    days.set(day, days.get(day) ?? days.size + 1);
    return isWithin ? ([`day ${days.get(day)} ${from}`, to] as const) : undefined;
  });
  return numbered.includes(undefined) ? undefined : (numbered as Terms["times"]);
}

/** Refuses a limit on hours, which `source` names, unless every item has them. `lacksHours` is by item. */
export function requireHours(
  sheet: FactSheet,
  lacksHours: readonly boolean[] | undefined,
  source: Text,
  fact?: Fact,
): void {
  const item = lacksHours ? lacksHours.indexOf(true) : 0;
  if (item < 0) return;
  const place = fact?.place ? say` (from ${fact.place(0)} on)` : "";
  const problem = lacksHours ? `${quote(sheet.ratings.items[item])} has none` : "the table has none";
  throw refuse.badTable`${sentence(source)}${place} needs each item's hours, but ${problem}. Give them under the heading "hours", or give a "start" and an "end".`;
}
