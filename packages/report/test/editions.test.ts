import { readFileSync } from "node:fs";
import { editionOfRota, identityOf, seededRandom } from "@evenhand/core/internal";
import { readAllocation, readTable } from "@evenhand/io";
import { rota, verifyRota } from "@evenhand/rota";
import { audit, improve, solve } from "@evenhand/solve";
import { describe, expect, test } from "vitest";
import { rotaToIcs, toCsv, toIcs, toJson } from "../src/index.js";
import { eventsIn, shownAfter, uidsIn } from "./calendar-app.js";
import { held, household } from "./helpers.js";

const stored = (path) =>
  readFileSync(new URL(`../../../tools/contract/stored/${path}`, import.meta.url), "utf8");
const saved = (answer) => JSON.parse(toJson(answer));
const shared = (a, b) => uidsIn(a).filter((uid) => uidsIn(b).includes(uid));
const cancelled = (file) => eventsIn(file).filter(({ isCancelled }) => isCancelled);

/** Ratings follow from the names, so they stay when others come and go. */
const rated = (agents, items) => ({
  agents,
  items,
  values: agents.map((agent) => items.map((item) => 1 + ((agent.charCodeAt(0) * item.charCodeAt(1)) % 5))),
});
const EVERY = { bins: "Mon Thu", floors: "week", oven: "2 weeks", dishes: "Tue Sat" };
const flat = (agents = ["Ann", "Bo", "Cy"], items = ["bins", "floors", "oven"]) => ({
  ...rated(agents, items),
  every: items.map((item) => EVERY[item]),
});
const WEEKS = { start: "2027-01-04", weeks: 3 };
const TIMES = {
  gate: ["2027-06-04T10:00", "14:00"],
  kitchen: ["2027-06-04T15:00", "18:00"],
  watch: ["2027-06-05", "2027-06-06"],
};
const fair = (agents = ["Ann", "Bo", "Cy"], times = TIMES) => ({
  ...rated(agents, Object.keys(times)),
  times: Object.values(times),
});

/** The files of one calendar, in the order in which they were sent. */
function expectUpdates(files) {
  const last = new Map();
  for (const file of files) {
    const events = eventsIn(file);
    expect(new Set(uidsIn(file)).size).toBe(events.length);
    expect(uidsIn(file)).toEqual(expect.arrayContaining([...last.keys()]));
    for (const event of events) {
      const old = last.get(event.uid) ?? event;
      const step = Number(old.text !== event.text || old.isCancelled !== event.isCancelled);
      expect(event.sequence).toBeGreaterThanOrEqual(old.sequence + step);
      expect(event.stamp).toBeGreaterThanOrEqual(old.stamp + step);
      last.set(event.uid, event);
    }
  }
  const latest = shownAfter(files.at(-1));
  expect(shownAfter(...files)).toEqual(latest);
  expect(shownAfter(...files.toReversed())).toEqual(latest);
  for (const file of files) expect(shownAfter(file, files.at(-1))).toEqual(latest);
}

