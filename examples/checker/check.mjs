// Checks an Evenhand result against its table, with nothing but Node: node check.mjs TABLE.json RESULT.json
// It exits with 0 if the guarantee is confirmed, 1 if it is rejected, and 3 if this program cannot judge it.
import { readFileSync } from "node:fs";

const [table, result] = process.argv.slice(2).map((path) => JSON.parse(readFileSync(path, "utf8")));
function end(code, text) {
  console.log(`${{ 0: "Confirmed", 1: "Rejected", 3: "Undecided" }[code]}: ${text}.`);
  process.exit(code);
}
const need = (holds, fault) => holds || end(1, fault);
const know = (isKnown, what) => isKnown || end(3, `this program does not know ${what}`);
process.on("uncaughtException", (error) => end(1, `a file is malformed (${error.message})`));

// 1. Exact numbers, as [numerator, positive denominator].
const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));
const reduced = (n, d) => [n / gcd(n, d), d / gcd(n, d)];
function exact(number) {
  const [, whole, decimals = "", bottom = "1"] = /^(-?\d+)(?:\.(\d+))?(?:\/([1-9]\d*))?$/.exec(number) ?? [];
  know(whole, `the number ${number}`);
  return reduced(BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length));
}
const [ZERO, ONE] = [exact(0), exact(1)];
const sum = (list) => list.reduce(([a, b], [c, d]) => reduced(a * d + c * b, b * d), ZERO);
const times = ([a, b], [c, d]) => reduced(a * c, b * d);
const over = (x, [c, d]) => times(x, [d, c]);
const minus = (x, [c, d] = ZERO) => sum([x, [-c, d]]);
const isAbove = ([a, b], [c, d]) => a * d > c * b;
const isEqual = (x, y) => !isAbove(x, y) && !isAbove(y, x);
const most = (list) => list.reduce((x, y) => (isAbove(y, x) ? y : x));
const least = (list) => list.reduce((x, y) => (isAbove(x, y) ? y : x));
const floor = ([a, b]) => [a / b, 1n];
const ceil = ([a, b]) => [(a + b - 1n) / b, 1n];

// 2. The table. A cell's cost is a chore's value, or minus the worth of something wanted.
const FIELDS = `kind agents items values weights quantities crews lexicographic about every $schema
  rules even within hours times rest allowOverlap kept payments cash rent`.split(/\s+/);
for (const field of Object.keys(table)) know(FIELDS.includes(field), `the field "${field}"`);
for (const flag of ["even", "allowOverlap", "payments"]) know(!table[flag] || table[flag] === true, flag);
know(!table.lexicographic && !result.input?.without && !result.input?.history, "orders, absences or history");
const { agents, items, rules = [], kind = table.rent === undefined ? "chores" : "goods" } = table;
know(agents && items, "tables without names");
const hasMoney = table.payments || (table.cash ?? table.rent) !== undefined;
const weight = (agent) => exact(table.weights?.[agents.indexOf(agent)] ?? 1);
const copies = (item) => Number(table.quantities?.[items.indexOf(item)] ?? 1);
const cells = agents.flatMap((agent, i) =>
  items.map((item, c) => {
    const value = table.values[i][c] === null ? undefined : exact(table.values[i][c]);
    know(kind === "mixed" || !value || value[0] >= 0n, "negative ratings outside a mixed table");
    return { agent, item, held: 0, cost: value && (kind === "chores" ? value : minus(ZERO, value)) };
  }),
);
const cellsOf = (agent, some = items) =>
  cells.filter((cell) => cell.agent === agent && some.includes(cell.item));
const cellOf = (agent, item) => cellsOf(agent, [item])[0];

