import { type AllocationInput, createInstance, InputError, type TableInput } from "@evenhand/core";
import {
  CANNOT,
  type Holdings,
  holdingsOf,
  type Layout,
  layoutOf,
  quote,
  writtenLayoutOf,
} from "@evenhand/core/internal";

/** Reads what every entry point takes, and refuses an allocation that is not complete and permitted. */
export function readDivision(
  table: TableInput,
  allocation: AllocationInput,
): { layout: Layout; holdings: Holdings } {
  const instance = createInstance(table);
  const layout = layoutOf(instance);
  const written = writtenLayoutOf(instance);
  const holdings = holdingsOf(written, allocation);
  requireSound(written, holdings, new Set(layout.leftOut.map(({ item }) => item)));
  return { layout, holdings: layout === written ? holdings : holdingsOf(layout, allocation) };
}

function requireSound(written: Layout, { start, item, count }: Holdings, leftOut: ReadonlySet<string>): void {
  const { agents, items, rows, quantities, crews } = written;
  const refuse = (message: string): never => {
    throw new InputError("bad-allocation", message);
  };
  const filled = new Float64Array(written.m);
  agents.forEach((agent, i) => {
    for (let k = start[i]; k < start[i + 1]; k++) {
      const c = item[k];
      filled[c] += count[k];
      if (leftOut.has(items[c]))
        refuse(
          `${quote(agent)} holds ${quote(items[c])}, which has no copies, or too few who can take it. Leave it out.`,
        );
      if (rows[i].codes[c] === CANNOT)
        refuse(`${quote(agent)} holds ${quote(items[c])}, but cannot take it. Give it to someone who can.`);
      if (crews[c] > 1 && count[k] > quantities[c])
        refuse(
          `${quote(agent)} holds two places in one crew of ${quote(items[c])}. Give one to someone else.`,
        );
    }
  });
  items.forEach((name, c) => {
    const due = quantities[c] * crews[c];
    if (filled[c] === due || leftOut.has(name)) return;
    refuse(
      `The counts for ${quote(name)} add up to ${filled[c]}, and should to ${due}. ${filled[c] < due ? "Assign the rest" : "Remove the surplus"}.`,
    );
  });
}
