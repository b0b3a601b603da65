import { outcome } from "@evenhand/core";
import { expect, test } from "vitest";
import { audit, solve } from "../src/index.js";

test("a stored result that names a pin beside a sufficient forbidden pair still passes", async () => {
  const table = {
    values: [
      [1, 5, 5],
      [1, null, null],
    ],
    rules: [{ agents: ["agent 1"], items: ["item 1"], min: 1 }],
  };
  const result = await solve(table);
  expect(result.properties.ef1.excused).toMatchObject([{ reason: "forbidden", rules: [] }]);
  const claiming = (excuse) => {
    const claim = structuredClone(result);
    Object.assign(claim.properties.ef1.excused[0], excuse);
    return audit(table, claim).then(outcome);
  };
  expect(await claiming({ reason: "pinned", rules: [0] })).toBe("holds");
  expect(await claiming({ reason: "limits", rules: [0] })).toBe("fails");
});

test("so does one that names a rule which only repeats a forbidden pair, but not one that names a stranger's", async () => {
  const table = {
    values: [
      [5, 5, 5, 1],
      [null, null, null, 1],
      [null, null, null, null],
    ],
    rules: [
      { agents: ["agent 2"], items: ["item 1"], max: 0 },
      { agents: ["agent 3"], max: 1 },
      { agents: ["agent 1"], max: 3 },
    ],
  };
  const result = await solve(table);
  const naming = (rules) => {
    const claim = structuredClone(result);
    claim.properties.ef1.excused.find(({ envies }) => envies === "agent 2").rules = rules;
    return audit(table, claim).then(outcome);
  };
  expect([await naming([0]), await naming([1])]).toEqual(["holds", "fails"]);
});
