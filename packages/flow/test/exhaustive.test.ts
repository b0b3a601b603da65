import {
  bestEnvy,
  FLOW_EXTRAS,
  judgeUnderRules,
  leastCost,
  fewestWithdrawals as leastWithdrawn,
  legalAllocations,
  mostPlaces,
  randomRuledTable,
  signedCosts,
  totalCost,
} from "@evenhand/oracle";
import { checkCertificate, checkShortage } from "@evenhand/verify";
import { describe, expect, test } from "vitest";
import {
  certify,
  cheapestAllocation,
  fairAllocation,
  fewestWithdrawals,
  improveUnderRules,
} from "../src/index.js";
import { places, VALID } from "./helpers.js";

const draw = (count, options) =>
  Array.from({ length: count }, (_, seed) => randomRuledTable(seed, { maybe: FLOW_EXTRAS, ...options }));
const TABLES = draw(300).map((table) => ({ table, least: leastCost(table) }));
const LEGAL = TABLES.filter(({ least }) => least !== undefined);
const ILLEGAL = TABLES.filter(({ least }) => least === undefined).map(({ table }) => table);
const named = (table) => JSON.stringify(table);
const envyOf = ({ envy }) => (envy === "envious" ? "remains" : envy);

describe("tables with every mix of rules", () => {
  test("have a cheapest allocation with the least cost and rates of 1", () => {
    for (const { table, least } of LEGAL) {
      const { assignments, certificate, envy } = cheapestAllocation(table);
      const truth = judgeUnderRules(table, assignments);
      expect([truth.legal, totalCost(table, assignments), envy], named(table)).toEqual([
        true,
        least,
        envyOf(truth),
      ]);
      expect(new Set(certificate.rates.map(({ rate }) => rate))).toEqual(new Set(["1"]));
      expect(checkCertificate(table, assignments, certificate), named(table)).toEqual(VALID);
    }
  });

  test("have a fair allocation that is legal and certified, and nearly always as fair as any", () => {
    const missed = LEGAL.filter(({ table }) => {
      const { assignments, certificate, envy, stoppedBy } = fairAllocation(table);
      const truth = judgeUnderRules(table, assignments);
      expect([truth.legal, truth.po, envy], named(table)).toEqual([true, true, envyOf(truth)]);
      expect(stoppedBy).toBe(envy === "remains" ? "steps" : undefined);
      expect(checkCertificate(table, assignments, certificate), named(table)).toEqual(VALID);
      return truth.envy !== "plain" && truth.envy !== bestEnvy(table);
    });
    // The fairest allocation may have no certificate, and then no market reaches it.
    expect(missed.length).toBeLessThanOrEqual(LEGAL.length / 100);
  });

  test.each([cheapestAllocation, fairAllocation])(
    "with no legal allocation get a checked shortage (%#)",
    (allocate) => {
      expect(ILLEGAL.length).toBeGreaterThan(40);
      for (const table of ILLEGAL) {
        const { assignments, shortage, certificate, envy } = allocate(table);
        const truth = judgeUnderRules(table, assignments);
        expect(checkShortage(table, shortage), named(table)).toEqual(VALID);
        expect([truth.keepsMaxima, envy, certificate], named(table)).toEqual([
          true,
          envyOf(truth),
          undefined,
        ]);
      }
    },
  );

  test("have as many places filled as can be", () => {
    const fixed = draw(150, { always: ["limits"], maybe: FLOW_EXTRAS.filter((extra) => extra !== "ranges") });
    for (const table of fixed)
      expect(places(fairAllocation(table).assignments), named(table)).toBe(mostPlaces(table));
  });

  test("lose the fewest kept places, and are legal without them", () => {
    const counts = new Set();
    for (const table of draw(200, { always: ["kept", "limits"] }).filter(
      (one) => leastWithdrawn(one) !== undefined,
    )) {
      const withdrawn = fewestWithdrawals(table);
      const lost = ({ agent, item }) =>
        places(withdrawn.filter((one) => one.agent === agent && one.item === item));
      const kept = table.kept.map((pin) => ({ ...pin, count: pin.count - lost(pin) }));
      expect(places(withdrawn), named(table)).toBe(leastWithdrawn(table));
      expect(leastCost({ ...table, kept }), named(table)).toBeDefined();
      counts.add(places(withdrawn));
    }
    expect(counts.size).toBeGreaterThan(3);
  });
});

describe("any legal allocation", () => {
  const GIVEN = LEGAL.map(({ table }, index) => {
    const all = legalAllocations(table);
    return { table, given: all[index % all.length] };
  });
  const number = (text) => text.split("/").reduce((above, below) => above / below) * 1;

  test("is certified only at rates at which it is cheapest", () => {
    const certified = GIVEN.map((entry) => ({ ...entry, proof: certify(entry.table, entry.given) })).filter(
      ({ proof }) => proof,
    );
    for (const { table, given, proof } of certified) {
      expect(totalCost(table, given, proof.rates), named(table)).toBe(leastCost(table, proof.rates));
      expect(checkCertificate(table, given, proof), named(table)).toEqual(VALID);
      expect(signedCosts(table, improveUnderRules(table, given).assignments)).toEqual(
        signedCosts(table, given),
      );
    }
    expect(certified.length).toBeGreaterThan(100);
    expect(certified.length).toBeLessThan(GIVEN.length - 50);
  });

  test("is certified if it is cheapest at some rates", () => {
    for (const { table } of LEGAL) {
      const scaled = (cell, by) =>
        cell === null ? null : String(cell).replace(/^-?\d+(?=\/|$)/, (whole) => whole * by);
      const values = table.values.map((row, agent) =>
        row.map((cell) => scaled(cell, [1, 7, 2, 19, 3][agent])),
      );
      const { assignments } = cheapestAllocation({ ...table, values });
      expect(certify(table, assignments), named(table)).toBeDefined();
    }
  });

  test("is improved to one that is no worse for anyone, and nearly always certified", () => {
    const certified = GIVEN.filter(({ table, given }) => {
      const { assignments, certificate } = improveUnderRules(table, given);
      const [before, after] = [given, assignments].map((one) => signedCosts(table, one).map(number));
      expect(judgeUnderRules(table, assignments).legal, named(table)).toBe(true);
      expect(
        after.filter((cost, agent) => cost > before[agent]),
        named(table),
      ).toEqual([]);
      expect(checkCertificate(table, assignments, certificate).valid, named(table)).toBe(
        certificate !== undefined,
      );
      return certificate;
    });
    expect(certified.length).toBeGreaterThan(0.95 * GIVEN.length);
  });
});
