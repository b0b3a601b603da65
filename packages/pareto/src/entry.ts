import { type AllocationInput, type Fault, InputError, type Instance, type TableInput } from "@evenhand/core";
import {
  faultsOf,
  type Holdings,
  holdingsOf,
  type Layout,
  layoutFor,
  quote,
  quoted,
  refuse,
  SIMPLE,
  tableOfResult,
  writtenLayoutFor,
} from "@evenhand/core/internal";

export interface Noted {
  /** Names the fields and options that were not used. */
  notes?: string[];
}

/** Reads what every entry point takes, and refuses an allocation that is not complete and permitted. */
export function readAllocation(
  table: TableInput,
  allocation: AllocationInput,
  what: string,
): { instance: Instance; layout: Layout; holdings: Holdings } {
  const instance = tableOfResult(table, allocation);
  const layout = layoutFor(instance, SIMPLE, what);
  const written = writtenLayoutFor(instance, SIMPLE, what);
  if (written !== layout) requireLeftOut(written, holdingsOf(written, allocation), layout);
  const holdings = holdingsOf(layout, allocation);
  const [fault] = faultsOf(layout, holdings);
  if (fault) throw new InputError("bad-allocation", wordsFor(layout, fault));
  return { instance, layout, holdings };
}

function requireLeftOut({ agents, items }: Layout, { start, item }: Holdings, { leftOut }: Layout): void {
  const names = new Set(leftOut.map(({ item }) => item));
  const place = item.findIndex((held) => names.has(items[held]));
  if (place < 0) return;
  const agent = agents[start.findIndex((first) => first > place) - 1];
  throw refuse.badAllocation`${quoted(agent)} holds ${quoted(items[item[place]])}, which has no copies, or too few who can take it. Leave it out.`;
}

function wordsFor({ items, leastPlaces }: Layout, { problem, agent, item, count }: Fault): string {
  if (problem === "forbidden")
    return `${quote(agent)} holds ${quote(item)}, but cannot take it. Give it to someone who can.`;
  if (problem === "doubled")
    return `${quote(agent)} holds two places in one crew of ${quote(item)}. Give one to someone else.`;
  const due = leastPlaces[items.indexOf(item)];
  const [filled, remedy] =
    problem === "missing" ? [due - count, "Assign the rest"] : [due + count, "Remove the surplus"];
  return `The counts for ${quote(item)} add up to ${filled}, and should to ${due}. ${remedy}.`;
}
