import type { Move } from "@evenhand/core";
import { afterMoves, togglePin, withDivision } from "../model/moves";
import { divisionOf, type Plan } from "../model/plan";
import { useSession } from "../session";
import type { DivisionAnswer } from "./answer";
import type { Shown } from "./use-answer";

export interface DivisionActions {
  trade(moves: Move[]): void;
  togglePin(person: number, item: number): void;
  pinAll(): void;
}

/** Changes to the division on show. They wait while it is out of date. */
export function useDivision(): DivisionActions {
  const { answers, change } = useSession();

  function act(label: string, make: (shown: Shown<DivisionAnswer>) => Plan): void {
    const shown = answers.shown.value;
    if (answers.phase.value === "ready" && shown && "result" in shown) change(label, make(shown));
  }

  return {
    trade: (moves) =>
      act(`moving ${moves[0].item} to ${moves[0].to}`, ({ plan, result }) => {
        const next = withDivision(plan, afterMoves(result.assignments, moves));
        answers.lastMoves.set(next, moves);
        return next;
      }),
    togglePin: (person, item) =>
      act("changing a pin", ({ plan, result }) => togglePin(plan, result.assignments, person, item)),
    pinAll: () =>
      act("pinning everything", ({ plan, result }) =>
        withDivision(plan, result.assignments, divisionOf(plan.sheet, result.assignments)),
      ),
  };
}
