import type { Round } from "../effort.js";
import type { Counts } from "../problem.js";
import { Balance } from "./balance.js";
import type { Context } from "./context.js";
import { Pursuit } from "./pursuit.js";
import { GRADES, type Grade, isAbove, Standings, standardOf } from "./standings.js";
import { Steering } from "./steering.js";

/** Once an allocation is fair, by default the search for a fairer one gets this many more steps. */
const FURTHER_STEPS = { ef: 30_000_000, efx: 5_000_000, plain: 10_000_000 };

export interface Pursued {
  standings: Standings;
  /** The lowest grade that no Pareto optimal allocation has. Absent if none is ruled out. */
  ruledOut?: Grade;
  /** Whether nothing fairer than the best exists. */
  isSettled: boolean;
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
  const standings = new Standings(context, top);
  const pursuits = GRADES.slice(GRADES.indexOf(top), -1).map(
    (grade) => new Pursuit(context, standings, grade),
  );
  const ruledOut = (): Grade | undefined => pursuits.findLast(({ isRuledOut }) => isRuledOut)?.grade;
  const open = (): Pursuit[] =>
    pursuits.slice(pursuits.findLastIndex(({ isRuledOut }) => isRuledOut) + 1).filter(({ isOpen }) => isOpen);
  let fairSince: number | undefined;
  const goesOn = (): boolean => {
    const [highest] = open();
    if (standings.best && highest) {
      fairSince ??= effort.steps;
      effort.endAt(fairSince + FURTHER_STEPS[highest.grade as keyof typeof FURTHER_STEPS]);
    }
    return highest !== undefined && effort.spend();
  };

  const [, firstProof] = take(context.rounds(), 2);
  let proof: Round = firstProof ?? { method: "branch", steps: 0 };
  if (start) await standings.offer(start, proof);
  if (goesOn()) {
    await Balance.use(context, standings.view("ef1"), async (balance) => {
      const steering = new Steering(context, standings, balance, legal);
      let turns = 4;
      for (const round of context.rounds()) {
        if (round.method === "program" || !effort.mayUseSolver) proof = round;
        if (standings.unproved) await standings.offer(standings.unproved.counts, round);
        for (let turn = 0; turn < turns && goesOn(); turn++) {
          // EF1 comes before anything higher, which then takes turns.
          const grades = open().map(({ grade }) => grade);
          const wanted = isAbove("plain", standings.best?.grade) ? "plain" : grades[turn % grades.length];
          await steering.turn(standings.view(standardOf(wanted)), proof);
        }
        for (const pursuit of context.isSmall ? open().reverse() : [])
          if (goesOn() && open().includes(pursuit)) await pursuit.pursue(round);
        if (!goesOn()) break;
        turns *= 1.5;
      }
    });
  }
  return { standings, ruledOut: ruledOut(), isSettled: open().length === 0 };
}

function take<T>(items: Iterable<T>, count: number): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === count) break;
  return taken;
}
