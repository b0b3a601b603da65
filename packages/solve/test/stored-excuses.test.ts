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
