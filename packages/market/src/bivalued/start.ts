import { type Codes, LEAST } from "@evenhand/core/internal";
import { helping, partsOf, takeTurns } from "../turns.js";
import type { Economy } from "./economy.js";

/**
 * Gives each chore to an agent whose cost for it is lowest, at p times that cost. Any such start is right.
 * This one lets the least spender choose next, hard chores first, which leaves few transfers to make.
 * Equal spenders go by greater weight, then by `place`.
 */
export function start(economy: Economy, place: Int32Array): void {
  const { layout, spending, exponent } = economy;
  const { m, rows, weights } = layout;
  const parts = partsOf(layout);
  const left = layout.quantities.slice();
  const weighted = layout.features.has("weights");
  const before = (a: number, b: number): boolean => {
    if (spending[a] !== spending[b]) return spending[a] < spending[b];
    return weighted && weights[a] !== weights[b] ? weights[a] > weights[b] : place[a] < place[b];
  };
  const take = (agent: number, chore: number): "stay" => {
    const count = helping(left[chore], parts[agent]);
    economy.give(agent, chore, count);
    left[chore] -= count;
    return "stay";
  };

  const hardForAll = new Int32Array(m).map((_, chore) => chore);
  let hard = m;
  for (const { codes } of rows) {
    let kept = 0;
    for (let at = 0; at < hard; at++) {
      const chore = hardForAll[at];
      if (codes[chore] === LEAST) exponent[chore] = 1;
      else hardForAll[kept++] = chore;
    }
    hard = kept;
  }

  let next = 0;
  takeTurns([...rows.keys()], before, (agent) => {
    while (next < hard && left[hardForAll[next]] === 0) next++;
    return next < hard ? take(agent, hardForAll[next]) : "stop";
  });

  // Each agent walks along her row once; nobody needs to look before the first chore that is left.
  const cursors = new Int32Array(layout.n);
  let first = 0;
  takeTurns([...rows.keys()], before, (agent) => {
    while (first < m && left[first] === 0) first++;
    const { codes } = rows[agent];
    const chore = firstEasy(codes, left, Math.max(first, cursors[agent]));
    cursors[agent] = chore;
    return chore < m ? take(agent, chore) : "leave";
  });
}

/** The first easy chore from `from` on that has a copy left, or the row's length. */
function firstEasy(codes: Codes, left: Int32Array, from: number): number {
  for (let chore = from; chore < codes.length; chore++) {
    // Where easy chores are rare, the built-in search is the quicker way to the next.
    if (codes[chore] !== LEAST && codes[chore + 1] !== LEAST) chore = codes.indexOf(LEAST, chore);
    if (chore < 0) break;
    if (codes[chore] === LEAST && left[chore] > 0) return chore;
  }
  return codes.length;
}
