import { rotaOutcome } from "@evenhand/core";
import { expect, test } from "vitest";
import { rota, verifyRota } from "../src/index.js";

const table = (terms) => ({
  agents: ["Ann", "Bo", "Cy"],
  items: ["late"],
  values: [[1], [1], [1]],
  times: [["14:00", "22:00"]],
  every: ["day"],
  ...terms,
});
const WEEKS = { start: "2027-02-01", weeks: 2 };

test("a rest that parts a shift from itself on the next day is kept", async () => {
  const { duties, shifts } = await rota(table({ rest: 20 }), WEEKS);
  expect(shifts).toHaveLength(14);
  expect(duties.filter(({ agent }, k) => agent === duties[k + 1]?.agent)).toEqual([]);
});

test.each(["week", "Mon Thu"])(
  "a shift that is due every %s has its rest without being a roster",
  async (every) => {
    const { shifts, duties } = await rota(table({ rest: 20, every: [every] }), WEEKS);
    expect([shifts, duties.length]).toEqual([undefined, 2 * every.split(" ").length]);
  },
);

test("a swap that lies in the past of a replan stays, and counts once", async () => {
  const ward = table({ rules: [{ of: "running", max: 7 }] });
  const keep = await rota(ward, WEEKS);
  const agent = ward.agents.find((name) => name !== keep.duties[0].agent);
  const swapped = await rota(ward, { keep, swaps: [{ item: "late", date: "2027-02-01", to: agent }] });
  const later = await rota(ward, { keep: swapped, from: "2027-02-08" });
  expect(later.duties.slice(0, 7)).toEqual(swapped.duties.slice(0, 7));
  expect(later.duties[0].agent).toBe(agent);
  expect(rotaOutcome(await verifyRota(ward, later))).toBe("holds");
});

test("leave that shrinks a part below what is past is refused with the figures, and a wish lets it through", async () => {
  const ward = table({ values: [[1], [2], [3]], rules: [{ of: "running", max: 7 }] });
  const keep = await rota(ward, { ...WEEKS, turns: ["late"] });
  const past = (name) => keep.duties.filter(({ agent, week }) => agent === name && week === 1).length;
  const [agent] = ward.agents.toSorted((a, b) => past(b) - past(a));
  const others = ward.agents.filter((name) => name !== agent);
  const lighter = { ...ward, weights: ward.agents.map((name) => (others.includes(name) ? 2 : 1)) };
  const later = { keep, from: "2027-02-08", away: [{ agent, from: "2027-02-08" }] };
  await expect(rota(lighter, later)).rejects.toThrow(
    `"${agent}" has ${past(agent)} of "late", and may now have 2. Make it a wish (--turns late --if-possible turns)`,
  );
  const wished = { ...lighter, rules: [...ward.rules, { items: ["late"], turns: true, wish: true }] };
  const { duties, parts } = await rota(wished, { ...later, turns: [] });
  expect(duties.slice(0, 7)).toEqual(keep.duties.slice(0, 7));
  expect(parts[0].result.unmet).toContainEqual(expect.objectContaining({ agent, count: `${past(agent)}` }));
});

test("envy of someone who cannot do nights is still excused in a replan, and moves nothing", async () => {
  const ward = {
    agents: ["Ann", "Bo"],
    items: ["day", "night"],
    values: [
      [1, 5],
      [1, null],
    ],
    times: [
      ["08:00", "12:00"],
      ["20:00", "23:00"],
    ],
    every: ["Mon Tue Wed", "day"],
    rules: [
      { of: "running", max: 14 },
      { agents: ["Ann"], items: ["day"], min: 1 },
    ],
  };
  const keep = await rota(ward, WEEKS);
  const later = await rota(ward, { keep, from: "2027-02-08" });
  expect([rotaOutcome(later), later.withdrawn]).toEqual(["holds", undefined]);
  expect(later.parts[0].result.properties.ef1.excused).toMatchObject([{ agent: "Ann", reason: "forbidden" }]);
});
