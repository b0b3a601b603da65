import { quote } from "@evenhand/core/internal";
import { plus, type Quotient, times, whole } from "../input/quotient.js";
import { addTo, amountOf, costOf, costsMore, isForbidden } from "../input/ratings.js";
import { type Submission, withBundles } from "../input/submission.js";
import { type Fields, readCount, readEntries, readName, reject, requireAmount } from "../input/untrusted.js";
import { requireLegal } from "./rules.js";

/** Rejects a trade that cannot be made, is no Pareto improvement, or misstates what it changes. */
export function requireTrade(before: Submission, { moves, changes }: Fields): void {
  const { layout } = before;
  const { after, traders } = applyMoves(before, moves);
  if (layout.features.has("rules")) requireLegal(after, "After the trade, the allocation");

  if (layout.features.has("money")) {
    // Those who gain can pay those who lose.
    const saved = (i: number): Quotient =>
      times(
        whole(costOf(layout.rows[i], before.own[i]) - costOf(layout.rows[i], after.own[i])),
        layout.rows[i].unit,
      );
    if ([...traders].map(saved).reduce(plus, whole(0)).n <= 0n)
      reject("The trade does not raise the total worth.");
  } else {
    for (const i of traders)
      if (costsMore(layout.rows[i], after.own[i], before.own[i]))
        reject(`The trade leaves ${quote(layout.agents[i])} worse off.`);
    if (![...traders].some((i) => costsMore(layout.rows[i], before.own[i], after.own[i])))
      reject("The trade leaves nobody better off.");
  }

  for (const change of readEntries(changes, "changes")) {
    const i = readName(change.agent, layout.agents, "agent");
    const name = quote(change.agent);
    if (!traders.delete(i)) reject(`"changes" lists ${name} twice, or without a part in the trade.`);
    requireAmount(
      change.before,
      amountOf(layout, i, before.own[i]),
      `The bundle of ${name} before the trade`,
    );
    requireAmount(change.after, amountOf(layout, i, after.own[i]), `The bundle of ${name} after the trade`);
  }
  for (const i of traders) reject(`"changes" leaves out ${quote(layout.agents[i])}.`);
}

/** All moves happen at once. Within a crew range, a move from "" fills a place, and one to "" empties it. */
function applyMoves(before: Submission, moves: unknown): { after: Submission; traders: Set<number> } {
  const { layout } = before;
  const bundles = before.bundles.map((bundle) => new Map(bundle));
  const traders = new Set<number>();
  const add = (name: unknown, { item, count }: Fields, sign: number): void => {
    if (name === "" && layout.features.has("rules")) return;
    const i = readName(name, layout.agents, "agent");
    traders.add(i);
    addTo(bundles[i], readName(item, layout.items, "item"), sign * readCount(count));
  };
  for (const move of readEntries(moves, "moves")) {
    add(move.from, move, -1);
    add(move.to, move, 1);
  }
  for (const i of traders) {
    for (const [item, count] of bundles[i]) {
      const refuse = (what: (item: string) => string): never =>
        reject(`${quote(layout.agents[i])} ${what(quote(layout.items[item]))}.`);
      if (count < 0) refuse((name) => `gives away more of ${name} than they hold`);
      if (count <= (before.bundles[i].get(item) ?? 0)) continue;
      if (isForbidden(layout, i, item)) refuse((name) => `cannot take ${name}`);
      if (count > layout.quantities[item]) refuse((name) => `would hold two places of one copy of ${name}`);
    }
  }
  return { after: withBundles(before, bundles), traders };
}
