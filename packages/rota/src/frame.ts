import type { Absence, Instance, Rota, RotaDraft } from "@evenhand/core";
import {
  counted,
  countedOnce,
  dateOf,
  historyFor,
  isRoster,
  loose,
  nonEmpty,
  quote,
  quoted,
  REQUESTS,
  refuse,
  requireShape,
  speller,
} from "@evenhand/core/internal";
import { datesOf, type RotaOptions, requireDay } from "./options.js";

/** All that a rota says before anything is planned. Its duties are those that were kept. */
export type Frame = Pick<
  Rota,
  "start" | "weeks" | "from" | "people" | "away" | "joined" | "requests" | "turns" | "history" | "duties"
>;

/** Validates the options, and spells their names as the table does. */
export function frameOf(
  table: Instance,
  options: RotaOptions,
  keep?: RotaDraft,
): { frame: Frame; notes: string[] } {
  const { start, weeks, from } = datesOf(options, keep);
  const [first, last] = [start, start + 7 * weeks - 1].map(dateOf);

  const agentOf = finder(table.agents, "An absence", "people");
  const stated = listOf(options.away, "away").map((absence): Absence => {
    const agent = agentOf(absence?.agent);
    const [begins, ends] = [absence.from, absence.until].map((date) =>
      date === undefined ? undefined : dateOf(requireDay(date, `The absence of ${quote(agent)}`)),
    );
    if (begins && ends && ends < begins)
      throw refuse.badOption`The absence of ${quoted(agent)} ends on ${ends}, before it begins on ${begins}. Give the earlier date first.`;
    return {
      agent,
      from: begins ?? (ends && ends < first ? ends : first),
      until: ends ?? (begins && begins > last ? begins : last),
    };
  });
  // Whoever has joined was not there for what is kept.
  const newcomers = table.agents.filter((name) => keep && from > start && !keep.people.includes(name));
  const joined = [...(keep?.joined ?? []), ...newcomers.map((agent) => ({ agent, date: dateOf(from) }))];
  const away = merged(keep?.away ?? [], [
    ...newcomers.map((agent) => ({ agent, from: first, until: dateOf(from - 1) })),
    ...stated,
  ]);

  const named =
    options.turns === true
      ? table.items
      : listOf(options.turns || undefined, "turns").map(finder(table.items, '"turns"', "chores"));
  const turns = table.items.filter((item) =>
    (options.turns === undefined ? (keep?.turns ?? []) : named).includes(item),
  );
  requireShape(
    { "requests?": loose(REQUESTS) },
    { requests: options.requests },
    "the options",
    "Correct it.",
  );
  const [asker, shiftOf] = [
    finder(table.agents, "A request", "people"),
    finder(table.items, "A request", "shifts"),
  ];
  const requests =
    options.requests?.map(({ agent, date, item, rating }) => ({
      agent: asker(agent),
      date,
      ...(item && { item: shiftOf(item) }),
      rating,
    })) ??
    keep?.requests ??
    [];
  const given = historyFor(table, listOf(options.history, "history"));
  const inherited = historyFor(table, keep?.history ?? []);
  const stamped = given.history.map((period) => ({ ...period, agents: period.agents ?? [...table.agents] }));
  const { history, ...once } = countedOnce(table, merged(inherited.history, stamped), dateOf(from));
  const notes = [...given.notes, ...inherited.notes, ...once.notes];
  const outside = stated.filter((absence) => absence.until < first || absence.from > last);
  for (const { agent, from, until } of outside)
    notes.push(
      `The absence of ${quote(agent)} from ${from} to ${until} lies outside the rota, and changes nothing.`,
    );
  const late = requests.filter(({ date }) => date < first || date > last);
  if (late.length > 0)
    notes.push(
      `${counted(late.length, "request lies", "requests lie")} outside the rota, like that of ${quote(late[0].agent)} for ${late[0].date}, and ${late.length > 1 ? "change" : "changes"} nothing.`,
    );
  const recorded = lastRecorded({ history });
  if (keep && from > start && recorded >= first && !isRoster(table, { requests }))
    notes.push(`Up to ${recorded}, the history says what was done, so the kept duties do not count again.`);

  return {
    notes,
    frame: {
      start: first,
      weeks,
      ...(from > start && { from: dateOf(from) }),
      people: [...table.agents],
      ...nonEmpty({ away, joined, requests, turns, history }),
      duties: keep?.duties.filter(({ date }) => date < dateOf(from)) ?? [],
    },
  };
}

/** The last date in the history, or "". Kept duties up to it are past work only as far as the history has them. */
export function lastRecorded({ history = [] }: Pick<Frame, "history">): string {
  return history
    .flatMap(({ assignments }) => assignments)
    .reduce((latest, { last = "" }) => (last > latest ? last : latest), "");
}

export function finder(names: readonly string[], who: string, role: string): (name: unknown) => string {
  const spell = speller(names);
  return (name) => {
    const found = typeof name === "string" ? spell(name) : undefined;
    if (found !== undefined) return found;
    const some = names.slice(0, 8).map(quote).join(", ") + (names.length > 8 ? ", ..." : "");
    throw refuse.unknownName`${who} names ${quoted(name)}, which is not among the table's ${role} (${some}). Spell it as the table does.`;
  };
}

export function listOf<Entry>(list: readonly Entry[] | undefined, option: string): readonly Entry[] {
  if (list === undefined || Array.isArray(list)) return list ?? [];
  throw refuse.badOption`The option "${option}" is ${quoted(list)}. Give a list.`;
}

/** What is stated again beside `keep` counts once. */
function merged<Entry>(kept: readonly Entry[], stated: readonly Entry[]): Entry[] {
  const known = new Set(kept.map((entry) => JSON.stringify(entry)));
  return [...kept, ...stated.filter((entry) => !known.has(JSON.stringify(entry)))];
}
