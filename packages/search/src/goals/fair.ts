import { isSmall } from "@evenhand/core/internal";
import { climb } from "../model/dominance.js";
import { gravity, type Standard, type Trouble } from "../model/envy.js";
import { commonUnits, loadsOf } from "../model/model.js";
import type { Counts } from "../model/system.js";
import { boundAt, boundOf, proofOf } from "../proofs/bound.js";
import { defaultSteps, type Search } from "../search.js";
import { Descent, PROOF } from "./descent.js";
import { Goal } from "./goal.js";

/** By default, once an allocation is fair and Pareto optimal, the search for a fairer one gets this many more steps. */
const FURTHER_STEPS = 20_000_000;
/** Past this many agents, the rows of envy are too many to write out. */
const MOST_AGENTS = 30;

/** How fair an allocation is, the best first. Each implies those after it. "plain" and "excused" are EF1. */
const GRADES = ["ef", "efx", "plain", "excused"] as const;
export type Grade = (typeof GRADES)[number];

export interface Pursued {
  counts: Counts;
  /** Absent where envy remains. */
  grade?: Grade;
  /** The lowest grade that no Pareto optimal allocation has. Absent if none is ruled out. */
  ruledOut?: Grade;
}

/**
 * Looks for the fairest Pareto optimal allocation, from a legal one and up to the grade `top`.
 *
 * - Source: the descent, and on a small table an exhaustive search for each grade, the lowest first.
 * - Guarantee: the grade is exact. Plain EF1 comes before a proof of Pareto optimality, unless the two are ruled out
 *   together. Then come the least excused envy, and the least envy.
 * - Cost: exponential at worst.
 * - Ties: of those not proved optimal, the least gap, which counts double for one that is known to be dominated.
 *
 * @param options `isGiven` keeps the start if it is Pareto optimal. `lastSteps` are for a last try at a proof.
 */