describe("identity", () => {
  test("two households with bins on one date have no UID in common", async () => {
    const files = [flat(), flat(["Ann", "Di", "Ed"]), flat(undefined, ["bins", "dishes"])].map(
      async (table) => rotaToIcs(await rota(table, WEEKS)),
    );
    const [ours, ...others] = await Promise.all(files);
    for (const theirs of others) {
      expect(shownAfter(theirs)[0]).toMatch(/^2027-01-04 \| 2027-01-05 \| bins/);
      expect(shared(ours, theirs)).toEqual([]);
    }
  });

  test("nor have two timetables, nor their people of one name", async () => {
    for (const person of [undefined, "Ann"]) {
      const files = [fair(), fair(["Ann", "Di"])].map(async (table) => {
        return toIcs(table, await audit(table, held({ Ann: table.items })), { person });
      });
      const [ours, theirs] = await Promise.all(files);
      expect([uidsIn(ours).length, shared(ours, theirs)]).toEqual([3, []]);
    }
  });

  test("the same input gives the same bytes, and other ratings or another order the same ids", async () => {
    const turned = (table) => ({
      ...table,
      agents: table.agents.toReversed(),
      values: table.values.map((row, i) => row.map((value) => (i > 0 ? null : value + 1))),
    });
    const makers = [
      [flat(), async (table) => rotaToIcs(await rota(table, WEEKS))],
      [fair(), async (table) => toIcs(table, await solve(table))],
    ];
    for (const [table, fileOf] of makers) {
      const [file, other] = [await fileOf(table), await fileOf(turned(table))];
      expect(await fileOf(table)).toBe(file);
      expect(other).not.toBe(file);
      expect(uidsIn(other)).toEqual(uidsIn(file));
    }
  });

  test("an id stays the same in later releases, and can be worked out from a rota's duties", async () => {
    const planned = await rota(flat(), WEEKS);
    expect(identityOf(WEEKS.start, ["Cy", "Bo", "Ann"], planned.duties)).toBe(planned.edition.id);
    expect([
      uidsIn(await rotaToIcs(planned))[0],
      uidsIn(await toIcs(fair(), await audit(fair(), held({ Ann: ["gate"] })), { person: "Ann" }))[0],
    ]).toMatchInlineSnapshot(`
      [
        "6aadc8a64003cf67@evenhand",
        "2b2e8aeadba82829@evenhand",
      ]
    `);
  });

  test("a check changes no edition, even when strict, and improving goes on from it", async () => {
    const table = fair();
    const repaired = saved(await solve(table, { keep: await solve(table), without: ["Bo"] }));
    const checked = await audit(table, repaired, { strict: true });
    expect(checked).toMatchObject({ edition: repaired.edition, falseClaims: [], unconfirmedClaims: [] });
    expect((await improve(table, repaired, { strict: true })).edition).toMatchObject({
      id: repaired.edition.id,
      revision: 2,
    });
    const replanned = saved(
      await rota(flat(["Ann", "Cy"]), { keep: await rota(flat(), WEEKS), from: WEEKS.start }),
    );
    const verified = await verifyRota(flat(["Ann", "Cy"]), replanned, { strict: true });
    expect(await rotaToIcs(verified)).toBe(await rotaToIcs(replanned));
  });

  test("a table with no dates has no edition", async () => {
    for (const table of [household, { values: [[1]], times: [["Fri 18:00", "22:00"]] }]) {
      const result = await solve(table);
      const answers = [solve(table, { keep: result }), audit(table, result), improve(table, result)];
      for (const answer of [result, ...(await Promise.all(answers))])
        expect(answer).not.toHaveProperty("edition");
    }
  });

  test("a damaged edition is refused by its field", async () => {
    const result = saved(await solve(fair()));
    result.edition.events[1].start = "2027-02-30T10:00";
    for (const call of [audit, toIcs, (table, keep) => solve(table, { keep })])
      await expect(call(fair(), result)).rejects.toMatchObject({
        code: "bad-allocation",
        message: expect.stringContaining("edition.events[1].start"),
      });
  });
});

