import { describe, expect, test } from "vitest";
import { audit, improve, outcome, shares, solve } from "../src/index.js";

const agents = ["A", "B", "C"];
const table = (values, terms = {}) => ({ agents: agents.slice(0, values.length), values, ...terms });
const alike = (n, row) => Array(n).fill(row);
/** Each agent's items, by their numbers from 1. */
const bundles = ({ agents, assignments }) =>
  agents.map(({ name }) =>
    assignments
      .filter(({ agent }) => agent === name)
      .flatMap(({ item, count }) => Array(count).fill(Number(item.slice(5)))),
  );
const sizes = (result) => bundles(result).map((bundle) => bundle.length);
const values = (result) => result.agents.map(({ value }) => value);
const copy = (result) => JSON.parse(JSON.stringify(result));
const give = (...holders) => holders.map((agent, c) => ({ agent, item: `item ${c + 1}` }));

describe.each(["best", "ef1"])("under %s", (guarantee) => {
  const divide = (values, terms) => solve(table(values, terms), { guarantee });

  test("a dead end of greedy filling is avoided", async () => {
    expect(
      bundles(
        await divide(
          [
            [1, 2],
            [1, null],
          ],
          { rules: [{ max: 1 }] },
        ),
      ),
    ).toEqual([[2], [1]]);
  });

  test("maxima of 1 and 3 excuse the envy that they force", async () => {
    const result = await divide(alike(2, [1, 1, 1, 1]), {
      rules: [
        { agents: ["A"], max: 1 },
        { agents: ["B"], max: 3 },
      ],
    });
    expect([sizes(result), outcome(result), result.format]).toEqual([[1, 3], "holds", "evenhand-result/2"]);
    expect(result.properties.ef1).toMatchObject({ restricted: true, excused: [{ agent: "B", envies: "A" }] });
  });

  test("equal counts excuse nothing", async () => {
    const result = await divide(
      [
        [10, 10, 21, 22],
        [0, 1, 6, 8],
      ],
      { kind: "goods", rules: [{ min: 2, max: 2 }] },
    );
    expect([
      [1, 3],
      [1, 4],
    ]).toContainEqual(bundles(result)[0]);
  });

  test("what cannot all be placed is filled as far as it can be", async () => {
    const result = await divide(alike(2, [1, 1, 1]), { rules: [{ max: 1 }] });
    expect([sizes(result), outcome(result)]).toEqual([[1, 1], "fails"]);
    expect(result.impossible).toMatchObject({ what: "rules", witness: { needed: "3", room: "2" } });
  });

  test("a maximum of 0 on a group is as good as cannot", async () => {
    const rules = [{ agents: ["A"], items: ["item 1", "item 2", "item 3"], max: 0 }];
    const result = await divide(alike(2, [3, 3, 3, 1, 1]), { rules });
    const forbidding = await divide([
      [null, null, null, 1, 1],
      [3, 3, 3, 1, 1],
    ]);
    expect([bundles(result), outcome(result)]).toEqual([bundles(forbidding), "holds"]);
  });

  test("shifts that touch are both taken, unless a rest is due", async () => {
    const times = [
      ["10:00", "14:00"],
      ["14:00", "18:00"],
    ];
    expect(outcome(await divide([[1, 1]], { times }))).toBe("holds");
    expect((await divide([[1, 1]], { times, rest: 1 })).impossible.what).toBe("rules");
  });

  test("a shift past midnight clashes with the next morning's", async () => {
    const times = [
      ["2027-06-04T22:00", "02:00"],
      ["2027-06-05T01:00", "05:00"],
    ];
    expect(
      sizes(
        await divide(
          [
            [1, 1],
            [9, 9],
          ],
          { times },
        ),
      ),
    ).toEqual([1, 1]);
  });

  test("clashes can force unfairness, and are named", async () => {
    const times = [8, 10, 12, 14].map((hour) => [`${hour}:00`, `${hour + 3}:00`]);
    const result = await divide(alike(2, [1, 3, 1, 3]), { times });
    expect([values(result).sort(), outcome(result), result.impossible.what]).toEqual([
      ["2", "6"],
      "fails",
      "fairness",
    ]);
    expect(new Set(result.impossible.rules.map((rule) => result.rules[rule].origin))).toEqual(
      new Set(["clash"]),
    );
  });

  test("hours follow the weights", async () => {
    const hours = [4, 4, 2, 2];
    const result = await divide(alike(2, hours), { hours, weights: [2, 1], within: "0%" });
    expect([values(result), outcome(result)]).toEqual([["8", "4"], "holds"]);
  });

  test("what was done is evened out", async () => {
    const done = [3, 1, 0];
    const totals = sizes(await divide(alike(3, [1]), { quantities: [6], done })).map(
      (size, i) => size + done[i],
    );
    expect(Math.max(...totals) - Math.min(...totals)).toBe(1);
  });

  test("a mixed table with no rates is EF1, and PO by a bound", async () => {
    const result = await divide(
      [
        [5, -6, -1, -3],
        [7, -8, -1, -5],
        [8, -11, -1, -1],
      ],
      { kind: "mixed" },
    );
    expect([outcome(result), result.properties.po.certificate.type]).toEqual(["holds", "bound"]);
  });

  test.each([9, 900])("%i copies of each chore are spread among those who rate them alike", async (weeks) => {
    const result = await divide(alike(3, [6, 3, 3]), { quantities: [weeks, weeks, weeks] });
    expect(result.assignments.map(({ count }) => count)).toEqual(Array(9).fill(weeks / 3));
  });
});

