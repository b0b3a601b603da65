import type { Duty, Instance, RotaDraft, Swap } from "@evenhand/core";
import { dateOf, quote, quoted, refuse, withSwaps } from "@evenhand/core/internal";
import { finder, listOf } from "./frame.js";
import { type DutyAt, type RotaOptions, requireDay } from "./options.js";

/** A rota after the swaps that the options ask for, one after the other. Whether they keep its rules is for the checker. */
export function swapped(table: Instance, rota: RotaDraft, asked: RotaOptions["swaps"]): RotaDraft {
  if (asked === undefined) return rota;
  const everyone = [...new Set([...table.agents, ...rota.duties.map(({ agent }) => agent)])];
  const agentOf = finder(everyone, "A swap", "people");
  const itemOf = finder(
    [...new Set([...table.items, ...rota.duties.map(({ item }) => item)])],
    "A swap",
    "chores",
  );

  const find = ({ duties }: RotaDraft, at: DutyAt): Duty => {
    const [item, day] = [itemOf(at?.item), dateOf(requireDay(at.date, `The swap of ${quote(at.item)}`))];
    const due = duties.filter(
      (duty) => duty.item === item && duty.date <= day && day <= (duty.until ?? duty.date),
    );
    const names = [...new Set(due.map(({ agent }) => agent))];
    if (names.length === 0)
      throw refuse.badOption`A swap names ${quoted(item)} on ${day}, but nobody has it then. Give a day on which it is due.`;
    const hers =
      at.agent === undefined && names.length === 1
        ? due[0]
        : due.find(({ agent }) => at.agent !== undefined && agent === agentOf(at.agent));
    if (hers) return hers;
    throw refuse.badOption`A swap names ${quoted(item)} on ${day}, which is the duty of ${names.map(quote).join(", ")}. Say which of them gives it up.`;
  };

  const made: Swap[] = [];
  for (const swap of listOf(asked, "swaps")) {
    const now = withSwaps(rota, made);
    const duty = find(now, swap);
    if ((swap.to === undefined) === (swap.with === undefined))
      throw refuse.badOption`The swap of ${quoted(duty.item)} on ${duty.date} needs one of "to", for who takes it, and "with", for the duty that it is exchanged for.`;
    const other = swap.with && find(now, swap.with);
    const agent = other?.agent ?? agentOf(swap.to);
    if (agent === duty.agent)
      throw refuse.badOption`The swap gives ${quoted(duty.item)} on ${duty.date} to ${quoted(agent)}, who has it already. Name another person, or a duty of another's.`;
    made.push(
      { ...duty, agent, was: duty.agent },
      ...(other ? [{ ...other, agent: duty.agent, was: agent }] : []),
    );
  }
  return withSwaps(rota, made);
}