// 3. Times, in minutes. Weekdays repeat every week, and times with no day every day.
const DAY = 24 * 60;
function moment(text) {
  const form = /^(?:(\d{4}-\d\d-\d\d)|(Mon|Tue|Wed|Thu|Fri|Sat|Sun)|day (\d+))?[T ]?(?:(\d\d?):(\d\d))?$/;
  const [whole, date, weekday, number, hour, minute] = form.exec(text) ?? [];
  know(whole, `the time "${text}"`);
  const day = date
    ? Date.parse(date) / 864e5
    : weekday
      ? "MonTueWedThuFriSatSun".indexOf(weekday) / 3
      : number && number - 1;
  return {
    day,
    clock: hour && 60 * hour + Number(minute),
    cycle: weekday ? 7 * DAY : day === undefined ? DAY : 0,
  };
}
function span(item) {
  const [from, to] = table.times?.[items.indexOf(item)]?.map(moment) ?? [];
  if (!from) return undefined;
  const start = (from.day ?? 0) * DAY + (from.clock ?? 0);
  const end = (to.day ?? from.day ?? 0) * DAY + (to.clock ?? DAY);
  return { start, end: end > start ? end : end + to.cycle, cycle: from.cycle };
}
/** Whether one person cannot have both: each starts before the rest after the other is over. */
function clash(first, second) {
  const [a, b, rest] = [span(first), span(second), times(exact(table.rest ?? 0), exact(60))];
  const meets = (shift) =>
    [a.start - b.end - shift, b.start + shift - a.end].every((gap) => isAbove(rest, exact(gap)));
  return !table.allowOverlap && a && b && [-1, 0, 1].some((turns) => meets(turns * a.cycle));
}
const hours = (item) =>
  exact(table.hours?.[items.indexOf(item)] ?? (span(item) ? `${span(item).end - span(item).start}/60` : 0));
const unitOf = (list) => list.reduce(([a, b], [c, d]) => reduced(gcd(a * d, c * b), b * d), ZERO);
const hourUnit = unitOf(items.map(hours));

// 4. Bounds. Each holds a sum over some cells between a min and a max, which are rounded inward.
function bound(name, counted, { of = "copies", min = 0, max }, each = 1) {
  know(of === "copies" || of === "hours", `rules on "${of}"`);
  const unit = of === "hours" && hourUnit[0] > 0n ? hourUnit : ONE;
  const rounded = (round, end) =>
    times(round(over(Array.isArray(end) ? end : exact(end), unit)), times(unit, exact(each)));
  const size = (cell) => (!counted.includes(cell) ? ZERO : of === "hours" ? hours(cell.item) : ONE);
  return {
    ...name,
    of,
    counted,
    size,
    min: rounded(ceil, min),
    max: max == null ? undefined : rounded(floor, max),
  };
}
const countOf = ({ counted, size }) => sum(counted.map((cell) => times(size(cell), exact(cell.held))));
const allows = ({ min, max }, count) => !isAbove(min, count) && !(max && isAbove(count, max));

const places = items.map((item, c) => {
  const ranges = rules.filter(
    (rule) => rule.per === "item" && !rule.agents && (rule.items ?? items).includes(item),
  );
  const crew = Number(table.crews?.[c] ?? 1);
  const min = ranges.length > 0 ? Math.max(...ranges.map((range) => range.min ?? 0)) : crew;
  const max =
    ranges.length > 0
      ? Math.max(min, Math.min(agents.length, ...ranges.map((range) => range.max ?? Infinity)))
      : crew;
  return bound(
    { origin: "places", item },
    cells.filter((cell) => cell.item === item),
    { min, max },
    copies(item),
  );
});
const bounds = rules.flatMap((rule, index) => {
  for (const key of Object.keys(rule))
    know(/^(name|per|of|agents|items|min|max)$/.test(key), `a rule's "${key}"`);
  know(rule.per !== "all", "totals");
  const name = { origin: "table", index };
  if (rule.of === "payment") return [];
  if (rule.per !== "item")
    return (rule.agents ?? agents).map((agent) =>
      bound({ ...name, agent }, cellsOf(agent, rule.items), rule),
    );
  const team = (item) => rule.agents.map((agent) => cellOf(agent, item));
  return (rule.agents ? (rule.items ?? items) : []).map((item) =>
    bound({ ...name, item }, team(item), rule, copies(item)),
  );
});
const isBarred = (cell) =>
  !cell.cost || bounds.some(({ agent, max, size }) => agent && max && isAbove(size(cell), max));

