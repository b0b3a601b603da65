import { type Budget, type Layout, type Random, ZERO } from "@evenhand/core/internal";
import { partsOf } from "../turns.js";

const MOST_ROUNDS = 40;

/** The two lowest offers for each item, and who makes the lowest. */
interface Auction {
  lowest: Float64Array;
  second: Float64Array;
  winner: Int32Array;
}

/**
 * Levels under which spending is already nearly even, so that a large table needs few transfers. This only
 * chooses a start: any levels would be right.
 *
 * In each round every agent works out the level at which she would win or lose just enough items to spend her
 * part, and goes half way there, since the others move too; one who has
 * nothing yet goes all the way. Rounds end when they no longer help.
 */
export function smoothLevels(layout: Layout, random: Random, budget: Budget): number[] {
  const { n, m, rows, quantities } = layout;
  const chores = layout.kind === "chores";
  const parts = partsOf(layout);
  const asks = rows.map(({ levels, scale }) =>
    levels.map((level, code) =>
      code <= ZERO ? Number.POSITIVE_INFINITY : (level * scale) ** (chores ? 1 : -1),
    ),
  );
  const free = new Uint8Array(m);
  for (const { codes, counts } of rows) {
    for (let item = 0; chores && counts[ZERO] > 0 && item < m; item++)
      if (codes[item] === ZERO) free[item] = 1;
  }

  let levels = new Array<number>(n).fill(1);
  let best = { levels, unevenness: Number.POSITIVE_INFINITY, round: 0 };
  for (let round = 0; round < MOST_ROUNDS && round < best.round + 4 && budget.spend(n); round++) {
    const auction = holdAuction(layout, asks, levels, free, random);
    const spent = new Float64Array(n);
    let sold = 0;
    auction.winner.forEach((agent, item) => {
      if (agent < 0) return;
      spent[agent] += quantities[item] * (chores ? auction.lowest[item] : 1 / auction.lowest[item]);
      sold++;
    });
    const total = spent.reduce((sum, amount) => sum + amount);
    // How many items of average price each agent lacks.
    const lacks = Array.from(spent, (amount, agent) => (parts[agent] - amount / total) * sold);
    const unevenness = lacks.reduce((sum, lack) => sum + Math.abs(lack), 0);
    if (unevenness < 0.95 * best.unevenness) best = { levels, unevenness, round };
    if (!(unevenness > n)) break;
    const targets = levels.map((level, agent) =>
      levelToGain(lacks[agent], agent, rows[agent].codes, asks[agent], auction, level),
    );
    // Where ties alone can even things out, nobody needs to move.
    if (targets.every((target, agent) => target === levels[agent])) break;
    levels = levels.map((level, agent) =>
      spent[agent] > 0 ? Math.sqrt(level * targets[agent]) : targets[agent],
    );
  }
  return best.levels;
}

function holdAuction(
  layout: Layout,
  asks: Float64Array[],
  levels: number[],
  free: Uint8Array,
  random: Random,
): Auction {
  const { m } = layout;
  const lowest = new Float64Array(m).map((_, item) => (free[item] ? 0 : Number.MAX_VALUE));
  const second = lowest.slice();
  const winner = new Int32Array(m).fill(-1);
  const ties = new Int32Array(m);
  layout.rows.forEach(({ codes }, agent) => {
    const ask = asks[agent];
    const level = levels[agent];
    for (let item = 0; item < m; item++) {
      const offer = level * ask[codes[item]];
      if (offer > second[item]) continue;
      second[item] = Math.max(offer, lowest[item]);
      if (offer > lowest[item]) continue;
      ties[item] = offer < lowest[item] ? 1 : ties[item] + 1;
      lowest[item] = offer;
      if (ties[item] === 1 || random() * ties[item] < 1) winner[item] = agent;
    }
  });
  return { lowest, second, winner };
}

/** The level at which an agent would win `gain` more items, or lose as many, if nobody else moved. */
function levelToGain(
  gain: number,
  agent: number,
  codes: ArrayLike<number>,
  ask: Float64Array,
  { lowest, second, winner }: Auction,
  level: number,
): number {
  const wanted = Math.round(Math.abs(gain));
  if (wanted === 0) return level;
  // A margin is the factor by which her level must move for one item to change hands. The least are kept.
  const margins = new Float64Array(2 * wanted + 32);
  let kept = 0;
  let cutoff = 1e100;
  for (let item = 0; item < winner.length; item++) {
    if ((winner[item] === agent) === gain > 0) continue;
    const offer = level * ask[codes[item]];
    const above = gain > 0 ? offer : second[item];
    const below = gain > 0 ? lowest[item] : offer;
    if (!(above < cutoff * below)) continue;
    margins[kept++] = above / below;
    if (kept < margins.length) continue;
    kept = wanted + 1;
    cutoff = margins.sort()[wanted];
  }
  if (kept === 0) return level;
  margins.subarray(0, kept).sort();
  const factor = Math.sqrt(margins[Math.min(wanted, kept) - 1] * margins[Math.min(wanted, kept - 1)]);
  return gain > 0 ? level / factor : level * factor;
}
