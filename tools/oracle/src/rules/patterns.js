import { rational } from "../model.js";
import { limitsOf, positions, total, wishOf } from "./bounds.js";
import { from, stretchesOf, weekendsOf } from "./days.js";

// A pattern is `{ keeps(held), isFirm?, wish? }`: a rule that is no plain count, or one side of it, for one owner. A firm
// one holds even where places stay open. The others ask for work to be done.

const firm = (keeps, more) => ({ keeps, isFirm: true, ...more });
const workedBy = ({ calendar }, bundle, items) =>
  items.flatMap((c) => (bundle[c] > 0 ? calendar.works[c] : []));

/** Days running, or days off in a row. */
function runs(rule, base, i, items) {
  const { calendar, history, written, quantities } = base;
  const { min, max } = limitsOf(rule, 1);
  const [first, last] = [calendar.all[0], calendar.all.at(-1)];
  const before = (some) =>
    history
      .flatMap(({ held }) => workedBy(base, held[i], some))
      .filter((day) => day < first && first - day <= 28);
  const days = from(Math.min(first, ...before([...quantities.keys()])), last);
  const isLeave = (day) => {
    const due = [...quantities.keys()].filter((c) => quantities[c] > 0 && calendar.works[c].includes(day));
    return due.length > 0 && due.every((c) => written[i][c] === null);
  };
  const past = before(items);
  const stretches = (held, isBreak = () => false) => {
    const worked = [...past, ...workedBy(base, held[i], items)];
    return stretchesOf(days, (day) => worked.includes(day) === (rule.of === "running") && !isBreak(day));
  };
  // A stretch that was ended before the table began is beyond help.
  const short = (held) =>
    stretches(held).filter(
      (run) => run.length < min && run[0] !== days[0] && run.at(-1) !== last && run.at(-1) >= first - 1,
    );
  const noneLong = (held, isBreak) =>
    stretches(held, isBreak).every((run) => run.length <= max || run.at(-1) < first);
  return rule.of === "running"
    ? [
        firm((held) => noneLong(held) && short(held).every(([day]) => day < first)),
        { keeps: (held) => short(held).length === 0 },
      ]
    : [firm((held) => short(held).length === 0), { keeps: (held) => noneLong(held, isLeave) }];
}

function weekends(rule, base, i, items) {
  const { calendar } = base;
  if (rule.whole) {
    const saturdays = weekendsOf(calendar, calendar.all).filter((day) =>
      [day, day + 1].every((each) => calendar.all.includes(each)),
    );
    const works = (held, day) => workedBy(base, held[i], items).includes(day);
    return saturdays.map((day) => firm((held) => works(held, day) === works(held, day + 1), { unit: day }));
  }
  const { min, max } = limitsOf(rule, 1);
  const count = (held) => weekendsOf(calendar, workedBy(base, held[i], items)).length;
  return [firm((held) => count(held) <= max), { keeps: (held) => count(held) >= min }];
}

function rest(rule, { spans }, i, items) {
  const [hours, perHour] = rational(rule.min).map(Number);
  const isRested = (c, next) => {
    if (!spans[c] || !spans[next] || c === next || (rule.items && items.includes(next))) return true;
    const { start, end, period } = spans[c];
    const begins = spans[next].start + (spans[next].start < start ? period : 0);
    return begins < start || (begins - end) * perHour >= hours * 60;
  };
  return [
    firm((held) =>
      items.every(
        (c) => held[i][c] === 0 || held[i].every((count, next) => count === 0 || isRested(c, next)),
      ),
    ),
  ];
}

/** One count over some agents and items: a total, or one that may also be none. */
function counted(rule, { hours, perHour }, who, what) {
  const { min, max } = limitsOf(rule, rule.of === "hours" ? perHour : 1);
  const count = (held) =>
    total(who.flatMap((i) => what.map((c) => held[i][c] * (rule.of === "hours" ? hours[c] : 1))));
  return rule.orNone
    ? [firm((held) => count(held) === 0 || (min <= count(held) && count(held) <= max))]
    : [firm((held) => count(held) <= max), { keeps: (held) => count(held) >= min }];
}

/** Whether places can be dealt to some copies, one a person in each, so that each has nobody or a crew in the range. */
function canStaff(places, copies, range) {
  if (copies === 0) return places.every((count) => count === 0);
  const crews = places.reduce(
    (all, count, i) => (count > 0 ? all.flatMap((crew) => [crew, [...crew, i]]) : all),
    [[]],
  );
  return crews
    .filter(({ length }) => length === 0 || (range.min <= length && length <= range.max))
    .some((crew) =>
      canStaff(
        places.map((count, i) => count - Number(crew.includes(i))),
        copies - 1,
        range,
      ),
    );
}

const BY_DAYS = { running: runs, off: runs, weekends, rest };

export const isPattern = (rule) => rule.of in BY_DAYS || rule.per === "all" || rule.orNone === true;

export function patternsOf({ rules = [] }, base) {
  return rules.flatMap((rule, index) => {
    if (!isPattern(rule)) return [];
    const [who, what] = [positions(rule.agents, base.agents), positions(rule.items, base.items)];
    const of = (owner, patterns) =>
      patterns.map((each) => ({ ...each, ...wishOf(rule, index, owner, each.unit) }));
    if (rule.per === "all") return of(0, counted(rule, base, who, what));
    if (rule.per !== "item")
      return who.flatMap((i) =>
        of(i, BY_DAYS[rule.of]?.(rule, base, i, what) ?? counted(rule, base, [i], what)),
      );
    return what.flatMap((c) =>
      of(c, [
        firm((held) =>
          canStaff(
            who.map((i) => held[i][c]),
            base.quantities[c],
            limitsOf(rule, 1),
          ),
        ),
      ]),
    );
  });
}
