import { CANNOT, quote } from "@evenhand/core/internal";
import { amount, type Bundle, bundleFrom, preference } from "./bundle.js";
import type { Division } from "./division.js";
import { type Fields, readCount, readEntries, readName, reject, requireAmount } from "./untrusted.js";

/** Rejects a trade that cannot be made, is no Pareto improvement, or misstates what it changes. */
export function requireTrade(division: Division, { moves, changes }: Fields): void {
  const { layout, bundles } = division;
  const after = applyMoves(division, moves);
  let someoneGains = false;
  for (const [i, bundle] of after) {
    const gain = preference(layout, i, bundle, bundles[i]);
    if (gain < 0) reject(`The trade leaves ${quote(layout.agents[i])} worse off.`);
    someoneGains ||= gain > 0;
  }
  if (!someoneGains) reject("The trade leaves nobody better off.");

  for (const change of readEntries(changes, "changes")) {
    const i = readName(change.agent, layout.agents, "agent");
    const name = quote(change.agent);
    const bundle = after.get(i) ?? reject(`"changes" lists ${name} twice, or without a part in the trade.`);
    requireAmount(
      change.before,
      amount(layout.rows[i], bundles[i]),
      `The bundle of ${name} before the trade`,
    );
    requireAmount(change.after, amount(layout.rows[i], bundle), `The bundle of ${name} after the trade`);
    after.delete(i);
  }
  for (const i of after.keys()) reject(`"changes" leaves out ${quote(layout.agents[i])}.`);
}

/** The new bundles of those who take part. All moves happen at once. */
function applyMoves({ layout, bundles }: Division, moves: unknown): Map<number, Bundle> {
  const { agents, items, rows, quantities } = layout;
  const changes = new Map<number, Map<number, number>>();
  const add = (name: unknown, item: number, count: number): void => {
    const i = readName(name, agents, "agent");
    const own = changes.get(i) ?? new Map<number, number>();
    changes.set(i, own.set(item, (own.get(item) ?? 0) + count));
  };
  for (const move of readEntries(moves, "moves")) {
    const item = readName(move.item, items, "item");
    const count = readCount(move.count);
    add(move.from, item, -count);
    add(move.to, item, count);
  }

  const after = new Map<number, Bundle>();
  for (const [i, own] of changes) {
    const held = new Map(Array.from(bundles[i].items, (item, k) => [item, bundles[i].counts[k]]));
    for (const [item, change] of own) {
      const count = (held.get(item) ?? 0) + change;
      const [who, what] = [quote(agents[i]), quote(items[item])];
      if (count < 0) reject(`${who} gives away more of ${what} than they hold.`);
      if (change > 0 && rows[i].codes[item] === CANNOT) reject(`${who} cannot take ${what}.`);
      if (change > 0 && count > quantities[item])
        reject(`${who} would hold two places of one copy of ${what}.`);
      held.set(item, count);
    }
    after.set(i, bundleFrom(held));
  }
  return after;
}
