import { groupedBy } from "../support/lists.js";
import type { Duty, RotaDraft, Swap } from "./rota.js";

function isSame(a: Duty, b: Duty): boolean {
  return a.date === b.date && a.item === b.item && a.agent === b.agent;
}

/** Those of `before` that `after` lacks. Someone's two places on one day are two duties. */
export function lessDuties<Each extends Duty>(before: readonly Each[], after: readonly Duty[]): Each[] {
  const identity = ({ date, item, agent }: Duty): string => JSON.stringify([date, item, agent]);
  const stays = groupedBy(after, identity);
  return before.filter((duty) => !stays.get(identity(duty))?.pop());
}

/**
 * A rota after some duties have changed hands, in this order. A duty that comes back to whom it was planned for is no
 * swap any more. Its parts then claim nothing, until they are judged again.
 */
export function withSwaps(rota: RotaDraft, made: readonly Swap[]): RotaDraft {
  if (made.length === 0) return rota;
  const [duties, swaps] = [[...rota.duties], [...(rota.swaps ?? [])]];
  for (const { was, ...duty } of made) {
    const isGiven = (each: Duty): boolean => isSame(each, { ...duty, agent: was });
    duties[duties.findIndex(isGiven)] = duty;
    const at = swaps.findIndex(isGiven);
    const planned = at < 0 ? was : swaps.splice(at, 1)[0].was;
    if (planned !== duty.agent) swaps.push({ ...duty, was: planned });
  }
  return {
    ...rota,
    duties,
    swaps: swaps.sort((a, b) => a.date.localeCompare(b.date)),
    withdrawn: lessDuties(rota.duties, duties),
    parts: rota.parts?.map(({ result, ...part }) => part),
    withoutTurns: undefined,
  };
}
