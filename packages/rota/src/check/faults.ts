import type { Dated, Duty, Rota } from "@evenhand/core";
import { counted, grouped, indexOfNames, quote } from "@evenhand/core/internal";
import { keyOf, type Occasion } from "../calendar/occasions.js";
import { countOf, countsByWeek, weeklyLimits, weekText } from "../counts/limits.js";
import { groupedBy, type Part, unfilledOf } from "../counts/parts.js";
import type { Setting } from "../setting.js";

const MOST_FAULTS = 50;

/** The duties that a rota planned, and did not just keep. */
export function plannedDuties({ duties, from = "" }: Rota): Duty[] {
  return duties.filter(({ date }) => date >= from);
}

/** What is wrong with a rota's duties, found by counting them. Turns and fairness are a matter of each part's table. */
export function faultsOf(setting: Setting, parts: readonly Part[], rota: Rota): string[] {
  const duties = plannedDuties(rota);
  const byOccasion = groupedBy(duties, keyOf);
  const occasions = parts.flatMap((part) => part.occasions.map((occasion) => ({ part, occasion })));
  const due = new Set(occasions.map(({ occasion }) => keyOf(occasion.due)));
  const faults = [
    ...occasions
      .sort((a, b) => a.occasion.first - b.occasion.first)
      .flatMap(({ part, occasion }) =>
        faultsAt(setting, part, occasion, byOccasion.get(keyOf(occasion.due)) ?? []),
      ),
    ...duties
      .filter((duty) => !due.has(keyOf(duty)))
      .map((duty) => `${quote(duty.agent)} has ${dueText(duty)}, but it is not due then.`),
    ...brokenLimits(setting, parts, duties),
  ];
  const listed = (list: Rota["unfilled"] = []): string =>
    JSON.stringify(list.map((each) => `${keyOf(each)} ${each.count}`).sort());
  if (listed(rota.unfilled) !== listed(unfilledOf(setting, parts)))
    faults.push("The places that it lists as unfilled are not those for which too few people are there.");
  if (faults.length <= MOST_FAULTS) return faults;
  return [...faults.slice(0, MOST_FAULTS), `There are ${grouped(faults.length - MOST_FAULTS)} more faults.`];
}

function faultsAt(
  { layout, costs, teams }: Setting,
  { crews }: Part,
  { due, item, people }: Occasion,
  duties: readonly Duty[],
): string[] {
  const faults: string[] = [];
  const copies = layout.quantities[item];
  const [least, most] = [crews[item].least * copies, crews[item].most * copies];
  if (duties.length < least || duties.length > most) {
    const needed = least < most ? `${least} to ${most}` : least;
    faults.push(
      `${dueText(due)} has ${counted(duties.length, "duty", "duties")}, and should have ${needed}.`,
    );
  }
  if (duties.some(({ week, until }) => week !== due.week || until !== due.until))
    faults.push(
      `${dueText(due)} should be in week ${due.week}, ${due.until ? `until ${due.until}` : "on that day alone"}.`,
    );
  for (const [name, own] of groupedBy(duties, ({ agent }) => agent)) {
    const i = indexOfNames(layout.agents).get(name);
    const has = `${quote(name)} has ${dueText(due)}`;
    if (i === undefined) faults.push(`${has}, but is not in the table.`);
    else if (!people.includes(i)) faults.push(`${has}, but is away.`);
    else if (costs[i][item] === undefined) faults.push(`${has}, but cannot take it.`);
    else if (own.length > copies)
      faults.push(`${has} ${own.length} times, but it is due ${copies === 1 ? "once" : `${copies} times`}.`);
  }
  for (const { name, agents = [], items, min = 0, max = Infinity } of most > 0 ? teams : []) {
    const count = duties.filter(({ agent }) => agents.includes(agent)).length;
    if ((items?.includes(due.item) ?? true) && (count < Number(min) * copies || count > Number(max) * copies))
      faults.push(
        `${dueText(due)} has ${count} of the team ${quote(name ?? agents.join(", "))}, which breaks its limit.`,
      );
  }
  return faults;
}

function brokenLimits(setting: Setting, parts: readonly Part[], duties: readonly Duty[]): string[] {
  const counts = countsByWeek(setting, duties);
  return weeklyLimits(setting, parts).flatMap((limits, week) =>
    limits.flatMap((limit) => {
      const count = countOf(limit, counts[week]);
      if (count >= limit.min && count <= limit.max) return [];
      return `In ${weekText(setting, week)}, ${quote(setting.layout.agents[limit.agent])} has ${counted(count, "duty", "duties")} under the rule "${limit.name}", which breaks it.`;
    }),
  );
}

function dueText({ item, date, until }: Dated): string {
  return `${quote(item)} ${until ? "in the week from" : "on"} ${date}`;
}
