import { checkCertificate, checkShortage, checkWitness, verify } from "@evenhand/verify";
import { expect, test } from "vitest";
import { audit, solve } from "../src/index.js";

const DAYS = ["Thu", "Fri", "Sat", "Sun"];
/** Ann minds each day less than Bo does. */
const table = (...rules) => ({
  agents: ["Ann", "Bo"],
  items: DAYS,
  values: [DAYS.map(() => 0), DAYS.map(() => 1)],
  times: DAYS.map((day) => [`${day} 08:00`, `${day} 16:00`]),
  rules,
});
const held = (...names) => names.map((agent, k) => ({ agent, item: DAYS[k], count: 1 }));
const RUN = { of: "running", max: 2, agents: ["Ann"] };
const falseClaims = async (input, result) => (await audit(input, result)).falseClaims;

// Ann's first row counts Thursday to Saturday, and her second Friday to Sunday. In goods, she wants all that she can get.
const WANTED = { ...table(RUN), kind: "goods", values: [DAYS.map(() => 1), DAYS.map(() => 0)] };
const BEST = held("Ann", "Ann", "Bo", "Ann");
const bound = (row) => ({
  type: "bound",
  rates: ["Ann", "Bo"].map((agent) => ({ agent, rate: "1" })),
  multipliers: [{ rule: 0, agent: "Ann", place: 0, multiplier: "1", ...row }],
});

test("a row of a rule about days proves the best division efficient, and no other", () => {
  expect(checkCertificate(WANTED, BEST, bound())).toEqual({ valid: true });
  expect(checkCertificate(WANTED, held("Ann", "Bo", "Bo", "Ann"), bound()).reason).toContain("saves 1");
  expect(checkCertificate(WANTED, held("Ann", "Ann", "Ann", "Ann"), bound()).reason).toContain(
    "breaks rule 0",
  );
});

test.each([
  ["a row past the last", { place: 2 }, "has no row 2"],
  ["a row before the first", { place: -1 }, "has no row -1"],
  ["a place that is no number", { place: "length" }, "has no row"],
  ["no row", { place: undefined }, "no rule 0"],
  ["someone for whom the rule does not hold", { agent: "Bo" }, 'no rule 0 for "Bo"'],
  ["an item as the owner", { agent: undefined, item: "Thu" }, "agent"],
  ["another rule", { rule: 1 }, "no rule 1"],
  ["the side that is open", { multiplier: "-1" }, "no bound on that side"],
  ["the right row too often", { multiplier: "3" }, "saves"],
])("a multiplier that names %s is rejected", (_, row, reason) => {
  expect(checkCertificate(WANTED, BEST, bound(row)).reason).toContain(reason);
});

test("the rows of a wish count only beside a division that meets it", () => {
  const wished = { ...WANTED, rules: [{ ...RUN, wish: true }] };
  expect(checkCertificate(wished, BEST, bound())).toEqual({ valid: true });
  expect(checkCertificate(wished, held("Ann", "Ann", "Ann", "Bo"), bound()).reason).toContain("has no row 0");
});

test("a wish for turns does not make a row of another rule tighter", () => {
  // Were Ann held to one of the two, the cells of both would add up to at most 1, and so to at most 0 here.
  const input = {
    ...WANTED,
    allowOverlap: true,
    times: DAYS.map((_, k) => [`${DAYS[k >> 1]} 08:00`, `${DAYS[k >> 1]} 16:00`]),
    rules: [
      { of: "running", max: 1, agents: ["Ann"] },
      { turns: true, items: ["Thu", "Fri"], wish: true },
      { turns: true, items: ["Sat", "Sun"], wish: true },
    ],
  };
  const short = held("Ann", "Bo", "Bo", "Bo");
  const unfair = held("Bo", "Bo", "Bo", "Bo");
  expect(verify(input, short, { po: bound() }).properties.po.status).toBe("undecided");
  expect(verify(input, unfair, { po: bound() }).properties.po.gap.most).toSatisfy(
    (most) => Number(most) >= 2,
  );
});

test("a shortage cannot rest on a wish", async () => {
  const rules = [RUN, { agents: ["Bo"], max: 0 }];
  const { witness } = (await solve(table(...rules))).impossible;
  expect(checkShortage(table(...rules), witness)).toEqual({ valid: true });
  expect(checkShortage(table({ ...RUN, wish: true }, rules[1]), witness).valid).toBe(false);
  expect(checkShortage(table({ ...RUN, max: 4 }, rules[1]), witness).valid).toBe(false);
});

test("a false account of a broken run is rejected", () => {
  const [input, long] = [table(RUN), held("Bo", "Ann", "Ann", "Ann")];
  const broken = { rule: 0, agent: "Ann", day: 1, count: "3", max: "2" };
  const isValid = (change) =>
    checkWitness(input, long, "rules", { type: "rules", broken: [{ ...broken, ...change }] }).valid;
  expect([{}, { day: 0 }, { count: "4" }, { max: "1" }, { min: "4" }, { agent: "Bo" }].map(isValid)).toEqual([
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
});

test("a false list of the wishes that are not met is found out", async () => {
  const input = table(
    { ...RUN, wish: true },
    { agents: ["Bo"], max: 0 },
    { of: "weekends", whole: true, wish: true },
  );
  const result = await solve(input);
  const [real] = result.unmet;
  expect([result.unmet, await falseClaims(input, result)]).toEqual([
    [{ rule: 0, agent: "Ann", day: 0, count: "4", max: "2" }],
    [],
  ]);
  for (const unmet of [
    [],
    [{ ...real, agent: "Bo" }],
    [{ ...real, count: "3" }],
    [real, { ...real, rule: 2 }],
  ])
    expect(await falseClaims(input, { ...result, unmet })).toEqual([
      "The file misstates which wishes are not met.",
    ]);
});

test("a remedy says whether it is enough alone, and a false word on that is found out", async () => {
  const none = { agents: ["Bo"], max: 0 };
  const input = table(RUN, { of: "weekends", max: 0, agents: ["Ann"] }, none);
  const result = await solve(input);
  const { remedies } = result.impossible;
  expect(remedies.map(({ works }) => works)).toEqual(remedies.map(({ rules }) => String(rules) === "2"));
  expect(remedies.map(({ works }) => works)).toContain(false);
  const reversed = remedies.map(({ rules, works }) => ({ rules, works: !works }));
  expect(
    await falseClaims(input, { ...result, impossible: { ...result.impossible, remedies: reversed } }),
  ).toHaveLength(remedies.length);
});