describe("changes", () => {
  test("a shift whose hours, crew or open places change is updated, by a repair or by a check", async () => {
    const first = await solve(fair());
    const tables = [
      fair(undefined, { ...TIMES, gate: ["2027-06-04T11:00", "14:00"] }),
      { ...fair(), crews: [2, 1, 1] },
      { ...fair(), crews: [5, 1, 1] },
    ];
    for (const table of tables) {
      const answers = [first, await audit(table, first), await solve(table, { keep: first })];
      const files = await Promise.all([toIcs(fair(), first), ...answers.map((each) => toIcs(table, each))]);
      expect(shownAfter(files[1])).not.toEqual(shownAfter(files[0]));
      expectUpdates(files);
    }
  });

  test("a shift that is gone is cancelled, stays so, and can come back", async () => {
    const { gate: _, ...rest } = TIMES;
    const [files, results] = [[], []];
    for (const table of [fair(), fair(undefined, rest), fair(undefined, rest), fair()]) {
      results.push(saved(await solve(table, { keep: results.at(-1) })));
      files.push(await toIcs(table, results.at(-1)));
    }
    const gate = ["2027-06-04T10:00:00 | 2027-06-04T14:00:00 | Cancelled: gate"];
    expect(files.map((file) => cancelled(file).map(({ text }) => text))).toEqual([[], gate, gate, []]);
    expectUpdates(files);
  });

  test("a result that was edited by hand, or a sheet checked beside it, follows on what it was", async () => {
    const table = fair();
    const first = await audit(table, held({ Ann: ["gate"], Bo: ["kitchen"], Cy: ["watch"] }));
    const assignments = held({ Ann: ["kitchen"], Bo: ["gate"], Cy: ["watch"] });
    for (const edited of [{ ...first, assignments }, await audit(table, assignments, { keep: first })]) {
      const answers = [first, edited, await solve(table, { keep: edited, without: ["Bo"] })];
      for (const person of [undefined, "Ann", "Bo"])
        expectUpdates(await Promise.all(answers.map((each) => toIcs(table, each, { person }))));
    }
  });

  test("a kept sheet counts as the table's first edition", async () => {
    const table = fair();
    const first = await solve(table);
    const { allocation: keep } = await readAllocation(toCsv(table, first), { table });
    const answers = [first, await audit(table, keep), await solve(table, { keep, without: ["Bo"] })];
    for (const person of [undefined, "Ann", "Bo"])
      expectUpdates(await Promise.all(answers.map((each) => toIcs(table, each, { person }))));
  });

  test("a duty that changes hands before the replanned weeks is cancelled for the one who had it", async () => {
    const first = await rota(flat(), WEEKS);
    const [{ agent }] = first.duties;
    const edited = {
      ...first,
      duties: first.duties.with(0, { ...first.duties[0], agent: agent === "Bo" ? "Cy" : "Bo" }),
    };
    for (const swapped of [edited, { ...edited, ...editionOfRota(edited, first) }]) {
      const rotas = [first, swapped, await rota(flat(), { keep: swapped, from: "2027-01-18" })];
      const hers = await Promise.all(rotas.map((each) => rotaToIcs(each, { person: agent })));
      expect(cancelled(hers[1]).map(({ text }) => text)).toEqual([
        "2027-01-04 | 2027-01-05 | Cancelled: bins",
      ]);
      expectUpdates(hers);
      expectUpdates(await Promise.all(rotas.map((each) => rotaToIcs(each))));
    }
  });
});

describe.each([1, 2, 3, 4, 5, 6])("people and items come and go (seed %i)", (seed) => {
  const PEOPLE = ["Ann", "Bo", "Cy", "Di"];
  const some = (random, names) => names.filter((_, k) => k === 0 || random() < 0.6);

  /** Each step has an answer, its calendar, its people, and how many events a person's calendar should show. */
  async function expectFollowed(steps) {
    for (const person of [undefined, ...PEOPLE]) {
      const files = [];
      for (const { fileOf, people, count } of steps) {
        const hadEvents = files.some((file) => eventsIn(file).length > 0);
        if (person && !people.includes(person) && !hadEvents) continue;
        files.push(await fileOf({ person }));
        expectUpdates(files);
        expect(shownAfter(...files)).toHaveLength(count(person));
      }
    }
    const { fileOf, people, count } = steps.at(-1);
    const both = [await steps[0].fileOf({}), await fileOf({ person: people[0] }), await fileOf({})];
    expect(shownAfter(...both)).toHaveLength(count() + count(people[0]));
  }

  test("a calendar follows a rota", async () => {
    const [random, steps] = [seededRandom(seed), []];
    for (const from of [undefined, "2027-01-04", "2027-01-07", "2027-01-11", "2027-01-11"]) {
      const table = flat(some(random, PEOPLE), some(random, Object.keys(EVERY)));
      const keep = steps.at(-1)?.answer;
      const planned = saved(
        await rota(table, keep ? { keep, from, weeks: 2 + Math.floor(3 * random()) } : WEEKS),
      );
      steps.push({
        answer: planned,
        fileOf: (options) => rotaToIcs(planned, options),
        people: table.agents,
        count: (person) => planned.duties.filter(({ agent }) => !person || agent === person).length,
      });
    }
    await expectFollowed(steps);
  });

  test("a calendar follows a timetable", async () => {
    const [random, steps] = [seededRandom(seed), []];
    for (let step = 0; step < 5; step++) {
      const moved = () => [`2027-06-0${random() < 0.7 ? 4 : 5}T1${Math.floor(2 * random())}:00`, "14:00"];
      const times = { watch: ["2027-06-07", "2027-06-08"], gate: moved(), kitchen: TIMES.kitchen };
      const table = fair(some(random, PEOPLE), Object.fromEntries(some(random, Object.entries(times))));
      // Something must be left to keep.
      table.kept = held({ Ann: ["watch"] });
      const result = saved(await solve(table, { keep: steps.at(-1)?.answer }));
      steps.push({
        answer: result,
        fileOf: (options) => toIcs(table, result, options),
        people: table.agents,
        count: (person) => result.assignments.filter(({ agent }) => !person || agent === person).length,
      });
    }
    await expectFollowed(steps);
  });
});