test("best divides an estate with cash in small units by maximin shares", async () => {
  const estate = table(
    [
      [18000, 2000, 1],
      [16000, 800, 1],
      [15000, 1200, 1],
    ],
    { kind: "goods", quantities: [1, 1, 6000] },
  );
  const { properties, stoppedBy } = await solve(estate);
  expect([properties.ef1.status, properties.mms.status, properties.po.status, stoppedBy]).toEqual([
    "holds",
    "holds",
    "holds",
    undefined,
  ]);
});

describe("a repair", () => {
  const six = table(alike(3, [1, 1, 1, 1, 1, 1]));
  const keep = give("A", "A", "B", "B", "C", "C");

  test("moves only the items of who left", async () => {
    const result = await solve(six, { keep, without: ["C"] });
    expect(result.changes.withdrawn.map(({ agent }) => agent)).toEqual(["C", "C"]);
    expect([sizes(result), result.changes.added.length, result.input.without]).toEqual([[3, 3], 2, ["C"]]);
    expect(await audit(six, copy(result))).toMatchObject({ falseClaims: [], unconfirmedClaims: [] });
  });

  test("that keeps everything on one person is fair only within its pins", async () => {
    const result = await solve(six, { keep: give(..."AAAAAA") });
    expect([outcome(result), result.ignoringPins.status]).toEqual(["holds", "fails"]);
  });

  test("with payments says whether the pins leave any envy", async () => {
    const flat = table(
      [
        [700, 300],
        [500, 500],
      ],
      { rent: 1000 },
    );
    const result = await solve(flat, { keep: give("B") });
    expect([outcome(result), result.ignoringPins.status]).toEqual(["holds", "fails"]);
    expect(await audit(flat, copy(result))).toMatchObject({ falseClaims: [], unconfirmedClaims: [] });
  });

  test("that withdrew more than it had to is found out", async () => {
    const result = copy(await solve(six, { keep: keep.slice(1) }));
    result.input.keep.push({ agent: "B", item: "item 1", count: 1 });
    result.changes.withdrawn.push({ agent: "B", item: "item 1", count: 1 });
    expect((await audit(six, result)).falseClaims).toEqual([
      expect.stringMatching(/withdrawing 0 is enough/),
    ]);
  });

  test.each([1, 2])("never withdraws item %i if the table itself keeps it", async (number) => {
    const kept = [{ agent: "A", item: `item ${number}` }];
    const capped = { ...six, kept, rules: [{ agents: ["A"], max: 1 }] };
    const result = await solve(capped, { keep: give("A", "A") });
    expect([outcome(result), bundles(result)[0]]).toEqual(["holds", [number]]);
    expect(result.changes.withdrawn).toEqual([{ agent: "A", item: `item ${3 - number}`, count: 1 }]);
    expect(outcome(await audit(capped, copy(result)))).toBe("holds");
  });

  test("after a second drop-out does not bring the first back", async () => {
    const first = copy(await solve(six, { keep, without: ["C"] }));
    const second = await solve(six, { keep: first, without: ["B"] });
    expect([sizes(second), second.input.without]).toEqual([[6], ["C", "B"]]);
    expect(second.notes).toEqual([expect.stringMatching(/stay out: "C"/)]);
    expect(outcome(await audit(six, copy(second)))).toBe("holds");
    expect((await solve(six, { keep: first.assignments })).agents).toHaveLength(3);
  });

  test("can be improved beyond what it kept", async () => {
    const crossed = table([
      [3, 1],
      [1, 3],
    ]);
    const result = await solve(crossed, { keep: give("A", "B") });
    expect(bundles(await improve(crossed, copy(result)))).toEqual([[2], [1]]);
  });

  test("whose witness of envy with the pins ignored is false is found out", async () => {
    const result = copy(await solve(six, { keep: give(..."AAAAAA") }));
    expect((await audit(six, result)).falseClaims).toEqual([]);
    result.ignoringPins.witness.own = "99";
    expect((await audit(six, result)).falseClaims).toEqual([expect.stringMatching(/is 6, not "99"/)]);
  });

  test("names what the table no longer has, and refuses a division of another table", async () => {
    const { notes } = await solve(six, { keep: [...keep, { agent: "A", item: "gone" }] });
    expect(notes).toEqual(['1 assignment could not be kept, because the table does not have "gone".']);
    await expect(solve(six, { keep: give("X") })).rejects.toMatchObject({ code: "unknown-name" });
    await expect(solve(six, { without: ["X"] })).rejects.toMatchObject({ code: "unknown-name" });
  });

  test("blames the rules, not the pins, when nothing would do", async () => {
    const result = await solve({ ...six, rules: [{ max: 2 }] }, { keep, without: ["C"] });
    const { needs, limits } = result.impossible.witness;
    expect(new Set([...needs, ...limits].flatMap(({ rule }) => rule ?? []))).toEqual(new Set([0]));
    expect(sizes(result)).toEqual([2, 2]);
  });
});

