// Curtois and Qu's staff rostering instances as tables, and a test of an answer in their own terms.
import assert from "node:assert/strict";

/** The open places in the best published answers, by the number of the instance. */
export const BEST_PUBLISHED = { 1: 6, 2: 8, 3: 10, 4: 17, 6: 19, 8: 13, 10: 46, 12: 40, 14: 12, 16: 32 };

const MONDAY = Date.UTC(2027, 1, 1);
const at = (day, minute) => new Date(MONDAY + 60_000 * (1440 * day + minute)).toISOString().slice(0, 16);

/** Each section's lines, as lists of fields. */
export function readInstance(text) {
  const sections = {};
  let section;
  for (const line of text.split(/\r?\n/).filter((each) => each.trim() && !each.startsWith("#")))
    if (line.startsWith("SECTION_")) section = sections[line.slice(8).trim()] = [];
    else section.push(line.trim().split(","));
  const staff = sections.STAFF.map(([name, most, ...limits]) => {
    const [maxMinutes, minMinutes, maxRun, minRun, minOff, maxWeekends] = limits.map(Number);
    const shifts = Object.fromEntries(most.split("|").map((entry) => entry.split("=")));
    const leave =
      sections.DAYS_OFF.find(([who]) => who === name)
        ?.slice(1)
        .map(Number) ?? [];
    return { name, shifts, maxMinutes, minMinutes, maxRun, minRun, minOff, maxWeekends, leave };
  });
  const kinds = Object.fromEntries(
    sections.SHIFTS.map(([kind, minutes, barred]) => [
      kind,
      { minutes: Number(minutes), barred: barred ? barred.split("|") : [] },
    ]),
  );
  const requests = (list, sign) =>
    list.map(([name, day, kind, weight]) => [`${name} ${kind} ${day}`, sign * weight]);
  return {
    days: Number(sections.HORIZON[0][0]),
    staff,
    kinds,
    requests: new Map([
      ...requests(sections.SHIFT_ON_REQUESTS, -1),
      ...requests(sections.SHIFT_OFF_REQUESTS, 1),
    ]),
    cover: sections.COVER.map(([day, kind, need]) => ({
      day: Number(day),
      kind,
      need: Number(need),
      name: `${kind} ${day}`,
    })),
  };
}

/**
 * A shift costs 4, less a request for it or plus one against it. The crew is a least, and the weight is the middle of
 * the contract. A kind of shift starts the later, the more kinds cannot follow it, and a day passes from start to start.
 */
export function tableOf({ staff, kinds, requests, cover }) {
  const named = (kind) => cover.filter((shift) => shift.kind === kind).map(({ name }) => name);
  const limits = (person) => [
    { of: "hours", min: `${person.minMinutes}/60`, max: `${person.maxMinutes}/60` },
    { of: "running", min: person.minRun, max: person.maxRun },
    { of: "off", min: person.minOff },
    { of: "weekends", max: person.maxWeekends },
    ...Object.entries(person.shifts).map(([kind, max]) => ({
      name: kind,
      items: named(kind),
      max: Number(max),
    })),
  ];
  return {
    agents: staff.map(({ name }) => name),
    items: cover.map(({ name }) => name),
    values: staff.map(({ name, leave }) =>
      cover.map((shift) =>
        leave.includes(shift.day) ? null : 4 + (requests.get(`${name} ${shift.name}`) ?? 0),
      ),
    ),
    weights: staff.map(({ minMinutes, maxMinutes }) => minMinutes + maxMinutes),
    hours: cover.map(({ kind }) => `${kinds[kind].minutes}/60`),
    times: cover.map(({ day, kind }) =>
      [0, 480].map((minute) => at(day, 360 + 60 * kinds[kind].barred.length + minute)),
    ),
    rest: 16,
    rules: [
      ...cover.map(({ name, need }) => ({ per: "item", items: [name], min: need })),
      ...staff.flatMap((person) => limits(person).map((rule) => ({ ...rule, agents: [person.name] }))),
    ],
  };
}

/** Asserts that every person's limits are kept, and returns the places that stay open. */
export function openPlaces({ days, staff, kinds, cover }, assignments) {
  for (const person of staff) {
    const own = assignments
      .filter(({ agent }) => agent === person.name)
      .map(({ item }) => cover.find(({ name }) => name === item));
    const line = Array.from({ length: days }, (_, day) => own.find((shift) => shift.day === day)?.kind);
    const minutes = own.reduce((all, { kind }) => all + kinds[kind].minutes, 0);
    const pattern = line.map((kind) => (kind ? "w" : "-")).join("");
    const isKept = {
      "one a day": line.filter(Boolean).length === own.length,
      leave: person.leave.every((day) => !line[day]),
      succession: line.every((kind, day) => !kind || !kinds[kind].barred.includes(line[day + 1])),
      kinds: Object.entries(person.shifts).every(
        ([kind, max]) => line.filter((each) => each === kind).length <= max,
      ),
      minutes: person.minMinutes <= minutes && minutes <= person.maxMinutes,
      runs: !new RegExp(
        `w{${person.maxRun + 1}}|-(?!w{${person.minRun}})w+-|w(?!-{${person.minOff}})-+w`,
      ).test(pattern),
      weekends: pattern.match(/.{7}/g).filter((week) => week.slice(5) !== "--").length <= person.maxWeekends,
    };
    for (const [rule, holds] of Object.entries(isKept)) assert.ok(holds, `${person.name}: ${rule}`);
  }
  return cover.reduce(
    (open, { name, need }) =>
      open + Math.max(0, need - assignments.filter(({ item }) => item === name).length),
    0,
  );
}
