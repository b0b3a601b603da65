import { isZoneName } from "../model/offsets.js";
import type { TermDefinition } from "./definition.js";
import type { TimesTerm } from "./times.js";

export interface ZoneTerm {
  /** The time zone of the table's dates, like `"Europe/London"`. Hours and rest then follow its clock changes. */
  zone?: string;
}

export const zone: TermDefinition<ZoneTerm & TimesTerm> = {
  name: "zone",
  form: { isSure: isZoneName, isLike: isZoneName, words: 'a time zone like "Europe/London"' },
  unit: "text",
  flag: {
    group: "rules",
    value: "name",
    help: "count hours and rest across clock changes, like Europe/London",
  },
  control: { group: "times", label: "Time zone", example: "Europe/London" },
  needs: "times",
  words: {
    name: () => "the time zone",
    summary(_, __, { zone, times = [] }) {
      const written = times.flatMap((pair) => pair ?? []);
      if (zone === undefined)
        return (
          written.some((time) => /[z+]|:\d\d-/i.test(time)) &&
          "Times are shown as written, and compared by their offsets."
        );
      return written.some((time) => /\d{4}-/.test(time))
        ? `Times are those of ${zone}.`
        : `The times have no full dates, so no clock change of ${zone} is counted.`;
    },
  },
};
