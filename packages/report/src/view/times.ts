import {
  groupedBy,
  indexOfNames,
  isWholeDays,
  type Layout,
  MONTHS,
  momentText,
  type Span,
} from "@evenhand/core/internal";

/** In minutes. */
export const DAY = 24 * 60;
const WEEKDAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

type Clock = Pick<Layout, "clock" | "cycle" | "firstDay"> & Partial<Pick<Layout, "quantities">>;

/** `18:00`, whatever the day. */
export function clockText(minutes: number): string {
  return momentText(minutes, { clock: "date" }).slice(11);
}

/** The day of a moment: `Fri 4 Jun`, `Fri`, `day 2`, or nothing for times that have no day. */
export function dayText(minutes: number, timing: Clock): string {
  if (timing.clock !== "date") return momentText(minutes, timing).slice(0, -5).trim();
  const date = new Date(minutes * 60_000);
  return `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
}

/** `Fri 4 Jun 18:00`. */
export function whenText(minutes: number, timing: Clock): string {
  return `${dayText(minutes, timing)} ${clockText(minutes)}`.trim();
}

/** A span, for a reader who knows the day on which it starts: `22:00–02:00`, `all day`, `18:00 to Mon 08:00`. */
export function spanText(span: Span, timing: Clock): string {
  const { start, end } = span;
  if (isWholeDays(span)) return end - start === DAY ? "all day" : `through ${dayText(end - DAY, timing)}`;
  if (end - start < DAY) return `${clockText(start)}–${clockText(end)}`;
  return `${clockText(start)} to ${whenText(end, timing)}`;
}

/** Compares items by their times. Those without any come last. */
export function inOrderOfTime({ spans }: Layout): (a: number, b: number) => number {
  return (a, b) => {
    const [first, second] = [spans?.[a], spans?.[b]];
    if (!first || !second) return Number(!first) - Number(!second);
    return first.start - second.start || first.end - second.end;
  };
}

/** What to call an item beside its time: its name, less whatever only repeats that time. A poll's slot has none. */
export function nameBesideTime(item: number, { about, items, spans }: Named): string {
  const [name, stem] = [items[item], about?.stems?.[items[item]]];
  if (!spans?.[item]) return name;
  return about?.slots ? "" : typeof stem === "string" ? stem : name;
}

/** An item in a sentence. One whose name has its time has that in the words of the timetable. */
export function itemLabel(name: string, layout: Named): string {
  const item = indexOfNames(layout.items).get(name) as number;
  const [span, stem] = [layout.spans?.[item], nameBesideTime(item, layout)];
  if (!span || stem === name) return name;
  const isOneDay = isWholeDays(span) && span.end - span.start === DAY;
  const when = isOneDay && stem ? dayText(span.start, layout) : timeText(span, layout);
  return stem ? `${stem} (${when})` : when;
}

/** Several items in a sentence. A name that was told apart by dates is said once for all of it, or all of a stretch: `every night`. */
export function itemLabels(names: readonly string[], layout: Named): string[] {
  const stems = layout.about?.stems;
  if (!stems || names.length < 2) return names.map((name) => itemLabel(name, layout));
  const stemOf = (name: string): string => (Object.hasOwn(stems, name) ? stems[name] : name);
  const due = groupedBy(dueItems(layout), stemOf);
  return [...groupedBy(names, stemOf)].flatMap(([stem, own]) => {
    const all = due.get(stem) ?? [];
    if (own.length > 1 && own.length === all.length) return `every ${stem}`;
    const days = own.map((name) => startDay(name, layout));
    const [first, last] = [Math.min(...days), Math.max(...days)];
    const between = all.filter((name) => first <= startDay(name, layout) && startDay(name, layout) <= last);
    return own.length > 2 && first < last && between.length === own.length
      ? `every ${stem} from ${dayText(first * DAY, layout)} to ${dayText(last * DAY, layout)}`
      : own.map((name) => itemLabel(name, layout));
  });
}

/** The date, if some items are just those that start on it. */
export function dateOfAll(names: readonly string[], layout: Named): string | undefined {
  if (layout.clock !== "date" || names.length < 2) return undefined;
  const day = startDay(names[0], layout);
  const isOnIt = (name: string): boolean => startDay(name, layout) === day;
  return names.every(isOnIt) && dueItems(layout).filter(isOnIt).length === names.length
    ? dayText(day * DAY, layout)
    : undefined;
}

function dueItems({ items, quantities }: Named): string[] {
  return items.filter((_, item) => quantities?.[item] !== 0);
}

/** NaN for an item with no times. */
function startDay(name: string, { items, spans }: Named): number {
  return Math.floor((spans?.[indexOfNames(items).get(name) as number]?.start ?? Number.NaN) / DAY);
}

/** `Fri 4 Jun 18:00–22:00`. */
export function timeText(span: Span, timing: Clock): string {
  return `${dayText(span.start, timing)} ${spanText(span, timing)}`.trim();
}

/** What it takes to name a table's agents and items. */
export type Named = Pick<
  Layout,
  "n" | "m" | "agents" | "items" | "about" | "spans" | "clock" | "cycle" | "firstDay"
> &
  Partial<Pick<Layout, "quantities">>;
