import { readTable } from "@evenhand/io";
import { expect, test } from "vitest";
import { bytes, refusal } from "./helpers.js";

/** A file without an end. `state` tells how much was taken, and whether it was closed. */
function endless(start, line) {
  const state = { bytes: 0, closed: false };
  async function* source() {
    try {
      yield bytes(start);
      for (let k = 0; ; ) {
        const chunk = bytes(Array.from({ length: 1000 }, () => line(k++)).join(""));
        state.bytes += chunk.length;
        yield chunk;
      }
    } finally {
      state.closed = true;
    }
  }
  return { state, source: source() };
}

test.each([
  ["people as rows", "name,a\n", (k) => `p${k},1\n`, "5,000 agents", 1e6],
  ["a bare matrix", "", () => "1,2\n", "5,000 agents", 1e6],
  ["a list", "person,item,value\n", (k) => `p${k},a,1\n`, "5,000 agents", 1e6],
  ["a list of many cells", "person,item,value\n", (k) => `p${k % 4000},i${k},1\n`, "200,000,000 cells", 2e6],
  ["one line", "name", () => ",a", "1,000,000 items", 1e7],
  ["JSON rows", '{"values":[', () => "[1],", "5,000 agents", 1e6],
  ["a JSON row", '{"values":[[', () => "1,", "1,000,000 items", 3e6],
  ["PrefLib", "# NUMBER ALTERNATIVES: 2\n", () => "1: 1,2\n", "5,000 agents", 1e6],
])("%s without an end is refused early, and closed", async (_, start, line, limit, most) => {
  const { state, source } = endless(start, line);
  expect(await refusal(source)).toMatchObject({ code: "limit", message: expect.stringContaining(limit) });
  expect(state.closed).toBe(true);
  expect(state.bytes).toBeLessThan(most);
});

test("5,000 people with quantities and crews are within the limit", async () => {
  const people = Array.from({ length: 5000 }, (_, k) => `p${k},1\n`).join("");
  expect((await readTable(`name,a\nquantity,2\n${people}crew,2\n`)).instance.agents).toHaveLength(5000);
});