/** Shares all places, or their hours, by weight. Whoever that takes past her own limits is held at them. */
function parts(of) {
  const all = (agent) => bound({}, cellsOf(agent), { of });
  const ranges = agents.map((agent) => {
    const own = bounds.filter((each) => each.agent === agent && each.of === of);
    know(
      own.every(({ counted }) => counted.length === items.length),
      "parts beside limits on groups",
    );
    const room = (cell) =>
      times(all(agent).size(cell), least([exact(copies(cell.item)), places[items.indexOf(cell.item)].max]));
    const min = most([ZERO, ...own.map((each) => each.min)]);
    const max = least([
      sum(
        cellsOf(agent)
          .filter((cell) => !isBarred(cell))
          .map(room),
      ),
      ...own.flatMap((each) => (each.max ? [each.max] : [])),
    ]);
    return { agent, min, max: most([min, max]) };
  });
  const total = sum(places.map(({ item, min }) => times(min, of === "hours" ? hours(item) : ONE)));
  const at = (t) => ranges.map(({ agent, min, max }) => most([min, least([max, times(t, weight(agent))])]));
  // Between two values of t at which some part meets a limit, the sum of the parts is linear.
  const corners = ranges.flatMap(({ agent, min, max }) => [
    over(min, weight(agent)),
    over(max, weight(agent)),
  ]);
  const below = most([least(corners), ...corners.filter((t) => !isAbove(sum(at(t)), total))]);
  const above = least([most(corners), ...corners.filter((t) => !isAbove(total, sum(at(t))))]);
  const rise = minus(sum(at(above)), sum(at(below)));
  return at(
    rise[0] > 0n ? sum([below, over(times(minus(above, below), minus(total, sum(at(below)))), rise)]) : below,
  );
}
const slack = /%$/.test(table.within)
  ? over(exact(table.within.slice(0, -1)), exact(100))
  : exact(table.within ?? 0);
const near = (origin, of, ends) =>
  parts(of).map((part, i) => bound({ origin, agent: agents[i] }, cellsOf(agents[i]), { of, ...ends(part) }));
const total = (list, { agent, item }) =>
  list.reduce((n, each) => n + (each.agent === agent && each.item === item ? (each.count ?? 1) : 0), 0);
const pinned = (cell) =>
  Math.max(
    total(table.kept ?? [], cell),
    total(result.input?.keep ?? [], cell) - total(result.changes?.withdrawn ?? [], cell),
  );
const pairs = items.flatMap((a, k) =>
  items.slice(k).flatMap((b) => (clash(a, b) && (a !== b || copies(a) > 1) ? [[a, b]] : [])),
);
bounds.push(
  ...(table.even ? near("even", "copies", (part) => ({ min: floor(part), max: ceil(part) })) : []),
  ...(table.within === undefined
    ? []
    : near("within", "hours", (part) => ({
        min: most([ZERO, times(part, minus(ONE, slack))]),
        max: times(part, sum([ONE, slack])),
      }))),
  ...agents.flatMap((agent) =>
    pairs.map((pair) => bound({ origin: "clash", agent }, cellsOf(agent, pair), { max: 1 })),
  ),
  ...(table.rent === undefined
    ? []
    : agents.map((agent) => bound({ origin: "rent", agent }, cellsOf(agent), { min: 1, max: 1 }))),
  ...cells
    .filter(pinned)
    .map((cell) => bound({ origin: "kept", agent: cell.agent }, [cell], { min: pinned(cell) })),
);
for (const cell of cells) cell.isBarred = isBarred(cell);

/** The bound that evidence cites. The result's `rules` only say which is meant. */
function cited({ rule: index, agent, item }) {
  if (index === undefined) return places[items.indexOf(item)];
  const { origin, items: some } = result.rules[index];
  if (origin === "clash") {
    need(
      some.every((a) => some.every((b) => clash(a, b))),
      `rule ${index} is no clash`,
    );
    return bound({}, cellsOf(agent, some), { max: 1 });
  }
  const isMeant = (each) =>
    origin === "table" ? each.index === index : origin !== "kept" || each.counted[0].item === some[0];
  const found = bounds.find(
    (each) => each.origin === origin && each.agent === agent && each.item === item && isMeant(each),
  );
  return need(found, `rule ${index} does not follow from the table`);
}

