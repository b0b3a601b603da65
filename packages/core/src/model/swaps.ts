import { groupedBy } from "../support/lists.js";
import type { Dated, Duty, RotaDraft, Swap } from "./rota.js";

/** Tells apart the times that a rota's chores fall due. */
export function occasionKey({ date, item }: Dated): string {
  return `${date} ${item}`;
}

/** The same for one person's place in them. */
export function dutyKey({ date, item, agent }: Dated & { agent?: string }): string {
  return JSON.stringify([date, item, agent]);
}

/** Those of `before` that `after` lacks. Someone's two places on one day are two duties. */
export function lessDuties<Each extends Duty>(before: readonly Each[], after: readonly Duty[]): Each[] {
  const stays = groupedBy(after, dutyKey);
  return before.filter((duty) => !stays.get(dutyKey(duty))?.pop());
}

/**
 * A rota after some duties have changed hands, in this order. A duty that comes back to whom it was planned for is no
 * swap any more. Its parts then claim nothing, until they are judged again.
 */
export function withSwaps(rota: RotaDraft, made: readonly Swap[]): RotaDraft {
  if (made.length === 0) return rota;
  const [duties, swaps] = [[...rota.duties], [...(rota.swaps ?? [])]];
  for (const { was, ...duty } of made) {
    const isGiven = ({ date, item, agent }: Duty): boolean =>
      date === duty.date && item === duty.item && agent === was;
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
    ...(rota.stayed && { stayed: lessDuties(rota.stayed, lessDuties(rota.stayed, duties)) }),
    withoutTurns: undefined,
  };
}
