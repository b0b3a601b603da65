import { rational } from "../model.js";
import { periodsOf, weekendsOf } from "./days.js";
import { runningTogether } from "./times.js";

// A bound is `{ origin, cells: [agent, item, amount][], min, max, pin?, wish? }`: the sum of amount × copies held
// lies between min and max. All are whole numbers.

export const total = (numbers) => numbers.reduce((a, b) => a + b, 0);
export const countOf = ({ cells }, held) => total(cells.map(([i, c, amount]) => amount * held[i][c]));

const down = ([top, bottom]) => Number(top / bottom);
const up = ([top, bottom]) => Number((top + bottom - 1n) / bottom);
export const positions = (names, all) => names?.map((name) => all.indexOf(name)) ?? [...all.keys()];

/** Whether a rule is the range of a crew. */
export const isCrewRange = (rule) => rule.per === "item" && rule.agents === undefined && !rule.wish;

export function limitsOf({ min, max }, scale) {
  const scaled = (limit) => rational(limit).map((part, k) => (k === 0 ? part * BigInt(scale) : part));
  return {
    min: min === undefined ? 0 : up(scaled(min)),
    max: max === undefined ? Infinity : down(scaled(max)),
  };
}

/** Limits on hours, moved inward to multiples of the greatest length that divides every item's. */
function inSteps({ min, max }, hours) {
  const divisor = (a, b) => (b === 0 ? a : divisor(b, a % b));
  const step = hours.reduce(divisor, 0) || 1;
  return { min: Math.ceil(min / step) * step, max: Math.floor(max / step) * step };
}

/** Names the wish that a rule is for one owner, or for one weekend of hers. */
export const wishOf = (rule, index, owner, unit = 0) => rule.wish && { wish: `${index} ${owner} ${unit}` };

/** The items that by themselves are more days running, or more weekends, than a rule allows. */
function tooLong({ of, max = Infinity }, items, { calendar, quantities }) {
  const size = (days) => (of === "running" ? days : weekendsOf(calendar, days)).length;
  return of === "running" || of === "weekends"
    ? items.filter((c) => quantities[c] > 0 && size(calendar.works[c]) > max)
    : [];
}

/** The bounds of the table's own rules, crew ranges aside, of its rent, and of its clashes. */
export function statedBounds(table, base) {
  const { agents, items, quantities, hours, perHour, spans, written } = base;
  const rules = [...(table.rules ?? []), ...(table.rent === undefined ? [] : [{ min: 1, max: 1 }])];
  const stated = rules.flatMap((rule, index) => {
    const { per, of = "copies", each } = rule;
    if (isCrewRange(rule) || rule.together || rule.turns || rule.within || per === "all") return [];
    const [who, what] = [positions(rule.agents, agents), positions(rule.items, items)];
    const range = rule.orNone ? { max: rule.max } : rule;
    if (per === "item") {
      return what.map((c) => ({
        origin: "table",
        ofItem: true,
        cells: who.map((i) => [i, c, 1]),
        ...limitsOf(range, quantities[c]),
        ...wishOf(rule, index, c),
      }));
    }
    const ofHours = of === "hours";
    const isCount = ofHours || of === "copies";
    const groups = each ? periodsOf(rule, what, base) : [isCount ? what : tooLong(rule, what, base)];
    const limits = ofHours
      ? inSteps(limitsOf(range, perHour), hours)
      : limitsOf(isCount ? range : { max: 0 }, 1);
    return who.flatMap((agent) =>
      groups.map((group) => ({
        origin: "table",
        agent,
        cells: group.map((c) => [agent, c, ofHours ? hours[c] : 1]),
        ofHours,
        pin: !ofHours && group.length === 1,
        ...limits,
        ...(each && group.every((c) => written[agent][c] === null) && { min: 0 }),
        ...wishOf(rule, index, agent),
      })),
    );
  });
  const [rest, perRest] = rational(table.rest ?? 0);
  const together = table.allowOverlap ? [] : runningTogether(spans, Number((rest * 60n) / perRest));
  const clashes = together.flatMap((running) =>
    agents.map((_, i) => ({ origin: "clash", cells: running.map((c) => [i, c, 1]), min: 0, max: 1 })),
  );
  return [...stated, ...clashes];
}

