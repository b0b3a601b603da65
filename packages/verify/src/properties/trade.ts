import { quote } from "@evenhand/core/internal";
import { addTo, amountOf, costOf, costsMore, isForbidden } from "../input/ratings.js";
import { type Submission, withBundles } from "../input/submission.js";
import { type Fields, readCount, readEntries, readName, reject, requireAmount } from "../input/untrusted.js";
import { requireAffordable } from "./payments.js";
import { requireLegal } from "./rules.js";

/** Rejects a trade that cannot be made, is no Pareto improvement, or misstates what it changes. */
export function requireTrade(before: Submission, { moves, changes }: Fields, payments: unknown): void {
  const { table } = before;
  const { after, traders } = applyMoves(before, moves);
  if (table.features.has("rules")) requireLegal(after, "After the trade, the allocation");

  if (table.features.has("money")) {
    // Those who gain can pay those who lose.
    const gains = table.rows.map((row, i) =>
      row.unit.mul(costOf(row, before.own[i]) - costOf(row, after.own[i])),
    );
    if (gains.reduce((a, b) => a.add(b)).lte(0)) reject("The trade does not raise the total worth.");
    if (table.features.has("budgets")) requireAffordable(before, gains, payments);
  } else {
    for (const i of traders)
      if (costsMore(table.rows[i], after.own[i], before.own[i]))
        reject(`The trade leaves ${quote(table.agents[i])} worse off.`);
    if (![...traders].some((i) => costsMore(table.rows[i], before.own[i], after.own[i])))
      reject("The trade leaves nobody better off.");
  }

  for (const change of readEntries(changes, "changes")) {
    const i = readName(change.agent, table.agents, "agent");
    const name = quote(change.agent);
    if (!traders.delete(i)) reject(`"changes" lists ${name} twice, or without a part in the trade.`);
    requireAmount(change.before, amountOf(table, i, before.own[i]), `The bundle of ${name} before the trade`);
    requireAmount(change.after, amountOf(table, i, after.own[i]), `The bundle of ${name} after the trade`);
  }
  for (const i of traders) reject(`"changes" leaves out ${quote(table.agents[i])}.`);
}

/** All moves happen at once. Within a crew range, a move from "" fills a place, and one to "" empties it. */
function applyMoves(before: Submission, moves: unknown): { after: Submission; traders: Set<number> } {
  const { table } = before;
  const bundles = before.bundles.map((bundle) => new Map(bundle));
  const traders = new Set<number>();
  const add = (name: unknown, { item, count }: Fields, sign: number): void => {
    if (name === "" && table.features.has("rules")) return;
    const i = readName(name, table.agents, "agent");
    traders.add(i);
    addTo(bundles[i], readName(item, table.items, "item"), sign * readCount(count));
  };
  for (const move of readEntries(moves, "moves")) {
    add(move.from, move, -1);
    add(move.to, move, 1);
  }
  for (const i of traders) {
    for (const [item, count] of bundles[i]) {
      const refuse = (what: (item: string) => string): never =>
        reject(`${quote(table.agents[i])} ${what(quote(table.items[item]))}.`);
      if (count < 0) refuse((name) => `gives away more of ${name} than they hold`);
      if (count <= (before.bundles[i].get(item) ?? 0)) continue;
      if (isForbidden(table, i, item)) refuse((name) => `cannot take ${name}`);
      if (count > table.quantities[item]) refuse((name) => `would hold two places of one copy of ${name}`);
    }
  }
  return { after: withBundles(before, bundles), traders };
}