// 5. A shortage: in a legal division, what the needs count would be at least `needed`, and at most `room`.
if (result.impossible) {
  know(result.impossible.witness?.type === "shortage", "an impossibility without a shortage");
  const { needs, limits } = result.impossible.witness;
  const weigh = (terms, size) => sum(terms.map((term) => times(exact(term.times ?? 1), size(cited(term)))));
  need(
    [...needs, ...limits].every((term) => isAbove(exact(term.times ?? 1), ZERO)),
    "a factor is not positive",
  );
  const beyond = cells
    .filter((cell) => !cell.isBarred)
    .map((cell) => {
      const [counts, limited] = [needs, limits].map((terms) => weigh(terms, ({ size }) => size(cell)));
      return times(most([ZERO, minus(counts, limited)]), exact(copies(cell.item)));
    });
  need(
    isAbove(
      weigh(needs, ({ min }) => min),
      sum([weigh(limits, ({ max }) => max), ...beyond]),
    ),
    "there is no shortage",
  );
  end(0, "no division keeps the rules");
}

// 6. The division is legal.
for (const { agent, item, count } of result.assignments) {
  const cell = need(cellOf(agent, item), `${agent} or ${item} is not in the table`);
  need(Number.isSafeInteger(count) && count > 0, "a count is not a positive whole number");
  cell.held += count;
  need(cell.cost && cell.held <= copies(item), `${agent} cannot hold that much of ${item}`);
}
for (const each of [...places, ...bounds])
  need(allows(each, countOf(each)), `"${each.origin}" is broken for ${each.agent ?? each.item}`);

// 7. It is fair: EF1 with its excuses, or with payments envy-free.
know(result.guarantee === (hasMoney ? "ef" : "ef1"), `the guarantee "${result.guarantee}"`);
const payment = (agent) =>
  hasMoney ? exact(result.agents.find(({ name }) => name === agent).payment) : ZERO;
need(
  isEqual(sum(agents.map(payment)), minus(exact(table.cash ?? 0), exact(table.rent ?? 0))),
  "the payments do not add up",
);
for (const { agents: payers = agents, max } of rules.filter(({ of }) => of === "payment"))
  for (const agent of payers)
    need(!isAbove(minus(ZERO, payment(agent)), exact(max)), `${agent} pays beyond a budget`);
const couldTake = (cell) => !cell.isBarred && cell.held < copies(cell.item);
const pinsOn = (cell) =>
  Math.max(
    0,
    ...bounds
      .filter(
        ({ agent, of, counted }) => agent && of === "copies" && counted.length === 1 && counted[0] === cell,
      )
      .map(({ min }) => Number(min[0])),
  );
function mayPass(from, to) {
  const after = (each) => sum([countOf(each), minus(each.size(to), each.size(from))]);
  return couldTake(to) && bounds.every((each) => allows(each, after(each)));
}
const excused = [];
for (const [i, j] of agents.flatMap((i) => agents.map((j) => [i, j]))) {
  const highest = most([ZERO, ...cellsOf(i).flatMap((cell) => (cell.isBarred ? [] : [cell.cost]))]);
  const costOf = ({ item }) => (cellOf(i, item).isBarred ? highest : cellOf(i, item).cost);
  const [hers, his] = [i, j].map((agent) => cellsOf(agent).filter(({ held }) => held > 0));
  const costs = (bundle, count = ({ held }) => held) =>
    bundle.flatMap((cell) => Array(count(cell)).fill(costOf(cell)));
  if (hasMoney) {
    const instead = ({ size }) => sum(his.map(({ item, held }) => times(size(cellOf(i, item)), exact(held))));
    const couldHold =
      his.every(({ item }) => cellOf(i, item).cost) &&
      bounds.every((each) => each.agent !== i || allows(each, instead(each)));
    const net = (bundle, holder) => over(minus(sum(costs(bundle)), payment(holder)), weight(holder));
    need(!couldHold || !isAbove(net(hers, i), net(his, j)), `${i} envies ${j}`);
    continue;
  }
  const lessOne = (own, other) => [
    minus(sum(own), most([ZERO, ...own])),
    minus(sum(other), least([ZERO, ...other])),
  ];
  const isWorse = (own, other) => isAbove(over(own, weight(i)), over(other, weight(j)));
  const isEf1 = (own, other) =>
    !isWorse(lessOne(own, other)[0], sum(other)) || !isWorse(sum(own), lessOne(own, other)[1]);
  if (isEf1(costs(hers), costs(his))) continue;
  const [burdens, prizes] = [
    hers.filter((cell) => isAbove(costOf(cell), ZERO)),
    his.filter((cell) => isAbove(ZERO, costOf(cell))),
  ];
  const movable = (cell) =>
    !burdens.includes(cell) ? cell.held : cellOf(j, cell.item).isBarred ? 0 : cell.held - pinsOn(cell);
  const byWhatIsFixed = isEf1(
    costs(hers, movable),
    costs(his, (cell) => cell.held - (prizes.includes(cell) ? pinsOn(cell) : 0)),
  );
  const [own, other] = lessOne(costs(hers), costs(his));
  const byLimits =
    !burdens.some((cell) => mayPass(cell, cellOf(j, cell.item))) &&
    !prizes.some((cell) => mayPass(cell, cellOf(i, cell.item))) &&
    !isAbove(times(own, exact(costs(his).length)), times(other, exact(costs(hers).length)));
  const isSimple =
    bounds.length === 0 && kind !== "mixed" && places.every(({ min, max }) => isEqual(min, max));
  know(isSimple || result.format !== "evenhand-result/1", "excuses beside rules that cannot bind");
  const byWhatSheCannot = kind === "chores" && his.some(({ item }) => !cellOf(i, item).cost);
  need(byWhatIsFixed || (isSimple ? byWhatSheCannot : byLimits), `${i} envies ${j} by more than one item`);
  excused.push(`${i} of ${j}`);
}

