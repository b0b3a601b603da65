import type { PastDuties, Result, Rota, RotaDraft, ShiftRequest } from "@evenhand/core";
import {
  dateOf,
  dayOf,
  flagFor,
  grouped,
  HISTORY,
  keys,
  quote,
  quoted,
  ROTA,
  RUN_OPTIONS,
  refuse,
} from "@evenhand/core/internal";
import type { SolveOptions } from "@evenhand/solve";

/** Duties are places: a chore with a crew of two counts twice. */
export const ROTA_LIMITS = Object.freeze({ weeks: 156, duties: 100_000 });

/** A chore on any day on which it is due. `agent` is needed only if several people have it then. */
export interface DutyAt {
  item: string;
  date: string;
  agent?: string;
}

export interface RotaOptions extends SolveOptions {
  /** The first day, like `2027-01-04`. Weeks run from its weekday. Only `keep` can stand in for it. */
  start?: string;
  /** Only `keep` can stand in for it. */
  weeks?: number;
  /** The chores that everyone takes in turn, whoever minds them least; `true` for all. */
  turns?: boolean | readonly string[];
  /** Both days count. Left out, they are the rota's first and last. */
  away?: readonly { agent: string; from?: string; until?: string }[];
  /** What people ask of single days. They make the rota a roster, and replace those of `keep`. */
  requests?: readonly ShiftRequest[];
  /** Earlier rotas, results, or lists of who did what. They count as far as they match the table. */
  history?: readonly (Rota | Result | PastDuties)[];
  /** A rota to plan again from the date `from`. Its earlier duties stay, and so do its absences, turns, swaps and history. */
  keep?: RotaDraft;
  from?: string;
  /** Plans the duties from `from` on anew. By default as few of them change as the guarantee allows. */
  afresh?: boolean;
  /**
   * Duties of `keep` that change hands: each goes `to` someone, or is exchanged `with` another. With no date to plan
   * from, nothing else changes, and the rota is judged as it then is.
   */
  swaps?: readonly (DutyAt & { to?: string; with?: DutyAt })[];
}

export const ROTA_OPTIONS = [
  ...RUN_OPTIONS,
  "timeLimit",
  "locateWasm",
  "start",
  "weeks",
  "turns",
  "from",
  "afresh",
];
export const NESTED_OPTIONS = {
  "away?": [keys("agent from until")],
  "swaps?": [{ ...keys("item date agent to"), "with?": keys("item date agent") }],
  "requests?": [keys("agent date item rating")],
  "history?": HISTORY,
  "keep?": ROTA,
} as const;

/** Beside `keep`, a later `start` is the date to plan from, and `weeks` then counts from there. */
export function datesOf(
  options: RotaOptions,
  keep: RotaDraft | undefined,
): { start: number; weeks: number; from: number } {
  const asked = requireDay(options.start ?? keep?.start, "The start");
  const start = keep ? requireDay(keep.start, "The start") : asked;
  if (options.weeks !== undefined || !keep) requireWeeks(options.weeks);
  const weeks =
    options.weeks === undefined ? (keep as RotaDraft).weeks : options.weeks + Math.ceil((asked - start) / 7);
  if (!keep && options.from !== undefined)
    throw refuse.badOption`There is a date to plan from, but no rota to keep. Give the earlier rota too (${flagFor("keep")}), or a start instead.`;
  if (keep && options.from === undefined && asked === start)
    throw refuse.badOption`There is a rota to keep, but no date to plan it again from. Give that date (${flagFor("from")}).`;
  const from = options.from === undefined ? asked : requireDay(options.from, "The date to plan from");
  const latest = keep ? start + Math.min(7 * keep.weeks, 7 * weeks - 1) : start;
  if (from < start || from > latest)
    throw refuse.badOption`${dateOf(from)} is not in the rota that is kept. Plan from a date between ${dateOf(start)} and ${dateOf(latest)}, or give that rota as history to a new one.`;
  return { start, weeks: requireWeeks(weeks), from };
}

export function requireWeeks(weeks: unknown): number {
  if (!Number.isInteger(weeks) || (weeks as number) < 1)
    throw refuse.badOption`The number of weeks is ${weeks === undefined ? "missing" : quote(weeks)}. Give a whole number from 1 to ${ROTA_LIMITS.weeks}.`;
  if ((weeks as number) <= ROTA_LIMITS.weeks) return weeks as number;
  throw refuse.limit`${grouped(weeks as number)} weeks are past the limit of ${ROTA_LIMITS.weeks}. Plan fewer, and give that rota as history to the next.`;
}

export function requireDay(date: unknown, what: string): number {
  const day = dayOf(date);
  if (day !== undefined && (date as string) < "9990") return day;
  const fault =
    date === undefined
      ? "has no date"
      : `has the date ${quote(date)}, ${/^\d{4}-\d\d-\d\d$/.test(String(date)) ? "which is not in the calendar" : "which is not year-month-day"}`;
  throw refuse.badOption`${what} ${fault}. Write one like 2027-01-04.`;
}

/** The options that bound and steer the work. */
export function solveOptionsOf(options: SolveOptions): SolveOptions {
  const { seed, maxSteps, effort, signal, shouldStop, onProgress, timeLimit, locateWasm } = options;
  for (const [name, value] of Object.entries({ effort, timeLimit })) {
    if (value !== undefined && !(typeof value === "number" && value > 0))
      throw refuse.badOption`The option "${name}" is ${quoted(value)}. Give a number above 0.`;
  }
  return { seed, maxSteps, effort, signal, shouldStop, onProgress, timeLimit, locateWasm };
}
