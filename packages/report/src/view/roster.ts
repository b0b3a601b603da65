import {
  CANNOT,
  capitalised,
  counted,
  dateOf,
  daysWorked,
  groupedBy,
  groupsOf,
  isWholeDays,
  SATURDAY,
  type Span,
  sum,
  weekdayOf,
} from "@evenhand/core/internal";
import { rosterColumns } from "./columns.js";
import { allOf, crewsOf } from "./crews.js";
import { valueText } from "./division.js";
import { shortFigure } from "./numbers.js";
import { bundleOf, type Scene } from "./scene.js";
import { clockText, DAY, dayText, inOrderOfTime, nameBesideTime, spanText } from "./times.js";
import type { Listing, Roster, RosterCell } from "./types.js";
import { listOf, portion, sentences } from "./words.js";

/** Past these, nobody could read the grid, and the timetable serves. */
const MOST = { kinds: 20, cells: 200_000, days: 4000 };

const AWAY: RosterCell = { code: "x", text: "away" };
const GOES_ON = "…";

interface Shift {
  item: number;
  span: Span;
  day: number;
  /** Tells it from the others of its day. */
  name: string;
}

/**
 * The division as a grid of people by days, if its table has dates over a week or more.
 *
 * @param start the first day of a rota, whose weeks count from it, and which has a grid however short it is.
 */
export function rosterOf(scene: Scene, start?: number): Roster | undefined {
  const { layout, holdings } = scene.written;
  const shifts = layout.clock === "date" ? shiftsOf(scene) : [];
  const alike = groupsOf(shifts, ({ name }) => name).sort(
    ([a], [b]) => (a.span.start % DAY) - (b.span.start % DAY),
  );
  if (shifts.length === 0 || alike.length > MOST.kinds) return undefined;
  const first = shifts[0].day;
  if (shifts.some(({ span }) => span.end / DAY > first + MOST.days)) return undefined;
  const worked = groupedBy(
    shifts.flatMap((shift) => daysWorked(shift.span).map((day) => ({ day, shift }))),
    ({ day }) => day,
  );
  const days = [...worked.keys()].sort((a, b) => a - b);
  if (days.length * layout.n > MOST.cells || (start === undefined && days[days.length - 1] - first < 6))
    return undefined;
  const underWay = days.map((day) => worked.get(day)?.map(({ shift }) => shift) ?? []);
  const byDay = underWay.map((all, k) => all.filter(({ day }) => day === days[k]));

  const codes = codesOf(alike.map(([{ name }]) => name));
  const times = alike.map((own) => new Set(own.map(({ span }) => hoursText(span))));
  const kinds = alike.map(([{ name }], k) => ({
    code: codes[k],
    name,
    time: listOf([...times[k]], 3, "or"),
  }));
  const kindOf = ({ name }: Shift): number => kinds.findIndex((kind) => kind.name === name);
  const cellOf = (due: Shift[], countOf: (item: number) => number): RosterCell => {
    const held = due.filter(({ item }) => countOf(item) > 0);
    const listed = (word: "code" | "name"): string[] =>
      held.map((shift) => portion({ item: kinds[kindOf(shift)][word], count: countOf(shift.item) }));
    return {
      code: listed("code").join("+").replaceAll(" ", ""),
      text: listed("name").join(" + "),
      ...(held[0] && { kind: kindOf(held[0]) }),
    };
  };

  const bundles = layout.agents.map(
    (_, agent) => new Map(bundleOf(holdings, agent).map(({ item, count }) => [item, count])),
  );
  const rows = layout.agents.map((name, agent) => ({
    name,
    isOpen: false,
    cells: byDay.map((due, day): RosterCell => {
      const cell = cellOf(due, (item) => bundles[agent].get(item) ?? 0);
      const longer = underWay[day].find(({ item }) => bundles[agent].has(item));
      if (cell.code) return cell;
      if (longer) return { code: GOES_ON, text: GOES_ON, kind: kindOf(longer) };
      return underWay[day].every(({ item }) => layout.rows[agent].codes[item] === CANNOT) ? AWAY : cell;
    }),
  }));
  const crews = crewsOf(scene.written);
  const open = byDay.map((due) => cellOf(due, (item) => allOf(crews[item]).open));
  const isUsed = (mark: string): boolean => rows.some(({ cells }) => cells.some(({ code }) => code === mark));
  return {
    heading: "Roster",
    days: byDay.map((due, k) => {
      const day = days[k];
      const text = dayText(day * DAY, layout);
      return {
        ...{ date: dateOf(day), weekday: text.slice(0, 3), label: text.slice(4) },
        week: Math.floor((day - (start ?? first - weekdayOf(first))) / 7),
        isWeekend: weekdayOf(day) >= SATURDAY,
        shifts: due.map((shift) => ({
          item: layout.items[shift.item],
          kind: kindOf(shift),
          people: layout.agents.flatMap((name, agent) =>
            Array(bundles[agent].get(shift.item) ?? 0).fill(name),
          ),
        })),
      };
    }),
    kinds,
    rows: open.some(({ code }) => code) ? [...rows, { name: "(open)", isOpen: true, cells: open }] : rows,
    legend: `${[
      ...kinds.map(({ code, name, time }) => sentences(`${code}:`, name, time)),
      ...(isUsed(GOES_ON) ? [`${GOES_ON}: it goes on`] : []),
      ...(isUsed(AWAY.code) ? [`${AWAY.code}: away, or can take nothing that day`] : []),
    ].join("; ")}.`,
    totals: totalsOf(scene, alike, codes, bundles),
    isWhole:
      times.every(({ size }) => size === 1) && shifts.length === layout.quantities.filter(Boolean).length,
  };
}