// 8. It is efficient: by linear programming duality, no legal division has a lower sum of rate × cost.
const { type, rates, multipliers = [] } = result.properties.po.certificate ?? {};
know(type === "rates" || type === "bound", "a proof of efficiency other than rates or a bound");
const rate = (name) => exact(rates.find(({ agent }) => agent === name).rate);
need(
  agents.every((agent) => isAbove(rate(agent), ZERO)),
  "a rate is not positive",
);
need(
  !hasMoney || agents.every((agent) => isEqual(rate(agent), rate(agents[0]))),
  "with payments, the rates differ",
);
const terms = multipliers.map((term) => ({ ...cited(term), multiplier: exact(term.multiplier) }));
const bid = (cell) =>
  sum([
    times(rate(cell.agent), cell.cost),
    ...terms.map(({ size, multiplier }) => times(multiplier, size(cell))),
  ]);
const envy = excused.length > 0 ? ` (envy excused: ${excused.join(", ")})` : "";
const confirm = () =>
  end(0, `the division is legal, ${hasMoney ? "envy-free" : "EF1"}${envy} and Pareto optimal`);
if (type === "bound") {
  // A trade's gains, times their rates, add up to at most this gap. Nobody can gain less than her unit.
  const gap = sum([
    ...terms.map((term) =>
      times(
        term.multiplier,
        minus(
          need(term.multiplier[0] > 0n ? term.max : term.min, "a multiplier's rule has no maximum"),
          countOf(term),
        ),
      ),
    ),
    ...cells
      .filter((cell) => !cell.isBarred)
      .map((cell) => times(bid(cell), exact(cell.held - (bid(cell)[0] < 0n ? copies(cell.item) : 0)))),
  ]);
  const units = agents.map((agent) =>
    unitOf((hasMoney ? cells : cellsOf(agent)).map(({ cost }) => cost ?? ZERO)),
  );
  need(
    agents.every((agent, i) => units[i][0] === 0n || isAbove(times(rate(agent), units[i]), gap)),
    "the bound leaves room for a trade",
  );
  confirm();
}
for (const term of terms) {
  const end = isAbove(term.multiplier, ZERO) ? term.max : term.min;
  need(term.multiplier[0] === 0n || (end && isEqual(countOf(term), end)), "a multiplier's rule is not tight");
}
for (const place of places) {
  // A free place is held for a bid of 0, and one that may stay empty could be taken for that.
  const holders = [
    ...place.counted.filter(({ held }) => held > 0).map(bid),
    ...(isAbove(place.max, countOf(place)) ? [ZERO] : []),
  ];
  const takers = [
    ...place.counted.filter(couldTake).map(bid),
    ...(isAbove(countOf(place), place.min) ? [ZERO] : []),
  ];
  need(
    holders.every((holder) => takers.every((taker) => !isAbove(holder, taker))),
    `${place.item} could go to a lower bid`,
  );
}
confirm();
