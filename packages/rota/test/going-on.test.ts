import { rotaOutcome } from "@evenhand/core";
import { describe, expect, test } from "vitest";
import { rota, verifyRota } from "../src/index.js";
import { alike, costOf, dateAfter, FLAT, holders, loadOf, PEOPLE, START, spreadOf } from "./helpers.js";

const HOUSE = {
  agents: PEOPLE,
  items: ["dishes", "cooking", "bins", "bathroom"],
  values: [
    [2, 4, 3, 6],
    [3, 2, 1, 6],
    [3, 5, 1, 7],
  ],
  every: ["day", "Mon-Fri", "Mon Thu", "week"],
};
const WEEK_4 = dateAfter(21);
const plan = (table, options) => rota(table, { start: START, weeks: 8, ...options });
const first = ({ duties }, agent, item, week) =>
  duties.find((duty) => duty.agent === agent && duty.item === item && duty.week === week);
const at = ({ item, date }) => ({ item, date });
const places = ({ history }) =>
  history.flatMap(({ assignments }) => assignments).reduce((sum, { count }) => sum + count, 0);

async function expectSound(table, planned) {
  const checked = await verifyRota(table, planned, { strict: true });
  expect([checked.faults, rotaOutcome(planned), rotaOutcome(checked)]).toEqual([[], "holds", "holds"]);
}

describe("planning again", () => {
  test("changes nothing if nothing has changed", async () => {
    const keep = await plan(HOUSE, { away: [{ agent: "Cy", from: dateAfter(42), until: dateAfter(48) }] });
    const planned = await rota(HOUSE, { keep, from: WEEK_4 });
    expect([planned.duties, planned.withdrawn]).toEqual([keep.duties, undefined]);
  });

  test.each([[HOUSE], [FLAT], [{ ...HOUSE, crews: [1, 2, 1, 1] }]])(
    "for an absence changes only the duties of whoever is away",
    async (table) => {
      const keep = await plan(table);
      const away = [{ agent: "Bo", from: dateAfter(35), until: dateAfter(41) }];
      const planned = await rota(table, { keep, from: WEEK_4, away });
      expect(planned.withdrawn).toEqual(
        keep.duties.filter(({ week, agent }) => week === 6 && agent === "Bo"),
      );
      await expectSound(table, planned);
    },
  );

  test("for a newcomer changes the fewest that fairness allows, in all of her weeks", async () => {
    const table = alike({ dishes: 1 }, { every: ["day"] });
    const four = { ...table, agents: [...PEOPLE, "Di"], values: [[1], [1], [1], [1]] };
    const planned = await rota(four, { keep: await plan(table), from: WEEK_4 });
    // Of 35 duties nobody may have two more than she has.
    expect(planned.withdrawn).toHaveLength(8);
    const weeks = [4, 5, 6, 7, 8].map(
      (week) => planned.duties.filter((duty) => duty.week === week && duty.agent === "Di").length,
    );
    expect([spreadOf(weeks), planned.joined]).toEqual([1, [{ agent: "Di", date: WEEK_4 }]]);
    await expectSound(four, planned);
  });

  test("keeps teams and weekly limits, and fills weeks that are added", async () => {
    const rules = [{ max: 4 }, { per: "item", agents: ["Ann", "Bo"], items: ["bins"], min: 1, max: 1 }];
    const of = (agents) => ({
      agents,
      items: ["dishes", "bins"],
      values: agents.map((_, i) => [2 + i, 4 - i]),
      crews: [1, 2],
      every: ["day", "Mon"],
      rules,
    });
    const four = of([...PEOPLE, "Di"]);
    const planned = await rota(four, { keep: await plan(of(PEOPLE), { weeks: 5 }), from: WEEK_4, weeks: 7 });
    expect(holders(planned, "dishes")).toHaveLength(49);
    await expectSound(four, planned);
  });

  test("afresh pays no regard to the later duties", async () => {
    const keep = await plan(FLAT, { weeks: 9 });
    const passed = ({ week, agent }) => (week > 3 ? PEOPLE[(PEOPLE.indexOf(agent) + 1) % 3] : agent);
    const turned = { ...keep, duties: keep.duties.map((duty) => ({ ...duty, agent: passed(duty) })) };
    const [same, other] = await Promise.all(
      [keep, turned].map((each) => rota(FLAT, { keep: each, from: WEEK_4, afresh: true })),
    );
    expect(other.duties).toEqual(same.duties);
    expect((await rota(FLAT, { keep: turned, from: WEEK_4 })).duties).toEqual(turned.duties);
  });
});