export async function pursueFairness(
  search: Search,
  top: Grade,
  legal: Counts,
  { isGiven = false, lastSteps = 0 } = {},
): Promise<Pursued> {
  const { model, effort } = search;
  const descent = new Descent(search, legal);
  const troublesOf = (counts: Counts, standard: Standard = "ef1"): Iterable<Trouble> => {
    effort.spend(100 + model.n * (model.n + model.m));
    return descent.gauge(standard).show(counts).troubles();
  };
  const envyOf = (counts: Counts): number => gravity([...troublesOf(counts)]);
  const meets = (grade: Grade, counts: Counts): boolean => {
    for (const { isExcused } of troublesOf(counts, standardOf(grade)))
      if (!isExcused || grade !== "excused") return false;
    return grade === "plain" || grade === "excused" || search.holdsPlainly(counts, grade);
  };
  const grades = GRADES.slice(GRADES.indexOf(top));
  const goals = grades.map((grade) => {
    const isFair = (counts: Counts): boolean => meets(grade, counts);
    if (grade === "excused") return new Goal(search, { isFair, measure: envyOf });
    const envy = grade === "ef" ? "ef" : "ef1";
    return new Goal(search, model.n <= MOST_AGENTS ? { isFair, envy } : { isFair });
  });
  const lastRuledOut = (): number => goals.findLastIndex((goal) => goal.settled && !goal.best);
  /** The lowest first. A grade that is ruled out takes those above it with it. */
  const open = (): number[] =>
    [...goals.keys()]
      .filter((k) => k > lastRuledOut() && !goals[k].settled && !goals.slice(0, k).some((goal) => goal.best))
      .reverse();

  // Beside the goals' best, the best plain allocation and the best other one are held.
  const held: { counts: Counts; envy: number; doubt: number }[] = [];
  const patience =
    Math.max(FURTHER_STEPS / 2, defaultSteps(model.layout) / 12) * (effort.settings.effort ?? 1);
  let giveUp = { at: Number.POSITIVE_INFINITY, pairs: Number.POSITIVE_INFINITY };
  const note = (counts: Counts | undefined): void => {
    if (!counts) return;
    const isOptimal = search.isOptimal(counts);
    if (isOptimal) for (const goal of goals) goal.offer(counts);
    const part = search.bounds.get(loadsOf(model, counts).join())?.part ?? 1e9;
    const entry = {
      counts,
      envy: envyOf(counts),
      doubt: isOptimal ? 0 : isOptimal === false ? 2 * part : part,
    };
    const last = held[Math.sign(entry.envy)];
    if (!last || (entry.envy - last.envy || entry.doubt - last.doubt) <= 0)
      held[Math.sign(entry.envy)] = entry;
    const reached = grades[goals.findIndex((goal) => goal.best)];
    if (reached && reached !== "excused") effort.endAt(effort.steps + FURTHER_STEPS);
    // Beside an answer that is only excused, the search for a plain one goes on while it comes nearer.
    const pairs = descent.gauge("ef1").envious().length;
    if (held[0]) giveUp.at = Number.POSITIVE_INFINITY;
    else if (reached && pairs < 0.8 * giveUp.pairs) giveUp = { at: effort.steps + patience, pairs };
  };
  const goesOn = (): boolean => open().length > 0 && effort.steps < giveUp.at && effort.spend();

  const given = isGiven ? await boundOf(search, legal) : undefined;
  await descent.follow(given?.proves ? given : await boundAt(search, legal, commonUnits(model.layout)));
  note(legal);
  let turns = 0;
  for (const round of search.rounds()) {
    const steps = isSmall(model) ? 10_000_000 : search.isTractable ? 15_000_000 : 40_000_000;
    for (const end = effort.steps + round.steps; goesOn() && effort.steps < end; ) {
      // Plain EF1 comes before the higher grades, which then take turns.
      const higher = goals[grades.indexOf("plain")]?.best ? open() : [];
      const standard = standardOf(grades[higher[turns++ % higher.length]]);
      const turn = (): Promise<Counts[]> =>
        effort.mayUseSolver ? descent.turn(standard, steps) : descent.wander(standard, round.steps);
      for (const counts of await effort.within(giveUp.at - effort.steps, turn)) {
        // The last turn may have spent the steps that its bound needs.
        if (effort.stoppedBy) await proofOf(search, counts);
        note(counts);
      }
    }
    for (const k of search.isTractable ? open() : []) {
      const isLinear = goals[k].aim.envy && grades[k] !== "efx";
      if (!goesOn() || !open().includes(k) || (round.method === "program" && !isLinear)) continue;
      const doubtful = await goals[k].pursue(round);
      note(goals[k].best);
      if (doubtful) note((await climb(search, doubtful, [PROOF])).counts);
      note(doubtful);
    }
    if (!goesOn()) break;
  }

  const ruledOut: Grade | undefined = grades[lastRuledOut()];
  const [plain, excused] = [goals.slice(0, -1).find((goal) => goal.best)?.best, goals[goals.length - 1].best];
  const mayBePlain = ruledOut !== "plain" && ruledOut !== "excused";
  const counts =
    plain ?? (mayBePlain ? held[0]?.counts : undefined) ?? excused ?? (held[1] ?? held[0]).counts;
  const gradeOf = (each: Counts): Grade | undefined => grades.find((grade) => meets(grade, each));
  const grade = ruledOut === "excused" ? undefined : gradeOf(counts);
  if (search.isOptimal(counts) || lastSteps === 0) return { counts, grade, ruledOut };

  // An improvement is taken if it is as fair, or if nothing fair is known.
  const aside = search.aside("searching for a trade that helps", lastSteps);
  const last = await climb(aside, counts, effort.mayUseSolver ? [{ ...PROOF, steps: lastSteps }] : undefined);
  const taken = !grade || envyOf(last.counts) <= envyOf(counts) ? last.counts : counts;
  return { counts: taken, grade: gradeOf(taken), ruledOut };
}

function standardOf(grade: Grade | undefined): Standard {
  return grade === "ef" || grade === "efx" ? grade : "ef1";
}
