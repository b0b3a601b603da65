/** A number, a decimal or a quotient as [numerator, denominator]. */
export function rational(cell) {
  const [top, bottom = "1"] = String(cell).split("/");
  const [mantissa, exponent = "0"] = top.split("e");
  const [whole, decimals = ""] = mantissa.split(".");
  const shift = BigInt(exponent) - BigInt(decimals.length);
  const digits = BigInt(whole + decimals);
  return shift < 0n ? [digits, BigInt(bottom) * 10n ** -shift] : [digits * 10n ** shift, BigInt(bottom)];
}

/** A quotient in lowest terms, as results write it. */
export function written(numerator, denominator) {
  if (numerator < 0n) return `-${written(-numerator, denominator)}`;
  let [a, b] = [numerator, denominator];
  while (b) [a, b] = [b, a % b];
  return denominator === a ? `${numerator / a}` : `${numerator / a}/${denominator / a}`;
}

/** Cells as whole numbers over one denominator; null stays null. */
export function overOneDenominator(cells) {
  const pairs = Array.from(cells, (cell) => (cell === null ? null : rational(cell)));
  const denominator = [...new Set(pairs.map((pair) => pair?.[1] ?? 1n))].reduce((a, b) => a * b, 1n);
  return { denominator, cells: pairs.map((pair) => pair && (pair[0] * denominator) / pair[1]) };
}

/** Numbers that have the row's order, each far above all smaller ones together. */
function spreadOut(row) {
  const tiers = [...new Set(row.filter(Boolean))].sort((a, b) => (a < b ? -1 : 1));
  return row.map((cell) => cell && 1_000_003n ** BigInt(tiers.indexOf(cell)));
}

/** A plain table with its defaults filled in. What too few agents may take has a quantity of 0 here. */
export function model(table) {
  const rows = table.values.map(overOneDenominator);
  const v = rows.map(({ cells }) => (table.lexicographic ? spreadOut(cells) : cells));
  const crews = v[0].map((_, c) => Number(table.crews?.[c] ?? 1));
  const able = (c) => v.filter((row) => row[c] !== null).length;
  return {
    chores: table.kind !== "goods",
    agents: table.agents ?? v.map((_, i) => `agent ${i + 1}`),
    items: table.items ?? v[0].map((_, c) => `item ${c + 1}`),
    v,
    denominators: rows.map((row) => row.denominator),
    weights: overOneDenominator(table.weights ?? v.map(() => 1)).cells,
    crews,
    quantities: crews.map((crew, c) => (able(c) < crew ? 0 : Number(table.quantities?.[c] ?? 1))),
  };
}

/** `held[i][c]` counts agent i's places of item c. */
export function countsOf({ agents, items }, assignments) {
  const held = agents.map(() => items.map(() => 0));
  for (const { agent, item, count = 1 } of assignments)
    held[agents.indexOf(agent)][items.indexOf(item)] += count;
  return held;
}

export function assignmentsFrom({ agents, items }, held) {
  return held.flatMap((bundle, i) =>
    bundle.flatMap((count, c) => (count > 0 ? [{ agent: agents[i], item: items[c], count }] : [])),
  );
}

export function sum(row, bundle) {
  return bundle.reduce((total, count, c) => (count && row[c] ? total + row[c] * BigInt(count) : total), 0n);
}

/** Calls `visit(held, totals)` for every complete, permitted allocation, until it returns true. */
export function someAllocation({ v, quantities, crews }, visit) {
  const held = v.map((row) => row.map(() => 0));
  const totals = v.map(() => 0n);
  const nextItem = (c) =>
    c === quantities.length ? visit(held, totals) : deal(c, 0, quantities[c] * crews[c]);
  const deal = (c, i, places) => {
    if (places === 0) return nextItem(c + 1);
    if (i === v.length) return false;
    if (deal(c, i + 1, places)) return true;
    if (v[i][c] === null) return false;
    const before = totals[i];
    for (let count = 1; count <= Math.min(places, quantities[c]); count++) {
      held[i][c] = count;
      totals[i] += v[i][c];
      if (deal(c, i + 1, places - count)) return true;
    }
    held[i][c] = 0;
    totals[i] = before;
    return false;
  };
  return Boolean(nextItem(0));
}