/** For each rule `together` and each owner: the cells that must hold equally many. */
export function linkedCells({ rules = [] }, { agents, items, quantities }) {
  return rules
    .flatMap((rule, index) => {
      if (!rule.together) return [];
      const [who, what] = [positions(rule.agents, agents), positions(rule.items, items)];
      return rule.per === "item"
        ? what.map((c) => ({ item: c, cells: who.map((i) => [i, c]), ...wishOf(rule, index, c) }))
        : who.map((i) => ({ agent: i, cells: what.map((c) => [i, c]), ...wishOf(rule, index, i) }));
    })
    .filter(({ item, cells }) => cells.length > 1 && quantities[item] !== 0);
}

export const isLevel = ({ cells }, held) => new Set(cells.map(([i, c]) => held[i][c])).size === 1;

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

/** Every choice of bounds that count no item twice. */
function disjointChoices([first, ...rest]) {
  if (!first) return [[]];
  const apart = rest.filter(({ cells }) => cells.every(([, c]) => first.cells.every(([, d]) => c !== d)));
  return [...disjointChoices(rest), ...disjointChoices(apart).map((choice) => [first, ...choice])];
}

/** Each agent's part of all places or hours, between the least and the most that her own rules on those allow. */
function partsOf({ quantities, least, most, weights, costs, hours }, stated, ofHours) {
  const amount = (c) => (ofHours ? hours[c] : 1);
  const choices = costs.map((_, i) =>
    disjointChoices(stated.filter((bound) => bound.agent === i && bound.ofHours === ofHours)),
  );
  const lows = choices.map((all) => Math.max(...all.map((choice) => total(choice.map(({ min }) => min)))));
  const highs = choices.map((all, i) => {
    const isFree = (choice, c) =>
      costs[i][c] !== null && choice.every(({ cells }) => cells.every(([, d]) => c !== d));
    const room = (choice) =>
      total(choice.map(({ max }) => max)) +
      total(
        quantities.map((quantity, c) => (isFree(choice, c) ? Math.min(quantity, most[c]) * amount(c) : 0)),
      );
    return Math.max(lows[i], Math.min(...all.map(room)));
  });
  return waterLevels(total(least.map((places, c) => places * amount(c))), weights, lows, highs);
}

export function evenBounds(problem, stated) {
  const ofMost = partsOf({ ...problem, least: problem.most }, stated, false);
  return partsOf(problem, stated, false).map((part, i) => ({
    origin: "even",
    cells: problem.items.map((_, c) => [i, c, 1]),
    min: down(part),
    max: up(ofMost[i]),
  }));
}

export function withinBounds(problem, stated, within) {
  const [slack, written] = rational(String(within).replace("%", ""));
  const whole = String(within).endsWith("%") ? written * 100n : written;
  return partsOf(problem, stated, true).map(([top, bottom], i) => ({
    origin: "within",
    cells: problem.hours.map((amount, c) => [i, c, amount]),
    min: slack > whole ? 0 : up([top * (whole - slack), bottom * whole]),
    max: down([top * (whole + slack), bottom * whole]),
  }));
}

/** For each rule with `turns` or `within`: the bounds of `even` or `within`, had only its items any places. */
export function partBounds({ rules = [] }, problem, stated) {
  return rules.flatMap((rule, index) => {
    if (!rule.turns && !rule.within) return [];
    const group = positions(rule.items, problem.items);
    const only = (places) => places.map((count, c) => (group.includes(c) ? count : 0));
    const narrowed = (bound) => {
      const cells = bound.cells.filter(([, c]) => group.includes(c));
      return { ...bound, cells, min: cells.length < bound.cells.length ? 0 : bound.min };
    };
    const part = [{ ...problem, least: only(problem.least), most: only(problem.most) }, stated.map(narrowed)];
    return (rule.turns ? evenBounds(...part) : withinBounds(...part, rule.within)).map((bound, i) => ({
      ...bound,
      cells: narrowed(bound).cells,
      pin: rule.turns && group.length === 1,
      ...wishOf(rule, index, i),
    }));
  });
}

export function keptBounds(kept) {
  return kept.flatMap((bundle, i) =>
    bundle.flatMap((min, c) =>
      min > 0 ? [{ origin: "kept", cells: [[i, c, 1]], pin: true, min, max: Infinity }] : [],
    ),
  );
}
