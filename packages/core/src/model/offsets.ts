import { refuse } from "../support/errors.js";
import { placed, quoted } from "../support/message.js";

const DAY = 24 * 60;
/** `Intl` also takes abbreviations, and by "BST" it means Bangladesh. */
const NAME =
  /^((africa|america|antarctica|arctic|asia|atlantic|australia|europe|indian|pacific|etc|us)\/|utc$)/i;
export const isZoneName = (value: unknown): boolean => typeof value === "string" && NAME.test(value);

/** A zone's offsets from UTC. All is in minutes, and times count from 1970. */
export interface ZoneOffsets {
  atInstant(utc: number): number;
  /** As in RFC 5545, 3.3.5: a time that comes twice is the first, and one that is skipped has the offset before. */
  onClock(local: number): number;
}

export function offsetsOf(zone: string): ZoneOffsets {
  const format = formatIn(zone);
  const atInstant = (utc: number): number => minutesOfOffset(format.format(utc * 60_000).split("GMT")[1]);
  return {
    atInstant,
    onClock(local) {
      const [before, after] = [atInstant(local - DAY), atInstant(local + DAY)];
      const fits = (offset: number): boolean => atInstant(local - offset) === offset;
      return before === after || fits(before) || !fits(after) ? before : after;
    },
  };
}

/** Of `+01:00`, `-0530`, `+2` or `Z`. */
export function minutesOfOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([-+−])(\d\d?):?(\d\d)?/.exec(text) ?? [];
  return (!sign || sign === "+" ? 1 : -1) * (60 * Number(hours) + Number(minutes));
}

function formatIn(timeZone: string): Intl.DateTimeFormat {
  try {
    if (isZoneName(timeZone)) return new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw refuse.badValue`${placed({ field: "zone" }, "The time zone")} ${quoted(timeZone)} is not known. Name a region and a city, like Europe/London or America/New_York.`;
}
