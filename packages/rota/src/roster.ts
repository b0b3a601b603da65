import {
  type Assignment,
  createInstance,
  type Duty,
  type Instance,
  type Result,
  type Rota,
  type RotaDraft,
} from "@evenhand/core";
import {
  dutiesOfRoster,
  envyBySwaps,
  flagFor,
  isAsked,
  lessDuties,
  listedAssignments,
  nonEmpty,
  quoted,
  refuse,
  shiftName,
  tableOfRoster,
} from "@evenhand/core/internal";
import { type SolveOptions, solve } from "@evenhand/solve";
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
  let stayed = await staying(free, lessDuties(earlier, frame.swaps ?? []), timed);
  for (let tries = 1; ; tries++) {
    const table = stayed.length > 0 ? createInstance(tableOfRoster(pattern, { ...draft, stayed })) : free;
    const result = await solve(table, timed);
    const envious = enviousIn(result);
    if (stayed.length > 0 && envious.size > 0) {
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
