import type { AssignmentInput, Period } from "../allocations/allocation.js";
import type { ExactRule } from "../rules/rule.js";
import type { Absence } from "./dates.js";
import type { Edition } from "./edition.js";
import type { Excuse } from "./evidence.js";
import { outcome } from "./outcome.js";
import type { Numeric } from "./ratings.js";
import type { ReadOptions } from "./read-options.js";
import type { Result, Status } from "./result.js";

/** When something falls due. Dates are written `2027-01-04`, and have no time zone. */
export interface Dated {
  /** From 1. A week is seven days from the rota's start, whichever weekday that is. */
  week: number;
  date: string;
  /** Present when it may be done on any day up to this one. */
  until?: string;
  item: string;
}

/** One person's place in one copy of a chore. */
export interface Duty extends Dated {
  agent: string;
  /** In a roster, for a shift with times: local, like `2027-01-04T22:00`. */
  start?: string;
  end?: string;
}

/** What someone asks of one day. */
export interface ShiftRequest {
  agent: string;
  date: string;
  /** Left out for the whole day. */
  item?: string;
  /** Her rating on that day; or that she cannot, must, or would rather be off. */
  rating: Numeric | "x" | "must" | "off";
}

/** A duty that changed hands by agreement. `agent` has it now. */
export interface Swap extends Duty {
  /** Whom it was planned for. */
  was: string;
}

/** What was done earlier, and who was there for it. */
export interface PastDuties extends Period {
  /** `last` is the date on which that person last did that chore, and `dates` are all that are known, in order. */
  assignments: readonly (AssignmentInput & { last?: string; dates?: readonly string[] })[];
  agents?: readonly string[];
}

/** The duties for which the same people are there. */
export interface RotaPart {
  people: string[];
  /** Present when weekly rules made it necessary to plan each kind of week apart: the weeks of this part. */
  weeks?: number[];
  /** How often each of them does each chore, with the checked properties of those counts. */
  result: Result;
}

/** Who does what on which date. */
export interface Rota {
  format: "evenhand-rota/1";
  start: string;
  weeks: number;
  /** Duties before this date were kept from an earlier rota. They count as past work, and belong to no part. */
  from?: string;
  /** How often it has been planned again. Calendars take the events of a higher revision for updates. */
  revision?: number;
  edition?: Edition;
  people: string[];
  away?: Absence[];
  /** Those who came after the start. `away` also has each of them, up to the day before. */
  joined?: { agent: string; date: string }[];
  requests?: ShiftRequest[];
  /** The chores that are taken in turns. */
  turns?: string[];
  /** When each chore that skips days or weeks is first due. Its rhythm goes on from there. */
  firstDue?: { item: string; date: string }[];
  /** Present in a roster: all that falls due, in the order of its part's items. */
  shifts?: Dated[];
  /** By date, then in the table's order of chores. */
  duties: Duty[];
  /** Those of the duties that changed hands. Planning again leaves them, and efficiency is judged with them fixed. */
  swaps?: Swap[];
  /** In a roster that was planned again: the later duties that were left as they were. Efficiency is judged with them fixed. */
  stayed?: Duty[];
  /** Places that stay empty, because too few of those who are there may take them, or in a roster for any rule. */
  unfilled?: (Dated & { count: number })[];
  /** Duties of the earlier rota that this one does not have. */
  withdrawn?: Duty[];
  /** Each has the earlier ones as past work. A roster has one, whose items are its dated shifts. */
  parts: RotaPart[];
  /** Each person's whole load, had there been no turns. It informs, and is not checked. */
  withoutTurns?: { name: string; value: string }[];
  /** The past work that was counted, as far as it matches the table. */
  history?: PastDuties[];
  input?: ReadOptions;
  notes?: string[];
  /** After `verifyRota`: what is wrong with the duties, each as a sentence. */
  faults?: string[];
}

/** A rota that is yet to be judged, such as one from a sheet. It may leave out its parts, or their results. */
export interface RotaDraft extends Omit<Rota, "parts"> {
  parts?: (Omit<RotaPart, "result"> & { result?: Result })[];
}

/** The hidden sheet of a rota's workbook, whose first column is the rota's JSON in pieces. */
export const RECORD_SHEET = "evenhand";

/** The names that a part's result gives its rules. They are part of the format, and no code reads them. */
export const ROTA_RULES = {
  even: "even weeks",
  turns: (item: string): string => `turns at ${item}`,
  weekly({ name, items, min = "0", max }: ExactRule): string {
    const range =
      min === max
        ? `exactly ${min}`
        : !max
          ? `at least ${min}`
          : min === "0"
            ? `at most ${max}`
            : `${min} to ${max}`;
    return `${range}${items ? ` of ${name ?? items.join(", ")}` : ""} a week`;
  },
};

/**
 * Whether a rota has no fault and no empty place, and each part meets its guarantee: the command's exit codes 0, 1 and
 * 3. One whose duties were all kept from another is undecided. A swap excuses no envy.
 */
export function rotaOutcome({ faults, unfilled, parts, duties }: Rota): Status {
  const deciding = decidingParts(parts);
  const statuses = parts.map(({ result }, p) => {
    if (!deciding.includes(parts[p])) return outcome({ ...result, guarantee: "po" });
    return envyBySwaps(result).length > 0 ? "fails" : outcome(result);
  });
  if (faults?.length || unfilled?.length || statuses.includes("fails")) return "fails";
  return statuses.includes("undecided") || (parts.length === 0 && duties.length > 0) ? "undecided" : "holds";
}

/**
 * The parts in which some two people are compared for the last time. A later part compares them again, over all that
 * came before, if it gives both a duty: whoever has none in a part envies nobody there.
 */
export function decidingParts(parts: readonly RotaPart[]): RotaPart[] {
  const busy = parts.map(({ result }) => new Set(result.assignments.map(({ agent }) => agent)));
  return parts.filter(
    ({ people }, p) => !busy.slice(p + 1).some((later) => people.every((name) => later.has(name))),
  );
}

/** The pairs of a part that are EF1 only if what was swapped is left out. */
export function envyBySwaps({ properties, rules = [] }: Result): Excuse[] {
  return (properties.ef1.excused ?? []).filter((excuse) =>
    excuse.rules.some((rule) => rules[rule]?.origin === "kept"),
  );
}
