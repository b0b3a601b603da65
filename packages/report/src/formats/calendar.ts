import type { Edition } from "@evenhand/core";
import { type CalendarEvent, hashOf, offsetsOf, printable, type Span } from "@evenhand/core/internal";

interface Calendar {
  name: string;
  /** Only this person's events. */
  person?: string;
  /** What an event is known by in an edition with no id. Stored answers depend on it. */
  storedKey(item: string, date: string): string[];
  /** That of the events' local times. */
  zone?: string;
  /** When an event that is not lost takes place in UTC, if its offsets say so. */
  elapsed?(event: CalendarEvent): Span | undefined;
  wording(event: CalendarEvent): { summary: string; description?: string };
}

const [MINUTE, DAY] = [60_000, 24 * 60];
/** The format demands a time of writing. One that is counted from here lets the same events give the same bytes. */
const EPOCH = Date.UTC(2000, 0, 1);

/** Everyone whom some edition had in an event, also those who have left. */
export function peopleIn({ events = [], lost = [] }: Edition): string[] {
  return [...events, ...lost].flatMap(({ people }) => people);
}

/**
 * Writes an edition as an .ics file, with what is lost as cancelled. A person's events have ids of their own, so that
 * cancelling hers leaves everyone's alone. Times with a zone or offsets are written in UTC. Others float, so 18:00
 * shows as 18:00 wherever the file is made or opened. The library is loaded on first use.
 */
export async function calendarOf(
  { id, revision = 0, events = [], lost = [] }: Edition,
  { name, person, storedKey, zone, elapsed, wording }: Calendar,
): Promise<string> {
  const { ICalCalendar, ICalEventStatus } = await import("ical-generator");
  const calendar = new ICalCalendar({
    // The library escapes every text but this one.
    name: printable(name).replace(/[\\;,]/g, "\\$&"),
    prodId: { company: "Evenhand", product: "Evenhand" },
  });
  const offsets = zone === undefined ? undefined : offsetsOf(zone);
  const written = new Set<string>();
  for (const [k, event] of [...events, ...lost].entries()) {
    const { item, start, end = start, people } = event;
    if (person !== undefined && !people.includes(person)) continue;
    const uid = hashOf(id ? [id, item, start.slice(0, 10), person] : storedKey(item, start.slice(0, 10)));
    if (written.has(uid)) continue;
    written.add(uid);
    const [isLost, allDay] = [k >= events.length, !start.includes("T")];
    const { summary, description } = isLost ? { summary: `Cancelled: ${item}` } : wording(event);
    // Given no zone, the library writes a Date's UTC fields.
    const utc = (text: string): number => {
      const local = Date.parse(text.includes("T") ? `${text}Z` : `${text}T00:00Z`) / MINUTE;
      return local - ((!allDay && offsets?.onClock(local)) || 0);
    };
    const known = allDay || isLost ? undefined : elapsed?.(event);
    const span = known ?? { start: utc(start), end: utc(end) + (allDay ? DAY : 0) };
    calendar.createEvent({
      id: `${uid}@evenhand`,
      // Where files share an id, as a stored rota's do, the event outranks its cancellation for one person.
      stamp: new Date(EPOCH + 1000 * (2 * revision - Number(isLost))),
      sequence: revision,
      status: isLost ? ICalEventStatus.CANCELLED : undefined,
      allDay,
      floating: !allDay && !known && !offsets,
      start: new Date(span.start * MINUTE),
      end: new Date(span.end * MINUTE),
      summary: printable(summary),
      description: description?.split("\n").map(printable).join("\n"),
    });
  }
  return `${calendar.toString()}\r\n`;
}
