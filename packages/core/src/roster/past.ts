/** What was done before a roster, as items of its table. */

import type { Period } from "../allocations/allocation.js";
import { listedAssignments } from "../allocations/holdings.js";
import { readAmount } from "../model/columns.js";
import { dateOf, dayOf } from "../model/dates.js";
import { anyLayout, termsOf } from "../model/instance.js";
import type { RotaDraft } from "../model/rota.js";
import type { Instance } from "../model/table.js";
import { elapsedOf, type Times, timingOf } from "../model/timing.js";
import { DAYS_BACK } from "../rules/patterns.js";
import { groupedBy } from "../support/lists.js";
import { presentIn } from "../terms/past.js";
import { shiftName } from "./pattern.js";

/** An item of the pattern, on a date if that is recent. */
export interface PastShift {
  item: string;
  date?: string;
}

/**
 * The history of the table and of the rota, in the names of past shifts. Recent work keeps its date, so that runs and
 * rests go on into the first day. What lies within the roster is left out, since its kept duties say that.
 */
export function pastShifts(
  pattern: Instance,
  rota: RotaDraft,
  hasDates: boolean,
): { shifts: PastShift[]; history: Period[] } {
  const recent = dateOf((dayOf(rota.start) as number) - DAYS_BACK);
  const shifts = new Map<string, PastShift>();
  const own = (termsOf(pattern).history ?? []).map((period) => ({
    assignments: listedAssignments(period),
    agents: presentIn(period),
  }));
  const isThere = (name: string): boolean => pattern.agents.includes(name);
  const history = ([...own, ...(rota.history ?? [])] as NonNullable<RotaDraft["history"]>).map(
    ({ assignments, agents }) => ({
      ...(agents && { agents: agents.filter(isThere) }),
      assignments: assignments.flatMap(({ agent, item, count = 1, last, dates = last ? [last] : [] }) => {
        const dated = dates.filter((date) => hasDates && recent <= date && date < rota.start);
        const undated = count - dated.length - dates.filter((date) => date >= rota.start).length;
        return [...dated.map((date) => ({ date, count: 1 })), { date: undefined, count: undated }].flatMap(
          ({ date, count }) => {
            if (count <= 0 || !isThere(agent)) return [];
            const name = date ? shiftName({ item, date }) : item;
            shifts.set(name, { item, date });
            return { agent, item: name, count };
          },
        );
      }),
    }),
  );
  return {
    shifts: [...shifts.values()],
    history: history.filter(({ assignments }) => assignments.length > 0),
  };
}

/** Returns whether someone has had the rest that is due after her past shifts, by the time that a later one starts. */
export function restedAfter(
  pattern: Instance,
  { items, all, times }: { items: readonly string[]; all: readonly PastShift[]; times: Times },
  history: readonly Period[],
): (agent: string, shift: number) => boolean {
  const [layout, { rest = 0, allowOverlap, zone }] = [anyLayout(pattern, "written"), termsOf(pattern)];
  const spans = (layout.spans && history.length > 0 ? timingOf({ times, zone }, items).spans : []) ?? [];
  const done = groupedBy(
    history.flatMap(({ assignments }) => assignments),
    ({ agent }) => agent,
  );
  const rules = layout.rules.filter(({ of, wish }) => of === "rest" && !wish);
  return (agent, shift) =>
    (done.get(agent) ?? []).every(({ item }) => {
      const earlier = items.indexOf(item);
      const [before, after] = [spans[earlier], spans[shift]];
      if (!before || !after || after.start <= before.start) return true;
      const hers = rules.filter(
        ({ agents, items: group }) =>
          (agents?.includes(agent) ?? true) &&
          (!group || (group.includes(all[earlier].item) && !group.includes(all[shift].item))),
      );
      const minutes = elapsedOf(after).start - elapsedOf(before).end;
      return [...(allowOverlap ? [] : [rest]), ...hers.map(({ min }) => min ?? 0)].every((hours) =>
        readAmount(hours, () => "The rest")
          .mul(60)
          .lte(minutes),
      );
    });
}
