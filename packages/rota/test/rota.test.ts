import { rotaOutcome } from "@evenhand/core";
import { judge } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { rota, verifyRota } from "../src/index.js";
import { alike, dates, FLAT, holders, loadOf, PEOPLE, START, spreadOf } from "./helpers.js";

const plan = (table, options = {}) => rota(table, { start: START, weeks: 9, ...options });
const countsOf = (planned, item) =>
  PEOPLE.map((name) => holders(planned, item).filter((agent) => agent === name).length);

describe("fairness over the whole stretch", () => {
  test.each([0, 1, 2, 3])(
    "people who rate alike have three bathrooms each, never twice running (seed %i)",
    async (seed) => {
      const planned = await plan(FLAT, { seed });
      expect(countsOf(planned, "bathroom")).toEqual([3, 3, 3]);
      const order = holders(planned, "bathroom");
      expect(order.filter((name, week) => name === order[week - 1])).toEqual([]);
      expect([rotaOutcome(planned), planned.parts.length]).toEqual(["holds", 1]);
    },
  );

  test("nobody has a duty while away, and nobody makes it up", async () => {
    const planned = await plan(FLAT, { away: [{ agent: "Ann", from: "2027-01-11", until: "2027-01-24" }] });
    const isAway = ({ week }) => week === 2 || week === 3;
    expect(new Set(planned.duties.filter(isAway).map(({ agent }) => agent))).toEqual(new Set(["Bo", "Cy"]));
    const others = planned.duties.filter((duty) => !isAway(duty));
    expect(spreadOf(PEOPLE.map((name) => loadOf(FLAT, others, name)))).toBeLessThanOrEqual(6);
    expect(planned.parts.map(({ people }) => people)).toEqual([["Bo", "Cy"], PEOPLE]);
    expect(rotaOutcome(planned)).toBe("holds");
  });

  test("an example of Igarashi, Lackner, Nardi and Novaro is envy-free and PO over six weeks, and not over three", async () => {
    const table = {
      values: [
        [1, 3],
        [1, 3],
        [1, 1],
      ],
    };
    const judged = async (weeks) =>
      judge({ ...table, quantities: [weeks, weeks] }, (await plan(table, { weeks })).duties);
    expect(await judged(6)).toMatchObject({ complete: true, ef: true, po: true });
    expect(await judged(3)).toMatchObject({ complete: true, ef: false, ef1: true, po: true });
  });

  test("whoever has done less catches up", async () => {
    const done = [3, 1, 0];
    const planned = await plan(alike({ night: 1 }, { done }), { weeks: 6 });
    expect(spreadOf(countsOf(planned, "night").map((count, i) => count + done[i]))).toBeLessThanOrEqual(1);
  });

  test("weights are parts of the work", async () => {
    expect(
      countsOf(await plan(alike({ dishes: 1 }, { weights: [2, 1, 1] }), { weeks: 8 }), "dishes"),
    ).toEqual([4, 2, 2]);
  });

  test("goods go round too", async () => {
    const order = holders(await plan(alike({ garage: 1 }, { kind: "goods" }), { weeks: 6 }), "garage");
    expect([order.slice(0, 3).sort(), order.slice(3)]).toEqual([PEOPLE, order.slice(0, 3)]);
  });
});

describe("turns", () => {
  const table = {
    agents: ["Ann", "Bo"],
    items: ["bathroom", "bins"],
    values: [
      [1, 3],
      [3, 1],
    ],
  };

  test("pass a chore round, and say what that costs", async () => {
    expect(new Set(holders(await plan(table, { weeks: 4 }), "bathroom"))).toEqual(new Set(["Ann"]));
    const planned = await plan(table, { weeks: 4, turns: true });
    expect(holders(planned, "bathroom").join()).toMatch(/^(Ann,Bo,Ann,Bo|Bo,Ann,Bo,Ann)$/);
    expect(planned.parts[0].result.agents.map(({ value }) => value)).toEqual(["8", "8"]);
    expect(planned.withoutTurns).toEqual([
      { name: "Ann", value: "4" },
      { name: "Bo", value: "4" },
    ]);
  });

  test("are among those who can, by weight", async () => {
    const three = {
      agents: PEOPLE,
      items: ["oven", "bins"],
      values: [
        [1, 9],
        [9, 1],
        [null, 1],
      ],
      weights: [2, 1, 1],
    };
    expect(countsOf(await plan(three, { turns: ["Oven"] }), "oven")).toEqual([6, 3, 0]);
  });
});

