import { outcome, type PastDuties, type Result, type Table, UnsupportedError } from "@evenhand/core";
import { quote } from "@evenhand/core/internal";
import { type SolveOptions, solve } from "@evenhand/solve";
import { countsByWeek, requireRoom, weeklyLimits, weeksOf } from "./counts/limits.js";
import type { Counts, Part } from "./counts/parts.js";
import { countsOf, tableOfPart } from "./counts/table.js";
import { intoWeeks } from "./dates/dates.js";
import { diaryOf } from "./dates/pace.js";
import type { Setting } from "./setting.js";

/** The part of `solve`'s usual effort that goes into looking for more than the guarantee. Many copies make that slow. */
const EFFORT_BEYOND_EF1 = 0.25;

/** A part's counts with their properties, and the counts of each of its weeks. */
export interface Planned {
  part: Part;
  people: string[];
  result: Result;

  placed: Counts[];
}

/** Solves each part with the earlier ones as past work, and gives its counts their weeks. */
export async function plan(
  setting: Setting,
  parts: readonly Part[],
  options: SolveOptions,
): Promise<Planned[]> {
  const limits = weeklyLimits(setting, parts);
  requireRoom(setting, parts, limits);
  const used = countsByWeek(setting, []);
  const diary = diaryOf(setting);
  const earlier: PastDuties[] = [];
  const planned: Planned[] = [];
  for (const [p, part] of parts.entries()) {
    const weeks = weeksOf(setting, part, parts.slice(p + 1), limits, used);
    const table = tableOfPart(setting, part, weeks, earlier);
    const timeLimit = options.timeLimit && options.timeLimit / parts.length;
    const result = await countsFor(table, { ...options, timeLimit }, p === parts.length - 1);
    requireLegal(part, result, parts.length > 1);
    const counts = countsOf(setting, result.assignments);
    const placed = await intoWeeks(setting, part, counts, weeks, diary, options);
    weeks.forEach(({ week }, w) => {
      used[week] = used[week].map((row, i) => row.map((count, c) => count + placed[w][i][c]));
    });
    const people = result.agents.map(({ name }) => name);
    earlier.push({ assignments: result.assignments, agents: people });
    planned.push({ part, people, result, placed });
  }
  return planned;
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

function requireLegal(
  { occasions }: Part,
  { properties, impossible, rules = [], agents }: Result,
  isOneOfMany: boolean,
): void {
  if (properties.complete.status === "holds" && properties.rules?.status !== "fails") return;
  const terms = impossible?.witness ? [...impossible.witness.needs, ...impossible.witness.limits] : [];
  const blamed = impossible?.rules ?? terms.flatMap(({ rule }) => rule ?? []);
  const names = (blamed.length > 0 ? blamed.map((index) => rules[index]) : rules).map(
    ({ name, origin, per }) =>
      name ?? (origin === "even" ? "even loads" : per === "item" ? "the limits on teams" : "a rule"),
  );
  const when = isOneOfMany
    ? ` with ${agents.map(({ name }) => quote(name)).join(", ")} there, as on ${occasions[0].due.date}`
    : "";
  throw new UnsupportedError(
    "not-defined",
    `${impossible ? "The chores cannot all be given out" : "No way was found to give out all chores"}${when} under these rules: ${[...new Set(names)].slice(0, 8).map(quote).join(", ")}. In a rota, limits hold for each week. Loosen one, or drop a chore.`,
  );
}