describe("a swap", () => {
  test("is no fault, changes nothing else, and goes when it is swapped back", async () => {
    const keep = await plan(HOUSE);
    const [dishes, cooking] = [first(keep, "Ann", "dishes", 5), first(keep, "Bo", "cooking", 5)];
    const swaps = [{ ...at(dishes), with: at(cooking) }];
    const swapped = await rota(HOUSE, { keep, swaps });
    expect(new Set(swapped.swaps)).toEqual(
      new Set([
        { ...dishes, agent: "Bo", was: "Ann" },
        { ...cooking, agent: "Ann", was: "Bo" },
      ]),
    );
    expect(new Set(swapped.withdrawn)).toEqual(new Set([dishes, cooking]));
    expect((await verifyRota(HOUSE, swapped, { strict: true })).faults).toEqual([]);
    const back = await rota(HOUSE, { keep: swapped, swaps });
    expect([back.duties, back.swaps]).toEqual([keep.duties, undefined]);

    // Both like it less, so only their word keeps it.
    for (const afresh of [false, true]) {
      const again = await rota(HOUSE, { keep: swapped, from: WEEK_4, afresh });
      expect(again.swaps).toEqual(swapped.swaps);
      await expectSound(HOUSE, again);
    }
  });

  test("excuses no envy, and later weeks even it out", async () => {
    const keep = await plan(FLAT, { weeks: 9 });
    const taken = keep.duties.filter(({ week, agent }) => week <= 3 && agent === "Bo");
    const swapped = await rota(FLAT, { keep, swaps: taken.map((duty) => ({ ...at(duty), to: "ann" })) });
    expect([swapped.faults, rotaOutcome(swapped)]).toEqual([undefined, "fails"]);
    const evened = await rota(FLAT, { keep: swapped, from: WEEK_4 });
    expect(PEOPLE.map((name) => loadOf(FLAT, evened.duties, name))).toEqual([36, 36, 36]);
    expect(costOf(FLAT, evened.withdrawn, "Ann")).toBe(costOf(FLAT, taken, "Ann"));
  });

  test("that the duties do not have pins nothing", async () => {
    const table = {
      agents: ["Ann", "Bo"],
      items: ["a", "b"],
      values: [
        [1, 2],
        [2, 1],
      ],
    };
    const { parts, ...keep } = await plan(table, { weeks: 1 });
    const duties = keep.duties.map((duty) => ({ ...duty, agent: duty.agent === "Ann" ? "Bo" : "Ann" }));
    const verdict = async (swaps) => rotaOutcome(await verifyRota(table, { ...keep, duties, swaps }));
    expect(await verdict(keep.duties.map((duty) => ({ ...duty, was: "Bo" })))).toBe("fails");
    expect(await verdict(duties.map((duty, k) => ({ ...duty, was: keep.duties[k].agent })))).toBe("holds");
  });

  test("to someone who is away is a fault, and lapses in a replan", async () => {
    const keep = await plan(FLAT, { away: [{ agent: "Cy", from: WEEK_4 }] });
    const swapped = await rota(FLAT, { keep, swaps: [{ item: "bins", date: dateAfter(30), to: "Cy" }] });
    expect(swapped.faults[0]).toMatch(/"Cy" has "bins".*but is away/);
    const again = await rota(FLAT, { keep: swapped, from: WEEK_4 });
    expect(again.swaps).toBeUndefined();
    await expectSound(FLAT, again);
  });

  test.each([
    [{ item: "bins", date: "2027-01-05", to: "Bo" }, /nobody has it then/],
    [{ item: "oven", date: START, to: "Bo" }, /"oven", which is not among/],
    [{ item: "bins", date: START, to: "Di" }, /"Di", which is not among/],
    [{ item: "bins", date: START }, /needs one of "to"/],
    [{ item: "bins", date: START, with: { item: "bins", date: START } }, /has it already/],
    [{ item: "cooking", date: START, to: "Bo" }, /Say which of them/],
    [null, /A swap names/],
  ])("%j is refused", async (swap, message) => {
    const table = { ...HOUSE, crews: [1, 2, 1, 1] };
    const keep = await plan(table, { weeks: 1 });
    await expect(rota(table, { keep, swaps: [swap] })).rejects.toThrow(message);
  });
});

describe("history", () => {
  const upTo = (planned, week) => ({
    ...planned,
    duties: planned.duties.filter((duty) => duty.week <= week),
  });

  test("counts each duty once, in any order, and across replans", async () => {
    const keep = await plan(HOUSE);
    const [early, late] = [upTo(keep, 2), upTo(keep, 3)];
    for (const history of [
      [early, late],
      [late, early],
      [late, late],
    ])
      expect(places(await plan(HOUSE, { start: WEEK_4, weeks: 1, history }))).toBe(late.duties.length);

    const once = await rota(HOUSE, { keep, from: dateAfter(14), history: [early] });
    const undated = once.history.map((period) => ({
      ...period,
      assignments: period.assignments.map(({ dates, ...done }) => done),
    }));
    for (const history of [once.history, undated]) {
      const twice = await rota(HOUSE, { keep: { ...once, history }, from: WEEK_4, history: [late] });
      expect([places(twice), twice.notes.join()]).toEqual([
        late.duties.length,
        expect.stringContaining("more than once"),
      ]);
    }
  });

  test("takes the later word on who did a duty, and both of a crew", async () => {
    const did = (agent) => [{ agent, item: "bins", last: "2026-12-07" }];
    const named = async (table) =>
      (await plan(table, { weeks: 1, history: [did("Ann"), did("Bo")] })).history.map(
        ({ assignments }) => assignments[0].agent,
      );
    expect([await named(FLAT), await named({ ...FLAT, crews: [1, 2, 1] })]).toEqual([["Bo"], ["Ann", "Bo"]]);
  });

  test("of a running rota ends before the start", async () => {
    const running = await plan(HOUSE);
    const next = await plan(HOUSE, { start: WEEK_4, weeks: 2, history: [running] });
    expect(next.history).toEqual(
      (await plan(HOUSE, { start: WEEK_4, weeks: 2, history: [upTo(running, 3)] })).history,
    );
    expect([places(next), next.notes.join()]).toEqual([
      45,
      expect.stringContaining("75 duties on or after 2027-01-25"),
    ]);
  });
});
