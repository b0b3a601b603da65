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
