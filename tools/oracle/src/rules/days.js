const DAY = 1440;

export const from = (first, last) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);

/** The day on which an item starts, and each later one whose noon it covers. */
function daysWorked({ start, end }) {
  const [first, last] = [start, end].map((moment) => Math.floor(moment / DAY));
  return from(first, last).filter((day) => day === first || day * DAY + DAY / 2 < end);
}

/** The days of a table: those that each item `works`, `all` from the first with a copy to the last, and the Monday of each. */
export function calendarOf({ times = [] }, { spans, quantities }) {
  const works = spans.map((span) => (span ? daysWorked(span) : []));
  const due = works.filter((_, c) => quantities[c] > 0).flat();
  const [sample] = times.find(Boolean) ?? [""];
  // 5 January 1970 was a Monday, and so is "day 1".
  const aMonday = /^\d{4}-/.test(sample) ? 4 : sample.startsWith("day ") ? 1 : 0;
  return {
    works,
    all: due.length > 0 ? from(Math.min(...due), Math.max(...due)) : [],
    mondayOf: (day) => day - ((day - aMonday) % 7),
  };
}

/** The groups of items that a limit for each day or week counts. Hours, and weeks, go by an item's start. */
export function periodsOf({ each, of }, items, { calendar: { works, all, mondayOf }, quantities }) {
  const periods = each === "week" ? [...new Set(all.map(mondayOf))] : all;
  const isIn = (period, c) => {
    if (each === "week") return mondayOf(works[c][0]) === period;
    return of === "hours" ? works[c][0] === period : works[c].includes(period);
  };
  return periods.map((period) => items.filter((c) => quantities[c] > 0 && isIn(period, c)));
}

/** The Saturdays of the weekends in which some days fall. */
export function weekendsOf({ mondayOf }, days) {
  return [...new Set(days.filter((day) => day - mondayOf(day) >= 5).map((day) => mondayOf(day) + 5))];
}

/** Walks some days in order, and lists each unbroken stretch of those that pass a test. */
export function stretchesOf(days, passes) {
  const stretches = [[]];
  for (const day of days) {
    if (passes(day)) stretches.at(-1).push(day);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}