test("history counts as far as it matches, with a note", async () => {
  const history = [{ assignments: [...give("A", "A"), { agent: "Z", item: "item 1" }] }];
  const result = await solve(table(alike(2, [1, 1])), { history });
  expect([sizes(result), result.notes]).toEqual([[0, 2], [expect.stringMatching(/1 person .*"Z"/)]]);
  expect(outcome(await audit(table(alike(2, [1, 1])), copy(result)))).toBe("holds");
});

test("an earlier result is history as it stands", async () => {
  const odd = table(alike(2, [1]));
  const first = await solve(odd);
  const second = await solve(odd, { history: [first] });
  expect([sizes(second), second.notes]).toEqual([sizes(first).toReversed(), undefined]);
});

describe("an audit does not believe", () => {
  const pair = table(alike(2, [1, 1, 1, 1]), { rules: [{ max: 3 }] });
  const lopsided = give("A", "A", "A", "B");
  const findings = async (table, file) => {
    const { falseClaims, unconfirmedClaims } = await audit(table, file);
    return [falseClaims.join(), unconfirmedClaims.join()];
  };

  test.each(["ef1", "mms"])("a forged method that says %s cannot be met", async (guarantee) => {
    const plain = table(pair.values);
    const file = { ...copy(await audit(plain, lopsided, { guarantee })), method: "search" };
    expect(await findings(plain, file)).toEqual([
      expect.stringMatching(/no division meets the guarantee, but there is one/),
      "",
    ]);
  });

  test.each([
    [{ what: "fairness", basis: "search" }, /meets the guarantee, but there is one/],
    [{ what: "rules", basis: "search" }, /keeps the rules, but there is one/],
    [
      {
        what: "rules",
        witness: { type: "shortage", needs: [{ item: "item 1" }], limits: [], needed: "1", room: "0" },
      },
      /witness is not valid/,
    ],
  ])("that %j", async (impossible, sentence) => {
    const file = { ...copy(await audit(pair, lopsided)), impossible };
    expect(await findings(pair, file)).toEqual([expect.stringMatching(sentence), ""]);
  });

  test("blame on a rule that does not cause the unfairness", async () => {
    const times = [8, 10, 12, 14].map((hour) => [`${hour}:00`, `${hour + 3}:00`]);
    const shifts = table(alike(2, [1, 3, 1, 3]), { times, rules: [{ max: 3 }] });
    const file = copy(await solve(shifts));
    const blaming = (rules) => findings(shifts, { ...file, impossible: { ...file.impossible, rules } });
    expect(await blaming([0, 1, 2, 3])).toEqual(["", ""]);
    expect(await blaming([0])).toEqual([expect.stringMatching(/rules that it blames do not cause that/), ""]);
  });

  test("blame that leaves out the rule by which a shortage bars an item", async () => {
    const barred = table([[1]], { rules: [{ max: 5 }, { max: 0 }] });
    const file = copy(await solve(barred));
    const witness = { type: "shortage", needs: [{ item: "item 1" }], limits: [], needed: "1", room: "0" };
    const claiming = (more) => findings(barred, { ...file, impossible: { what: "rules", witness, ...more } });
    expect(await claiming({ rules: [1] })).toEqual(["", ""]);
    expect(await claiming({ rules: [0] })).toEqual([expect.stringMatching(/do not cause that/), ""]);
    expect(await claiming({ rules: [1, 7] })).toEqual([expect.stringMatching(/blames rule 7/), ""]);
    expect(await claiming({ witness: { ...witness, type: "cut" } })).toEqual([
      "",
      expect.stringMatching(/"cut"/),
    ]);
  });

  test.each([undefined, "evenhand-result/1"])(
    "payments that do not add up, in the format %s",
    async (format) => {
      const agents = [{ name: "A", payment: "-1" }];
      const result = await audit(table([[5]], { rent: 3 }), { format, assignments: give("A"), agents });
      expect(result.falseClaims).toEqual([expect.stringMatching(/add up to -1, not to -3/)]);
    },
  );

  test("other rules than the table has", async () => {
    const file = copy(await solve(pair));
    file.rules[0].max = "2";
    expect((await findings(pair, file))[0]).toMatch(/other rules/);
  });

  test("a property or a certificate that it does not know", async () => {
    const file = copy(await solve(pair));
    file.properties.nash = { status: "holds" };
    file.properties.po.certificate.type = "trust";
    expect(await findings(pair, file)).toEqual(["", expect.stringMatching(/"nash".*"trust"/)]);
    expect(outcome(await audit(pair, file))).toBe("undecided");
    expect((await audit(pair, { ...file, welfare: 9 })).notes).toEqual([
      expect.stringMatching(/"welfare" is unknown/),
    ]);
  });

  test.each([
    [["-450", "-550"], "fails"],
    [["-600", "-300"], "undecided"],
  ])("the rents %j", async (rents, expected) => {
    const flat = table(
      [
        [700, 300],
        [500, 500],
      ],
      { rent: 1000 },
    );
    const file = copy(await solve(flat));
    expect(file.agents.map(({ payment }) => payment)).toEqual(["-600", "-400"]);
    for (const [i, rent] of rents.entries()) file.agents[i].payment = rent;
    const result = await audit(flat, file);
    expect([result.properties.ef.status, outcome(result)]).toEqual([expected, "fails"]);
  });
});

test("unknown fields and options are named in every answer", async () => {
  const odd = { values: [[1]], rule: [] };
  const one = [{ agent: "agent 1", item: "item 1" }];
  const options = { timelimit: 5 };
  for (const answer of [
    solve(odd, options),
    audit(odd, one, options),
    improve(odd, one, options),
    shares(odd, options),
  ])
    expect((await answer).notes).toEqual([
      expect.stringMatching(/"rule".*"rules"/),
      expect.stringMatching(/"timelimit".*"timeLimit"/),
    ]);
});

test("a trace that cannot be given is named", async () => {
  const plain = table(alike(2, [1, 2]));
  expect((await solve(plain, { trace: true })).notes).toBeUndefined();
  expect((await solve({ ...plain, rules: [{ max: 1 }] }, { trace: true })).notes).toEqual([
    expect.stringMatching(/no steps to show/),
  ]);
});
