import { deflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { fromFragment, toFragment } from "../src/link";
import { VERSION_1 } from "./links";

const plan = {
  sheet: {
    kind: "chores",
    people: ["Zoë", "Bo"],
    items: ["dishes", "bins"],
    cells: [
      ["3", "5"],
      ["4", "4"],
    ],
    weights: ["1", "1"],
    quantities: ["1", "1"],
    crews: ["1", "1"],
    reading: "ratings",
  },
  guarantee: "best",
  seed: 7,
  division: [
    [0, 1, 1],
    [1, 0, 1],
  ],
};
const damaged = { error: expect.stringContaining("damaged") };
const packed = (data) => `#v1.${deflateSync(JSON.stringify(data)).toString("base64url")}`;

test("a stored version-1 link opens, and a new link holds the same", async () => {
  expect(await fromFragment(VERSION_1)).toEqual({ plan });
  expect(await fromFragment(await toFragment(plan))).toEqual({ plan });
});

test("a link that is cut anywhere, or has a letter changed, is called damaged", async () => {
  for (let at = 4; at < VERSION_1.length - 1; at++) {
    expect(await fromFragment(VERSION_1.slice(0, at))).toEqual(damaged);
    const changed = VERSION_1.slice(0, at) + (VERSION_1[at] === "A" ? "z" : "A") + VERSION_1.slice(at + 1);
    expect([damaged, { plan }]).toContainEqual(await fromFragment(changed));
  }
});

test.each([
  null,
  { ...plan, seed: "7" },
  { ...plan, division: [[2, 0, 1]] },
  { ...plan, sheet: { ...plan.sheet, cells: [["3"], ["4", "4"]] } },
  { ...plan, padding: " ".repeat(21_000_000) },
])("a link whose content is no plan is called damaged (%#)", async (data) => {
  expect(await fromFragment(packed(data))).toEqual(damaged);
});

test("a later version says so, and other fragments are not links", async () => {
  expect(await fromFragment("#v2.abc")).toEqual({ error: expect.stringContaining("newer version") });
  expect(await fromFragment("#VPContent")).toBeUndefined();
});
