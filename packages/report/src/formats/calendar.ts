import { printable } from "@evenhand/core/internal";

export interface CalendarEvent {
  /** What makes it the same event in a later file. No two events of a calendar may have the same. */
  key: readonly string[];
  summary: string;
  description?: string;
  /** Some calendars replace an event only by one with a higher revision. 0 by default. */
  revision?: number;
  /** A date, `2027-01-04`, for whole days; or a local time, `2027-01-04T18:00`. */
  start: string;
  /** In the form of `start`. For whole days it is the last of them. */
  end: string;
}

const DAY = 86_400_000;
/** The format demands a time of writing. A fixed one lets the same events give the same bytes. */
const STAMP = new Date(Date.UTC(2000, 0, 1));

/**
 * Writes an .ics file. Times have no zone, so 18:00 shows as 18:00 wherever the file is made or opened.
 * The library is loaded on first use.
 */
export async function calendarOf(name: string, events: readonly CalendarEvent[]): Promise<string> {
  const { ICalCalendar } = await import("ical-generator");
  const calendar = new ICalCalendar({
    // The library escapes every text but this one.
    name: printable(name).replace(/[\\;,]/g, "\\$&"),
    prodId: { company: "Evenhand", product: "Evenhand" },
  });
  for (const { key, summary, description, revision = 0, start, end } of events) {
    const allDay = !start.includes("T");
    // Given no zone, the library writes a Date's UTC fields.
    const utc = (text: string): number => Date.parse(allDay ? `${text}T00:00Z` : `${text}Z`);
    calendar.createEvent({
      id: `${hashOf(JSON.stringify(key))}@evenhand`,
      stamp: STAMP,
      sequence: revision,
      allDay,
      floating: !allDay,
      start: new Date(utc(start)),
      end: new Date(utc(end) + (allDay ? DAY : 0)),
      summary: printable(summary),
      description: description?.split("\n").map(printable).join("\n"),
    });
  }
  return `${calendar.toString()}\r\n`;
}

/** The 64-bit FNV-1a hash of the text's code points. Calendars know events by it, so it must never change. */
function hashOf(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const char of text) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(char.codePointAt(0) as number)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, "0");
}
