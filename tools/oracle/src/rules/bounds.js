import { rational } from "../model.js";
import { runningTogether } from "./times.js";

// A bound is `{ origin, cells: [agent, item, amount][], min, max, pin? }`: the sum of amount × copies held
// lies between min and max. All are whole numbers.

export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
export const countOf = ({ cells }, held) => total(cells.map(([i, c, amount]) => amount * held[i][c]));

const down = ([top, bottom]) => Number(top / bottom);
const up = ([top, bottom]) => Number((top + bottom - 1n) / bottom);
const positions = (names, all) => names?.map((name) => all.indexOf(name)) ?? [...all.keys()];

/** Whether a rule is the range of a crew. */
export const isCrewRange = (rule) => rule.per === "item" && rule.agents === undefined;

function limitsOf({ min, max }, scale) {
  const scaled = (limit) => rational(limit).map((part, k) => (k === 0 ? part * BigInt(scale) : part));
  return {
    min: min === undefined ? 0 : up(scaled(min)),
    max: max === undefined ? Infinity : down(scaled(max)),
  };
}

/** The bounds of the table's own rules, crew ranges aside, of its rent, and of its clashes. */
export function statedBounds(table, { agents, items, quantities, hours, perHour, spans }) {
  const rules = [...(table.rules ?? []), ...(table.rent === undefined ? [] : [{ min: 1, max: 1 }])];
  const stated = rules.flatMap((rule) => {
    if (isCrewRange(rule)) return [];
    const [who, what] = [positions(rule.agents, agents), positions(rule.items, items)];
    if (rule.per === "item") {
      return what.map((c) => ({
        origin: "table",
        cells: who.map((i) => [i, c, 1]),
        ...limitsOf(rule, quantities[c]),
      }));
    }
    const ofHours = rule.of === "hours";
    return who.map((agent) => ({
      origin: "table",
      agent,
      cells: what.map((c) => [agent, c, ofHours ? hours[c] : 1]),
      overall: !ofHours && what.length === items.length,
      pin: !ofHours && what.length === 1,
      ...limitsOf(rule, ofHours ? perHour : 1),
    }));
  });
  const [rest, perRest] = rational(table.rest ?? 0);
  const together = table.allowOverlap ? [] : runningTogether(spans, Number((rest * 60n) / perRest));
  const clashes = together.flatMap((running) =>
    agents.map((_, i) => ({ origin: "clash", cells: running.map((c) => [i, c, 1]), min: 0, max: 1 })),
  );
  return [...stated, ...clashes];
}

/** Each agent's part of the places as a quotient: λ × her weight, held within her limits, for the λ that fills them. */
function waterLevels(places, weights, lows, highs) {
  const levels = [[0n, 1n], ...weights.flatMap((w, i) => [lows[i], highs[i]].map((at) => [BigInt(at), w]))];
  const partsAt = ([top, bottom]) =>
    weights.map((w, i) => {
      const [part, low, high] = [top * w, BigInt(lows[i]) * bottom, BigInt(highs[i]) * bottom];
      return part < low ? low : part > high ? high : part;
    });
  const sumAt = (level) => partsAt(level).reduce((a, b) => a + b);
  levels.sort((a, b) => Number(a[0] * b[1] - b[0] * a[1]));
  const level = levels.findLast((at) => sumAt(at) <= BigInt(places) * at[1]) ?? levels[0];
  const [top, bottom] = level;
  const rising = weights.map(
    (w, i) => top * w >= BigInt(lows[i]) * bottom && top * w < BigInt(highs[i]) * bottom,
  );
  const weight = weights.reduce((sum, w, i) => (rising[i] ? sum + w : sum), 0n);
  const left = BigInt(places) * bottom - sumAt(level);
  return partsAt(level).map((part, i) =>
    rising[i] && left > 0n ? [part * weight + left * weights[i], bottom * weight] : [part, bottom],
  );
}

export function evenBounds({ items, quantities, least, weights, costs }, stated) {
  const own = (i) => stated.filter((bound) => bound.overall && bound.agent === i);
  const lows = costs.map((_, i) => Math.max(0, ...own(i).map(({ min }) => min)));
  const highs = costs.map((row, i) =>
    Math.min(total(quantities.filter((_, c) => row[c] !== null)), ...own(i).map(({ max }) => max)),
  );
  return waterLevels(total(least), weights, lows, highs).map((part, i) => ({
    origin: "even",
    cells: items.map((_, c) => [i, c, 1]),
    min: down(part),
    max: up(part),
  }));
}

export function withinBounds({ items, least, weights, hours }, within) {
  const [slack, written] = rational(String(within).replace("%", ""));
  const whole = String(within).endsWith("%") ? written * 100n : written;
  const all = BigInt(total(least.map((places, c) => places * hours[c])));
  const bottom = weights.reduce((a, b) => a + b) * whole;
  return weights.map((w, i) => ({
    origin: "within",
    cells: items.map((_, c) => [i, c, hours[c]]),
    min: slack > whole ? 0 : up([all * w * (whole - slack), bottom]),
    max: down([all * w * (whole + slack), bottom]),
  }));
}

export function keptBounds(kept) {
  return kept.flatMap((bundle, i) =>
    bundle.flatMap((min, c) =>
      min > 0 ? [{ origin: "kept", cells: [[i, c, 1]], pin: true, min, max: Infinity }] : [],
    ),
  );
}