describe("absences", () => {
  test("someone has a week's chores only if she is there on four days of it", async () => {
    const peopleIf = async (until) =>
      (await plan(FLAT, { weeks: 1, away: [{ agent: "Ann", until }] })).parts[0].people;
    expect([await peopleIf("2027-01-06"), await peopleIf("2027-01-07")]).toEqual([PEOPLE, ["Bo", "Cy"]]);
  });

  test("when nobody is there, nothing is due", async () => {
    const planned = await plan(FLAT, {
      weeks: 3,
      away: PEOPLE.map((agent) => ({ agent, from: "2027-01-11", until: "2027-01-17" })),
    });
    expect([dates(planned, "bins"), rotaOutcome(planned)]).toEqual([["2027-01-04", "2027-01-18"], "holds"]);
  });

  test("a place that nobody there can take is unfilled, but a crew of everyone is whoever is there", async () => {
    const table = {
      agents: PEOPLE,
      items: ["car", "meeting"],
      values: [
        [1, 1],
        [null, 1],
        [null, 1],
      ],
      crews: [1, 3],
    };
    const planned = await plan(table, { weeks: 2, away: [{ agent: "Ann", from: "2027-01-11" }] });
    expect(planned.unfilled).toEqual([
      { week: 2, date: "2027-01-11", until: "2027-01-17", item: "car", count: 1 },
    ]);
    expect([holders(planned, "meeting"), rotaOutcome(planned)]).toEqual([[...PEOPLE, "Bo", "Cy"], "fails"]);
  });
});

describe("past work", () => {
  test("one week at a time, each with the earlier ones as history, still goes round", async () => {
    const table = alike({ bathroom: 1 });
    const history = [];
    for (const start of ["2027-01-04", "2027-01-11", "2027-01-18"])
      history.push(await plan(table, { start, weeks: 1, history }));
    expect(history.flatMap((each) => holders(each, "bathroom")).sort()).toEqual(PEOPLE);
  });

  test("turns and rhythms go on from the last rota", async () => {
    const table = alike({ bathroom: 1, oven: 1 }, { every: ["week", "2 weeks"] });
    const first = await plan(table, { weeks: 3, turns: true });
    const next = await plan(table, { start: "2027-01-25", weeks: 3, turns: true, history: [first] });
    expect(holders(next, "bathroom")[0]).not.toBe(holders(first, "bathroom")[2]);
    expect([dates(first, "oven"), dates(next, "oven")]).toEqual([
      ["2027-01-04", "2027-01-18"],
      ["2027-02-01"],
    ]);
  });

  test("the odd turn goes to whoever has had fewest, though another minds it least", async () => {
    const table = { agents: PEOPLE, items: ["oven", "bins"], quantities: [1, 6] };
    table.values = [
      [1, 9],
      [9, 1],
      [9, 1],
    ];
    const history = [];
    for (const start of ["2027-01-04", "2027-01-11", "2027-01-18"])
      history.push(await plan(table, { start, weeks: 1, turns: ["oven"], history }));
    expect(history.flatMap((each) => holders(each, "oven")).sort()).toEqual(PEOPLE);
    expect(rotaOutcome(await verifyRota(table, history[2]))).toBe("holds");
  });

  test("a newcomer has nothing to make up, and what does not match is named", async () => {
    const earlier = await plan(
      { ...FLAT, agents: ["Ann", "Bo", "Di"], items: ["bathroom", "bins", "lawn"] },
      { start: "2026-11-02" },
    );
    const planned = await plan(FLAT, { history: [earlier] });
    expect(PEOPLE.map((name) => loadOf(FLAT, planned.duties, name))).toEqual([36, 36, 36]);
    expect(planned.notes.join("\n")).toMatch(/"Di".*\n.*"lawn".*\n.*new.*"Cy"/);
  });
});

