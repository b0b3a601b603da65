import type { Dated, Duty, Rota } from "@evenhand/core";
import {
  counted,
  decidingParts,
  fraction,
  groupedBy,
  groupsOf,
  type Layout,
  occasionKey,
} from "@evenhand/core/internal";
import { figure } from "../view/numbers.js";
import { listOf, sentences } from "../view/words.js";
import { dayAt, dayText, weekdayText } from "./days.js";
import type { Rate } from "./loads.js";

/** Of one person's changes. The grid shows the rest. */
const MOST_LISTED = 30;

/** `dishes on Tue 19 Jan`, or `bathroom in the week from 18 Jan`. */
function dueText({ item, date, until }: Dated): string {
  return `${item} ${until ? "in the week from" : `on ${weekdayText(dayAt(date))}`} ${dayText(dayAt(date))}`;
}

/** Who took what from whom, what that does to each load, and who is envious now. */
export function swapTexts(
  layout: Layout,
  { swaps = [], parts, faults = [] }: Rota,
  rate: Rate,
  flags = true,
): string[] {
  if (swaps.length === 0) return [];
  const taken = groupsOf(swaps, ({ agent, was }) => JSON.stringify([agent, was])).map(
    (own) => `${own[0].agent} has ${listOf(own.map(dueText), MOST_LISTED)} instead of ${own[0].was}.`,
  );
  const noun = layout.kind === "chores" ? "load" : "total";
  const changes = layout.agents.flatMap((name) => {
    const change = swaps.reduce((total, swap) => {
      const times = Number(swap.agent === name) - Number(swap.was === name);
      return total.add(rate(name, swap)?.mul(times) ?? 0);
    }, fraction(0n));
    return change.equals(0)
      ? []
      : `${name}'s ${noun} is ${figure(change.abs())} ${change.gt(0) ? "more" : "less"}`;
  });
  const envious = decidingParts(parts).flatMap(({ result: { properties } }) => {
    const { witness } = properties.ef;
    return witness?.type === "envy"
      ? `${witness.agent} would now rather have ${witness.envies}'s duties.`
      : [];
  });
  return [
    ...taken,
    sentences(
      changes.length > 0
        ? `By their own ratings, ${listOf(changes, Infinity)} than planned.`
        : `Nobody's ${noun} changes.`,
      envious[0],
      envious.length + faults.length > 0 &&
        `Planning the later weeks again can even that out${flags ? " (--from)" : ""}.`,
    ),
  ];
}

/** The duties that each person lost to a replan, and who has them now. */
export function changeTexts({ withdrawn = [], swaps = [], duties }: Rota): string[] {
  const [holders, swapped] = [groupedBy(duties, occasionKey), groupedBy(swaps, occasionKey)];
  const lost = withdrawn.filter(
    (duty) => !swapped.get(occasionKey(duty))?.some(({ was }) => was === duty.agent),
  );
  if (lost.length === 0) return [];
  const textOf = (duty: Duty): string => {
    const names = [...new Set(holders.get(occasionKey(duty))?.map(({ agent }) => agent))];
    return `${dueText(duty)} (${names.length > 0 ? `now ${listOf(names)}` : "no longer due"})`;
  };
  return [
    `${counted(lost.length, "duty has", "duties have")} changed, and all others stay. Import any calendar files again.`,
    ...[...groupedBy(lost, ({ agent }) => agent)].map(
      ([agent, own]) => `${agent} no longer has ${listOf(own.map(textOf), MOST_LISTED)}.`,
    ),
  ];
}