/** A span with no day: `22:00–06:00`, `08:00 for 36 hours`, `for 3 days`, or `all day`. */
function hoursText(span: Span): string {
  const { start, end } = span;
  if (isWholeDays(span)) return end - start > DAY ? `for ${counted((end - start) / DAY, "day")}` : "all day";
  return end - start < DAY
    ? spanText(span, {})
    : `${clockText(start)} for ${shortFigure(`${end - start}/60`)} hours`;
}

/** In the order of time. Namesakes on one day go by their start, or else by their whole name. */
function shiftsOf({ written: { layout } }: Scene): Shift[] {
  const shifts = [...layout.items.keys()].sort(inOrderOfTime(layout)).flatMap((item) => {
    const span = layout.quantities[item] > 0 && layout.spans?.[item];
    return span ? { item, span, day: Math.floor(span.start / DAY), name: nameBesideTime(item, layout) } : [];
  });
  const longer = [
    ({ name, span }: Shift) => sentences(name, clockText(span.start)),
    ({ item }: Shift) => layout.items[item],
  ];
  for (const rename of longer) {
    const shared = groupsOf(shifts, ({ day, name }) => `${day} ${name}`).filter(({ length }) => length > 1);
    const names = new Set(["", ...shared.map(([{ name }]) => name)]);
    for (const shift of shifts) if (names.has(shift.name)) shift.name = rename(shift);
  }
  return shifts;
}

/** For each name, the shortest of its first letter, its initials and its first few letters that no other has; else a number. */
function codesOf(names: readonly string[]): string[] {
  const choices = names.map((name) => {
    const words = (name.toUpperCase().match(/[\p{L}\p{N}]+/gu) ?? []).map((word) => [...word]);
    const first = (count: number): string => words.flat().slice(0, count).join("");
    return [
      first(1),
      words
        .slice(0, 3)
        .map(([letter]) => letter)
        .join(""),
      first(2),
      first(3),
    ];
  });
  const isOwn = (code: string, k: number): boolean =>
    /\p{L}|^0|\d\d/u.test(code) && choices.every((other, j) => j === k || !other.includes(code));
  const codes = choices.map((own, k) => own.find((code) => isOwn(code, k)));
  return codes.map((code, k) => code ?? `#${k + 1}`);
}

function totalsOf(
  scene: Scene,
  alike: readonly Shift[][],
  codes: readonly string[],
  bundles: readonly Map<number, number>[],
): Listing {
  const { words, written } = scene;
  const columns = rosterColumns(scene);
  return {
    heading: "In all",
    columns: {
      name: capitalised(words.person),
      figures: columns.map(({ title }) => title),
      entries: capitalised(words.items),
    },
    rows: written.layout.agents.map((name, agent) => ({
      name,
      figures: columns.map(({ cell }) => cell(agent)),
      entries: alike.flatMap((own, k) => {
        const count = sum(own.map(({ item }) => bundles[agent].get(item) ?? 0));
        return count > 0 ? { name: own[0].name, text: `${count} ${codes[k]}` } : [];
      }),
    })),
    empty: "nothing",
    caption: sentences(
      `A part is a weight${scene.pattern ? ", less any time away" : ""}.`,
      ...columns.map(({ meaning }) => meaning),
      valueText(scene),
    ),
  };
}
