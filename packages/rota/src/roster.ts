import {
  type Assignment,
  type BrokenRule,
  createInstance,
  type Duty,
  type Instance,
  type Result,
  type Rota,
  type RotaDraft,
  rulesOf,
} from "@evenhand/core";
import {
  dutiesOfRoster,
  envyBySwaps,
  exactOf,
  flagFor,
  isAsked,
  lessDuties,
  listedAssignments,
  nonEmpty,
  quote,
  quoted,
  refuse,
  say,
  shiftName,
  tableOfRoster,
  termsOf,
} from "@evenhand/core/internal";
import { type SolveOptions, solve } from "@evenhand/solve";
import { verify } from "@evenhand/verify";
import type { Frame } from "./frame.js";

/** How often a replan frees the people between whom the duties that stay leave envy. After that it frees all. */
const MOST_TRIES = 2;

type Roster = Pick<Rota, "shifts" | "duties" | "stayed" | "unfilled" | "parts">;

/**
 * Divides a roster's shifts as one table.
 *
 * In a replan, the fewest later duties are withdrawn that the rules force, and the others stay. While that leaves
 * someone envious, the duties of both are planned anew.
 *
 * @param frame its duties are those that were kept.
 * @param earlier the later duties of the rota that is replanned.
 */
export async function planRoster(
  pattern: Instance,
  frame: Frame & Pick<Rota, "shifts" | "swaps">,
  earlier: readonly Duty[],
  options: SolveOptions,
): Promise<Roster> {
  const draft: RotaDraft = { format: "evenhand-rota/1", ...frame };
  for (const request of frame.requests ?? [])
    if (
      request.item &&
      !frame.shifts?.some((shift) => isAsked(request, shift)) &&
      frame.shifts?.some(({ date }) => date >= request.date) &&
      request.date >= frame.start
    )
      throw refuse.badOption`${quoted(request.agent)} has a request for ${quoted(request.item)} on ${request.date}, but it is not due then. Correct the date or the shift.`;
  const timed = {
    ...options,
    timeLimit: options.timeLimit && options.timeLimit / (earlier.length > 0 ? MOST_TRIES + 2 : 1),
  };
  const free = createInstance(tableOfRoster(pattern, draft));
  requireRoomForKept(free);
  let stayed = await staying(free, lessDuties(earlier, frame.swaps ?? []), timed);
  for (let tries = 1; ; tries++) {
    const table = stayed.length > 0 ? createInstance(tableOfRoster(pattern, { ...draft, stayed })) : free;
    const result = await solve(table, timed);
    const envious = enviousIn(result);
    if (stayed.length > 0 && envious.size > 0 && result.impossible?.what !== "rules") {
      stayed = tries > MOST_TRIES ? [] : stayed.filter(({ agent }) => !envious.has(agent));
      continue;
    }
    const { duties, unfilled } = dutiesOfRoster(pattern, table, draft, result.assignments);
    const gone = frame.duties.filter(
      ({ agent, item }) => !table.agents.includes(agent) || !pattern.items.includes(item),
    );
    const swapped = (frame.swaps ?? []).filter(
      ({ agent, date }) => table.agents.includes(agent) && date >= (frame.from ?? ""),
    );
    const [lost] = lessDuties([...lessDuties(frame.duties, gone), ...swapped], duties);
    if (lost)
      throw refuse.notDefined`No roster was found that has all past and swapped duties and keeps the rules; the nearest lacks ${quoted(lost.item)} on ${lost.date} for ${quoted(lost.agent)}. Check the rota with verify to see which rule they break, and make that a wish (${flagFor("ifPossible")}). Or plan from an earlier date.`;
    const { edition: _, ...part } = result;
    return {
      shifts: frame.shifts,
      duties: [...gone, ...duties].sort((a, b) => a.date.localeCompare(b.date)),
      ...nonEmpty({ stayed: lessDuties(stayed, lessDuties(stayed, duties)), unfilled }),
      parts: [{ people: [...table.agents], result: part }],
    };
  }
}

/** Refuses where past and swapped duties are already more than a rule allows, as when leave shrinks someone's part. */
function requireRoomForKept(table: Instance): void {
  const rules = rulesOf(table);
  const { witness } = verify(table, termsOf(table).kept ?? []).properties.rules ?? {};
  const isExceeded = ({ count, max, between }: BrokenRule): boolean =>
    Boolean(between) || (max !== undefined && exactOf(count).gt(exactOf(max)));
  const broken =
    witness?.type === "rules" &&
    witness.broken.find((each) => isExceeded(each) && rules[each.rule].of !== "off");
  if (!broken) return;
  const { origin, of, name, together, per } = rules[broken.rule];
  const own =
    of === "rest" || origin === "clash"
      ? "rest"
      : together
        ? "together"
        : { agent: "max", item: "team", all: "total" }[per];
  const flag = origin === "table" || origin === "clash" ? own : origin;
  const figures =
    flag === "rest" || together
      ? ""
      : `: ${quote(broken.agent ?? broken.item ?? "everyone")} has ${broken.count} of ${name ? quote(name) : of === "copies" ? "the shifts" : `"${of}"`}, and may now have ${exactOf(broken.max as string).round(2)}`;
  const turns = origin === "turns" && name ? say`${flagFor("turns", name)} ` : "";
  throw refuse.notDefined`The past and swapped duties already break the rule of ${flagFor(flag)}${figures}. Make it a wish (${turns}${flagFor("ifPossible", flag)}), or plan from an earlier date.`;
}

/** As many of the earlier duties as a legal roster can have. */
async function staying(table: Instance, earlier: Duty[], options: SolveOptions): Promise<Duty[]> {
  const held = (duty: Duty): Assignment => ({ agent: duty.agent, item: shiftName(duty), count: 1 });
  const open = earlier.filter(
    (duty) => table.agents.includes(duty.agent) && table.items.includes(shiftName(duty)),
  );
  if (open.length === 0) return [];
  const { assignments } = await solve(table, { ...options, guarantee: "ef1", keep: open.map(held) });
  const left = listedAssignments(assignments);
  return open.filter((duty) => {
    const place = left.find(
      ({ agent, item, count }) => agent === duty.agent && item === shiftName(duty) && count > 0,
    );
    return place && place.count--;
  });
}

/** Both people of each pair that is not EF1, or only because some duties stay. */
function enviousIn(result: Result): Set<string> {
  const { witness } = result.properties.ef1;
  const pairs = [...envyBySwaps(result), ...(witness?.type === "envy" ? [witness] : [])];
  return new Set(pairs.flatMap(({ agent, envies }) => [agent, envies]));
}
