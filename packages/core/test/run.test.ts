import { refusal } from "@evenhand/oracle";
import { describe, expect, test } from "vitest";
import { Budget, permutation, seededRandom } from "../src/internal.js";

describe("a budget", () => {
  test("grants exactly maxSteps, and then nothing", () => {
    const budget = new Budget({ maxSteps: 10 }, "work", 1000);
    expect([budget.spend(9), budget.spend(), budget.stoppedBy]).toEqual([true, true, undefined]);
    expect([budget.spend(), budget.spend(0), budget.stoppedBy]).toEqual([false, false, "steps"]);
  });

  test("has a default, which Infinity lifts", () => {
    expect(new Budget({}, "work", 1000).spend(1001)).toBe(false);
    expect(new Budget({ maxSteps: Number.POSITIVE_INFINITY }, "work", 1000).spend(1e300)).toBe(true);
  });

  test("reports and asks at the first step, and then at intervals", () => {
    const reports = [];
    const options = { onProgress: (report) => reports.push(report), shouldStop: () => reports.length === 3 };
    const budget = new Budget(options, "work", 1000, 100);
    while (budget.spend());
    expect(reports).toEqual([1, 101, 201].map((steps) => ({ phase: "work", steps, maxSteps: 1000 })));
    expect([budget.spend(5000), budget.stoppedBy]).toEqual([false, "time"]);
  });

  test.each([-1, Number.NaN, "10"])("refuses the maxSteps %j", (maxSteps) => {
    expect(refusal(() => new Budget({ maxSteps }, "work", 1000)).code).toBe("bad-option");
  });
});

describe("seeds", () => {
  const start = (seed) => Array.from({ length: 5 }, seededRandom(seed));

  test("repeat, and default to 0", () => {
    expect([start(7), start()]).toEqual([start(7), start(0)]);
  });

  test("differ when negative or past 32 bits", () => {
    const seeds = [0, 1, -1, 2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1, -(2 ** 32), Number.MAX_SAFE_INTEGER];
    const draws = seeds.flatMap(start);
    expect(new Set(draws).size).toBe(40);
    expect(draws.every((draw) => draw >= 0 && draw < 1)).toBe(true);
  });

  test("that are neighbours give every order about equally often", () => {
    const counts = new Map();
    for (let seed = 0; seed < 24_000; seed++) {
      const order = permutation(4, seededRandom(seed)).join("");
      counts.set(order, (counts.get(order) ?? 0) + 1);
    }
    expect([...counts.keys()].map((order) => [...order].sort().join(""))).toEqual(Array(24).fill("0123"));
    // Four standard deviations.
    for (const count of counts.values()) expect(Math.abs(count - 1000)).toBeLessThan(125);
  });

  test("given as text are shown as text in the refusal", () => {
    expect(refusal(() => seededRandom("7")).message).toContain('The seed is "7".');
  });

  test.each([0.5, Number.NaN, 2 ** 53, "7"])("do not include %j", (seed) => {
    expect(refusal(() => seededRandom(seed)).code).toBe("bad-option");
  });
});
