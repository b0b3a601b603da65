import ICAL from "ical.js";

/** The events of an .ics file, as ical.js reads them. */
export function eventsIn(text) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent").map((part) => {
    const { uid, sequence, summary, description, startDate, endDate } = new ICAL.Event(part);
    return {
      uid,
      sequence,
      stamp: part.getFirstPropertyValue("dtstamp").toUnixTime(),
      isCancelled: part.getFirstPropertyValue("status") === "CANCELLED",
      text: [startDate, endDate, summary, description].filter(Boolean).join(" | "),
    };
  });
}

export const uidsIn = (text) => eventsIn(text).map(({ uid }) => uid);

/**
 * What a calendar shows after it has imported these files. As in RFC 5546, 2.1.5, an event replaces the one with its
 * UID only if its SEQUENCE is higher, or is the same and its DTSTAMP later. What a file does not name stays.
 */
export function shownAfter(...files) {
  const held = new Map();
  for (const event of files.flatMap(eventsIn)) {
    const old = held.get(event.uid);
    if (!old || (event.sequence - old.sequence || event.stamp - old.stamp) > 0) held.set(event.uid, event);
  }
  return [...held.values()].flatMap(({ isCancelled, text }) => (isCancelled ? [] : text)).sort();
}
