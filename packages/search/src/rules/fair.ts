import type { Round } from "../effort.js";
import type { Counts } from "../problem.js";
import { Balance } from "./balance.js";
import { CompleteSearch } from "./complete-search.js";
import type { Context } from "./context.js";
import { GRADES, type Grade, Incumbents, isAbove, standardOf } from "./incumbents.js";
import { Steering } from "./steering.js";

/** By default, once an allocation is fair, the search for a fairer one gets this many more steps. */
const FURTHER_STEPS = 20_000_000;
/** The first round's turns of steering, and the steps for the solver's test of Pareto optimality in each. */
const FIRST_TURNS = 4;
const PROOF_STEPS = 30_000_000;

export interface Pursued {
  incumbents: Incumbents;
  /** The lowest grade that no Pareto optimal allocation has. Absent if none is ruled out. */
  ruledOut?: Grade;
}

/**
 * Looks for the fairest Pareto optimal allocation, up to the grade `top`. Steering goes first, because what it finds
 * is cheap and has a certificate. On a small table, exhaustive searches take turns with it.
 *
 * @param legal a legal allocation.
 * @param start another, which is offered before anything else.
 */
export async function pursueFairness(
  context: Context,
  top: Grade,
  legal: Counts,
  start?: Counts,
): Promise<Pursued> {
  const { effort } = context;
  const incumbents = new Incumbents(context, top);
  const pursuits = GRADES.slice(GRADES.indexOf(top), -1).map(
    (grade) => new CompleteSearch(context, incumbents, grade),
  );
  const ruledOut = (): Grade | undefined => pursuits.findLast(({ isRuledOut }) => isRuledOut)?.grade;
  /** The lowest first. A grade that is ruled out takes those above it with it. */
  const open = (): CompleteSearch[] =>
    pursuits
      .slice(pursuits.findLastIndex(({ isRuledOut }) => isRuledOut) + 1)
      .filter(({ isOpen }) => isOpen)
      .reverse();
  const goesOn = (): boolean => {
    if (incumbents.best) effort.endAt(effort.steps + FURTHER_STEPS);
    return open().length > 0 && effort.spend();
  };
  const proofIn = (round: Round): Round =>
    effort.mayUseSolver ? { method: "program", steps: Math.max(PROOF_STEPS, round.steps) } : round;

  if (start) await incumbents.offer(start, proofIn({ method: "branch", steps: 200_000 }));
  if (!goesOn()) return { incumbents };
  await Balance.use(context, async (balance) => {
    const steering = new Steering(context, incumbents, balance, legal);
    let turns = FIRST_TURNS;
    for (const round of context.rounds()) {
      for (let turn = 0; turn < turns && goesOn(); turn++) {
        // Plain EF1 comes before the higher grades, which then take turns.
        const grades = open().map(({ grade }) => grade);
        const wanted = isAbove("plain", incumbents.best?.grade) ? "plain" : grades[turn % grades.length];
        await steering.turn(incumbents.view(standardOf(wanted)), proofIn(round));
      }
      for (const { counts } of incumbents.unproved) await incumbents.offer(counts, proofIn(round));
      if (round.method === "branch")
        for (const { counts } of incumbents.unproved) await incumbents.offer(counts, round);
      for (const pursuit of context.isSmall ? open() : [])
        if (goesOn() && open().includes(pursuit)) await pursuit.pursue(round);
      if (!goesOn()) break;
      turns *= 1.5;
    }
  });
  return { incumbents, ruledOut: ruledOut() };
}
