import { bundleAmount, grouped, inTableUnits, wholeValue, ZERO } from "@evenhand/core/internal";
import { LARGE_GROUP } from "./division.js";
import { exact } from "./numbers.js";
import { copiesHeld, type Scene } from "./scene.js";
import { totalOf } from "./totals.js";

/** Points to even loads, when counts differ widely and nothing was asked of them. */
export function towardsEven({
  layout,
  holdings,
  result,
  terms,
  words,
  has,
  hidesFlags,
}: Scene): string | false {
  const { n, agents, weights, leastPlaces, mostPlaces } = layout;
  const isRefused = has("lexicographic") || leastPlaces.some((least, item) => least < mostPlaces[item]);
  if (
    isRefused ||
    result.impossible ||
    terms.even ||
    terms.within !== undefined ||
    terms.kept ||
    has("money") ||
    has("past")
  )
    return false;
  const counts = agents.map((_, agent) => copiesHeld(holdings, agent));
  const meanWeight = Number(weights.reduce((a, b) => a + b)) / n;
  const scaled = counts.map((count, agent) => (count * meanWeight) / Number(weights[agent]));
  const [fewest, most] = [Math.min(...scaled), Math.max(...scaled)];
  const isWide =
    n >= LARGE_GROUP ? most - fewest >= 3 && most >= 1.5 * fewest : most - fewest >= 4 && most >= 2 * fewest;
  return (
    isWide &&
    `People have from ${grouped(Math.min(...counts))} to ${grouped(Math.max(...counts))} ${words.items}, since fairness goes by ratings and not by number. For ${has("weights") ? "numbers in step with the weights" : "nearly the same number each"}, ask for even loads${hidesFlags ? "" : " (--even)"}.`
  );
}

/** Cash to share is nearly always an estate's, whose things would go to those who value them least if read as chores. */
export function towardsGoods({ layout: { pot }, kind, words, hidesFlags }: Scene): string | false {
  return (
    kind === "chores" &&
    Boolean(pot?.gt(0)) &&
    `The ratings were read as costs, so each ${words.item} goes to whoever put the lowest figure on it. If these are things that people want, as in an estate, ${hidesFlags ? "read them so" : "add --goods"}.`
  );
}

/** Points to payments, when someone sees more than a fair share of all the goods in one item of another's. */
export function towardsPayments({
  layout,
  holdings,
  result,
  kind,
  words,
  has,
  hidesFlags,
}: Scene): string | false {
  const { n, agents, items, quantities, about } = layout;
  const areSums = !has("lexicographic") && !result.input?.ranks && !about?.words;
  if (kind !== "goods" || has("money") || !areSums || has("past") || result.properties.ef?.status !== "fails")
    return false;
  for (const [viewer, row] of layout.rows.entries()) {
    const code = row.counts.findLastIndex((count) => count > 0);
    const worth = wholeValue(row, Math.max(code, ZERO));
    if (worth * BigInt(n) <= totalOf(layout, viewer)) continue;
    const best = row.codes.findIndex((own, item) => own === code && quantities[item] > 0);
    if (inTableUnits(row, worth).gt(exact(bundleAmount(layout, holdings, viewer) as string)))
      return `To ${agents[viewer]}, ${items[best]} alone is worth more than a fair share of everything, and more than ${agents[viewer]} gets. If the ratings are sums of money, payments${hidesFlags ? "" : " (--payments)"} can remove all envy, which dividing the ${words.items} alone did not.`;
  }
  return false;
}