describe("what was stored with no edition", () => {
  test("a rota keeps its UIDs through replans, also in a person's file", async () => {
    const { instance: table } = await readTable(stored("tables/weekly.csv"));
    const then = stored("rotas/weekly.away.ics");
    let keep = JSON.parse(stored("rotas/weekly.away.json"));
    expect(await rotaToIcs(keep)).toBe(then);
    const [whole, hers] = [[then], [await rotaToIcs(keep, { person: "Bo" })]];
    for (const agent of ["Bo", "Cy"]) {
      keep = saved(
        await rota(table, {
          keep,
          from: "2027-01-25",
          away: [{ agent, from: "2027-01-25", until: "2027-01-29" }],
        }),
      );
      whole.push(await rotaToIcs(keep));
      hers.push(await rotaToIcs(keep, { person: "Bo" }));
      expect(uidsIn(whole.at(-1)).sort()).toEqual(uidsIn(then).sort());
      expect(shared(hers.at(-1), then)).toEqual(uidsIn(hers.at(-1)));
    }
    expectUpdates(whole);
    expectUpdates(hers);
    // What Bo lost is someone else's, and stays for one who imports both files.
    expect(cancelled(hers[2]).length).toBeGreaterThan(0);
    expect(shownAfter(then, hers[2], whole[2])).toEqual(shownAfter(whole[2]));
    expect(shownAfter(then, whole[2], hers[2])).toEqual(shownAfter(whole[2]));
  });

  test("a replanned rota goes on from its revision, and cancels what it had withdrawn", async () => {
    const { instance: table } = await readTable(stored("tables/weekly.csv"));
    const keep = JSON.parse(stored("rotas/weekly.again.json"));
    const person = keep.withdrawn[0].agent;
    const files = [keep, await rota(table, { keep, from: "2027-02-06" })].map((each) =>
      rotaToIcs(each, { person }),
    );
    const [then, now] = await Promise.all(files);
    expect(cancelled(then)).toHaveLength(keep.withdrawn.filter(({ agent }) => agent === person).length);
    expect([then, now].map((file) => eventsIn(file)[0].sequence)).toEqual([1, 2]);
    expectUpdates([then, now]);
  });

  test("a result keeps its UIDs through checks and repairs", async () => {
    const first = JSON.parse(stored("results/festival.rest.json"));
    const { instance: table } = await readTable(stored("tables/festival.csv"), first.input);
    const answers = [first, saved(await audit(table, first))];
    for (const gone of ["Ann", "Bo"])
      answers.push(saved(await solve(table, { keep: answers.at(-1), without: [gone] })));
    for (const [person, uids] of [
      [
        undefined,
        ["5bee22d11618817b", "88e6264ff8a25d35", "b1521c5dc012e4f3", "f64197f4b291ad3d", "fb4fa24d2d939910"],
      ],
      ["Ann", ["57b52a34b3f613ea", "f3643306315d8692"]],
    ]) {
      const files = await Promise.all(answers.map((each) => toIcs(table, each, { person })));
      for (const file of files) expect(uidsIn(file).sort()).toEqual(uids.map((uid) => `${uid}@evenhand`));
      expectUpdates(files);
    }
  });
});
