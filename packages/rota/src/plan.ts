import { type Assignment, outcome, type Result, type Table, type UnsupportedError } from "@evenhand/core";
import { groupsOf, mustStop, quote, refuse, SEARCH_LIMITS } from "@evenhand/core/internal";
import { audit, type SolveOptions, solve } from "@evenhand/solve";
import { beforeOn } from "./counts/before.js";
import { countsByWeek, weeklyLimits, weeksOf, weekText } from "./counts/limits.js";
import { type Counts, namesOf, type Part, smallFirst } from "./counts/parts.js";
import { assignmentsOf, countsOf, tableOfPart } from "./counts/table.js";
import type { Quota, Week } from "./counts/weeks.js";
import { intoWeeks } from "./dates/dates.js";
import { diaryOf } from "./dates/pace.js";
import type { Planning } from "./planning.js";

/** The part of `solve`'s usual effort that goes into looking for more than the guarantee. Many copies make that slow. */
const EFFORT_BEYOND_EF1 = 0.25;
const MOST_ORDERS = 8;

/** A part's counts with their properties, and the counts of each of its weeks. */
export interface Planned {
  part: Part;
  result: Result;
  placed: Counts[];
}

/** A part for which no legal rota was found. If earlier parts had duties in its weeks, they may be the cause. */
interface Stuck {
  part: Part;
  result: Result;
  isCrowded: boolean;
}

/** Plans the parts in their order. One that the earlier ones leave no room goes first in another try. */
export async function plan(
  planning: Planning,
  parts: readonly Part[],
  options: SolveOptions,
): Promise<Planned[]> {
  const limits = weeklyLimits(planning, parts);
  for (let [order, tries] = [parts, 1]; ; tries++) {
    const found = await planInOrder(planning, order, limits, options);
    if (Array.isArray(found)) return found;
    const at = order.findIndex(({ people }) => people === found.part.people);
    if (!found.isCrowded || at === 0 || tries === MOST_ORDERS) throw noRota(planning, found);
    order = [order[at], ...order.toSpliced(at, 1)];
  }
}

/**
 * Solves each part with the earlier ones as past work, and gives its counts their weeks.
 *
 * Where weeks differ, counts that keep the sum of the weekly limits may not fit into them. Each kind of week then
 * becomes a part of its own, whose counts always fit if its limits are nested.
 */
async function planInOrder(
  planning: Planning,
  parts: readonly Part[],
  limits: readonly Quota[][],
  options: SolveOptions,
): Promise<Planned[] | Stuck> {
  const used = countsByWeek(planning, []);
  const diary = diaryOf(planning);
  const timeLimit = options.timeLimit && options.timeLimit / parts.length;
  const planned: Planned[] = [];
  const waiting = [...parts];
  for (let part = waiting.shift(); part; part = waiting.shift()) {
    const weeks = weeksOf(planning, part, waiting, limits, used);
    const earlier = planned.map((each) => ({
      assignments: each.result.assignments,
      agents: namesOf(planning, each.part),
    }));
    const [table, timed] = [tableOfPart(planning, part, weeks, earlier), { ...options, timeLimit }];
    const before = assignmentsOf(planning, beforeOn(planning, part.occasions)?.all);
    const result = await (planning.spare !== undefined && before.length > 0
      ? countsNear(table, before, planning.spare, timed)
      : countsFor(table, timed, waiting.length === 0));
    const { complete, rules } = result.properties;
    const isLegal = complete.status === "holds" && rules?.status !== "fails";
    const placed =
      isLegal &&
      (await intoWeeks(planning, part, countsOf(planning, result.assignments), weeks, diary, options));
    if (placed) {
      weeks.forEach(({ week }, w) => {
        used[week] = used[week].map((row, i) => row.map((count, c) => count + placed[w][i][c]));
      });
      planned.push({ part, result, placed });
    } else {
      const kinds = kindsOfWeek(part, weeks);
      const isCrowded = weeks.some(({ week }) => used[week].some((row) => row.some(Boolean)));
      if (kinds.length === 1) return { part, result, isCrowded };
      waiting.unshift(...smallFirst(planning, kinds));
    }
  }
  return planned;
}

function kindsOfWeek(part: Part, weeks: readonly Week[]): Part[] {
  return groupsOf(weeks, ({ copies, limits }) => JSON.stringify([copies, limits])).map((alike) => {
    const own = alike.map(({ week }) => week);
    return { ...part, weeks: own, occasions: part.occasions.filter(({ week }) => own.includes(week)) };
  });
}

/** Only the last part can leave the whole rota with no envy at all, so only there is more than EF1 looked for. */
async function countsFor(table: Table, options: SolveOptions, isLast: boolean): Promise<Result> {
  const { effort = 1, timeLimit } = options;
  if (isLast) {
    const best = await solve(table, { ...options, effort: effort * EFFORT_BEYOND_EF1 });
    if (outcome(best) !== "undecided" || timeLimit) return best;
  }
  return solve(table, { ...options, guarantee: "ef1" });
}

/** The counts that meet the guarantee and take the fewest duties from those who had them. */
async function countsNear(
  table: Table,
  before: Assignment[],
  spare: number,
  options: SolveOptions,
): Promise<Result> {
  const { timeLimit, ...untimed } = options;
  const third = { ...options, timeLimit: timeLimit && timeLimit / 3 };
  const fresh = await solve(table, { ...third, guarantee: "ef1" });
  const cells = fresh.agents.length * (table.items?.length ?? 0);
  if (
    outcome(fresh) !== "holds" ||
    cells > SEARCH_LIMITS.cellsUnderRules ||
    fresh.agents.length > SEARCH_LIMITS.agentsUnderRules
  )
    return fresh;
  const { nearestBySearch } = await import("@evenhand/search");
  const end = Date.now() + 1000 * (third.timeLimit ?? 0);
  const shouldStop = timeLimit ? (): boolean => Date.now() >= end || mustStop(options) : options.shouldStop;
  const found = await nearestBySearch(table, before, fresh.assignments, { ...untimed, shouldStop, spare });
  const near = await audit(table, found.assignments, { ...third, guarantee: "ef1" });
  return outcome(near) === "holds" ? { ...near, method: "search" } : fresh;
}

function noRota(planning: Planning, { part, result, isCrowded }: Stuck): UnsupportedError {
  const { impossible, rules = [] } = result;
  const shortage = impossible?.what === "rules" ? impossible : undefined;
  const terms = shortage?.witness ? [...shortage.witness.needs, ...shortage.witness.limits] : [];
  const blamed = shortage?.rules ?? terms.flatMap(({ rule }) => rule ?? []);
  const names = (blamed.length > 0 ? blamed.map((index) => rules[index]) : rules).map(
    ({ name, origin, per }) =>
      name
        ? quote(name)
        : origin === "even"
          ? "even loads"
          : origin === "kept"
            ? "the swaps"
            : `the limits on ${per === "item" ? "crews and teams" : "duties"}`,
  );
  const who =
    part.people.length < planning.layout.n
      ? `, with only ${namesOf(planning, part).map(quote).join(", ")} there`
      : "";
  const what =
    shortage && !isCrowded ? "The chores cannot all be given out" : "No way was found to give out all chores";
  return refuse.notDefined`${what} in ${weekText(planning, part.occasions[0].week)}${who}, under these rules: ${[...new Set(names)].slice(0, 8).join(", ")}. Loosen one, or drop a chore.`;
}