describe("keeping", () => {
  test("leaves what came before, and counts it", async () => {
    const keep = await plan(FLAT);
    const planned = await rota(FLAT, {
      keep,
      from: "2027-01-18",
      away: [{ agent: "Bo", from: "2027-01-18", until: "2027-01-24" }],
    });
    expect(planned.duties.slice(0, 6)).toEqual(keep.duties.slice(0, 6));
    expect(planned).toMatchObject({ start: START, weeks: 9, from: "2027-01-18" });
    expect(planned.duties).toHaveLength(27);
    expect(planned.withdrawn).toEqual(
      expect.arrayContaining(keep.duties.filter(({ week, agent }) => week === 3 && agent === "Bo")),
    );
    const together = planned.duties.filter(({ week }) => week !== 3);
    expect(spreadOf(PEOPLE.map((name) => loadOf(FLAT, together, name)))).toBeLessThanOrEqual(6);
    expect((await verifyRota(FLAT, planned)).faults).toEqual([]);
  });

  test("counts a history of the kept weeks in their place, and not as well", async () => {
    const table = alike({ dishes: 1 }, { every: ["day"] });
    const keep = await plan(table, { weeks: 6 });
    // Ann skipped her seven.
    const done = keep.duties.filter(({ week, agent }) => week <= 3 && agent !== "Ann");
    const history = [
      { assignments: done.map(({ agent, item }) => ({ agent, item, last: "2027-01-24" })), agents: PEOPLE },
    ];
    const skipped = await rota(table, { keep, from: "2027-01-25", history });
    expect(countsOf(skipped, "dishes")[0]).toBeGreaterThanOrEqual(7 + 11);
    expect(skipped.notes.join()).toContain("Up to 2027-01-24, the history says what was done");

    const alone = {
      ...keep,
      duties: keep.duties.map((duty) => ({ ...duty, agent: duty.week === 1 ? "Ann" : duty.agent })),
    };
    const ticked = [Array.from({ length: 7 }, () => ({ agent: "Ann", item: "dishes", last: "2027-01-10" }))];
    const planned = await rota(table, { keep: alone, from: "2027-01-11", history: ticked });
    expect(countsOf(planned, "dishes")).toEqual([14, 14, 14]);
  });

  test("goes on when one leaves and another joins, also in the middle of a week", async () => {
    const table = alike({ dishes: 1 }, { every: ["day"], rules: [{ max: 3 }] });
    const keep = await plan(table, { weeks: 4 });
    const changed = { ...table, agents: ["Ann", "Bo", "Di"] };
    const planned = await rota(changed, { keep, start: "2027-01-14" });
    expect(planned.duties.slice(0, 10)).toEqual(keep.duties.slice(0, 10));
    const later = holders(planned, "dishes").slice(10);
    expect(
      spreadOf(changed.agents.map((name) => later.filter((agent) => agent === name).length)),
    ).toBeLessThanOrEqual(2);
    expect(rotaOutcome(await verifyRota(changed, planned))).toBe("holds");
  });
});

describe("refusals", () => {
  const keep = { format: "evenhand-rota/1", start: START, weeks: 2, people: PEOPLE, duties: [], parts: [] };
  test.each([
    [{}, { start: "2027-02-30" }, /"2027-02-30", which is not in the calendar/],
    [{}, { start: "4/1/2027" }, /not year-month-day/],
    [{}, { weeks: 0 }, /from 1 to 156/],
    [{}, { weeks: 157 }, /limit of 156/],
    [{ quantities: [20_000, 1, 1] }, {}, /limit of 100,000 duties/],
    [{}, { turns: ["oven"] }, /"oven", which is not among the table's chores/],
    [{}, { away: [{ agent: "Di" }] }, /"Di", which is not among the table's people/],
    [{}, { away: [{ agent: "Bo", from: "2027-02-01", until: START }] }, /before it begins/],
    [{}, { from: "2027-01-11" }, /no rota to keep/],
    [{}, { keep }, /no date to plan it again from/],
    [{}, { keep, from: "2027-03-01" }, /not in the rota that is kept/],
    [{}, { history: [{ values: [] }] }, /neither a rota nor a result/],
    [{ every: ["", "twice", ""] }, {}, /"bins" is due every "twice"/],
    [{ payments: true }, {}, /payments/],
    [{ lexicographic: true }, {}, /lexicographic/],
    [{ rules: [{ min: 2 }] }, {}, /cannot all be given out.*"at least 2 a week"/],
    [{ rules: [{ agents: ["Bo"], min: 4 }] }, {}, /"Bo" is to do at least 4 a week, but can take only 3/],
    [
      { rules: [{ max: 1 }] },
      { away: [{ agent: "Ann", from: "2027-02-01" }] },
      /week 5, from 2027-02-01, with only "Bo", "Cy" there.*"at most 1 a week"/,
    ],
  ])("%j with %j", async (terms, options, message) => {
    const error = await plan({ ...FLAT, ...terms }, options).catch((thrown) => thrown);
    expect([error.evenhand, error.message]).toEqual([true, expect.stringMatching(message)]);
  });

  test("an unknown option is named, and a signal ends the work", async () => {
    expect((await plan(FLAT, { turn: true })).notes).toEqual([
      expect.stringMatching(/"turn" is unknown.*"turns"/),
    ]);
    await expect(plan(FLAT, { signal: AbortSignal.abort(new Error("enough")) })).rejects.toThrow("enough");
  });
});
