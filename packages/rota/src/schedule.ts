import { type Duty, isEvenhandError, outcome, type RotaDraft } from "@evenhand/core";
import { groupedBy, indexOfNames, lessDuties, occasionKey } from "@evenhand/core/internal";
import type { SolveOptions } from "@evenhand/solve";
import { namesOf, type Part } from "./counts/parts.js";
import { intoDays } from "./dates/dates.js";
import { diaryOf } from "./dates/pace.js";
import { type Planned, plan } from "./plan.js";
import type { Planning } from "./planning.js";

interface Schedule {
  planned: Planned[];
  /** By date, then in the table's order of chores. */
  duties: Duty[];
}

/**
 * What a replan leaves: an earlier rota's swaps, and unless it is afresh, as many of its other duties as it can. Each
 * swap since the last replan allows one more change, if that leaves no envy.
 */
export function keeping(
  { duties, swaps = [], from = "" }: RotaDraft,
  isAfresh = false,
): Pick<Planning, "earlier" | "spare"> {
  const earlier = {
    all: groupedBy(isAfresh ? swaps : duties, occasionKey),
    swapped: groupedBy(swaps, occasionKey),
  };
  return { earlier, spare: isAfresh ? undefined : swaps.filter(({ date }) => date >= from).length };
}

/**
 * Plans the parts, and gives their duties dates.
 *
 * In a replan, the parts that the earlier rota had go first, in its order: their counts are then still fair, or nearly,
 * and a new part evens out what is left. If that changes a duty that could have stayed, the usual order is tried too.
 */
export async function scheduled(
  planning: Planning,
  parts: readonly Part[],
  keep: RotaDraft | undefined,
  options: SolveOptions,
): Promise<Schedule> {
  if (!keep || planning.spare === undefined) return inOrder(planning, parts, options);
  const known = (keep.parts ?? [keep]).map(({ people }) => people.join());
  const placeOf = (part: Part): number => {
    const names = namesOf(planning, part).join();
    return known.includes(names) ? known.indexOf(names) : known.length;
  };
  const order = parts.toSorted((a, b) => placeOf(a) - placeOf(b));
  const orders = order.every((part, p) => part === parts[p]) ? [parts] : [order, parts];
  const free = parts.flatMap((part) => {
    const names = namesOf(planning, part);
    const earlier = part.occasions.flatMap(({ due }) => planning.earlier?.all.get(occasionKey(due)) ?? []);
    return earlier.filter(({ agent }) => names.includes(agent));
  });

  const timeLimit = options.timeLimit && options.timeLimit / orders.length;
  let best: { schedule: Schedule; changes: number } | undefined;
  for (const each of orders) {
    const schedule = await unlessRefused(inOrder(planning, each, { ...options, timeLimit }));
    if (!schedule) continue;
    const holds = schedule.planned.every(({ result }) => outcome(result) === "holds");
    const changes = holds ? lessDuties(free, schedule.duties).length : Infinity;
    if (!best || changes < best.changes) best = { schedule, changes };
    if (changes === 0) break;
  }
  // The nearest counts may not fit into the weeks, where others do.
  return best?.schedule ?? inOrder({ ...planning, spare: undefined }, parts, options);
}

async function inOrder(planning: Planning, parts: readonly Part[], options: SolveOptions): Promise<Schedule> {
  const planned = await plan(planning, parts, options);
  const diary = diaryOf(planning);
  const byPart: Duty[][] = [];
  for (const { part, placed } of planned) byPart.push(await intoDays(planning, part, placed, diary, options));
  const place = ({ item }: Duty): number => indexOfNames(planning.layout.items).get(item) as number;
  const duties = byPart
    .flat()
    .sort((a, b) => (a.date === b.date ? place(a) - place(b) : a.date < b.date ? -1 : 1));
  return { planned, duties };
}

/** Undefined where no way is found to keep the rules. */
export async function unlessRefused<Found>(work: Promise<Found>): Promise<Found | undefined> {
  try {
    return await work;
  } catch (error) {
    if (isEvenhandError(error) && error.code === "not-defined") return undefined;
    throw error;
  }
}
