import { describe, expect, test } from "vitest";
import { folder } from "./helpers";

const ESTATE = "item,Ann,Bo,Cy\ncar,18000,16000,15000\nring,2000,800,1200\n";
const ROOMS = "room,A,B\nfirst,700,500\nsecond,300,500\n";
const GOODS = "item,A,B\nvase,60,50\nlamp,60,50\n";

async function solved(table, flags) {
  const { run } = folder({ "t.csv": table });
  const { code, stdout, stderr } = await run(`solve t.csv ${flags} --out r.json`);
  const json = code === 2 ? undefined : JSON.parse((await run(`solve t.csv ${flags} --json`)).stdout);
  const text = stdout.replace(/\s+/g, " ");
  return { code, text, stderr, json, run, paid: json?.agents.map(({ payment }) => payment) };
}

describe("shares", () => {
  test.each(["weight,2,1,1", "weight,1/2,1/4,1/4", "share,50%,25%,25%", "Share of estate,2,1,1"])(
    "%s",
    async (row) => {
      const { code, paid, text, run } = await solved(`${ESTATE}${row}\n`, "--goods --cash 6000 --explain");
      expect([code, paid]).toEqual([0, ["-7000", "6500", "6500"]]);
      expect(text).toContain("6,500 in Bo's place for a share of 1/4, which is 13,000 at Ann's share");
      expect((await run("verify t.csv r.json")).code).toBe(0);
    },
  );

  test("a part beside blanks is asked about, and parts that miss the whole are noted", async () => {
    const blanks = await solved(`${ESTATE}weight,50%,,\n`, "--goods --payments");
    expect([blanks.code, blanks.stderr]).toEqual([2, expect.stringMatching(/line 4, column 2.*1\/4 each/is)]);
    const short = await solved(`${ESTATE}weight,50%,25%,20%\n`, "--goods --payments");
    expect([short.code, short.stderr]).toEqual([0, expect.stringContaining("add up to 95%")]);
  });

  test("stock is an item, and without payments so are a share and a budget", async () => {
    const items = async (row, flags) =>
      (await solved(`${GOODS}${row},40,70\n`, flags)).json.assignments.map(({ item }) => item);
    expect(await items("shares", "--goods --payments")).toContain("shares");
    expect(await items("budget", "--goods")).toContain("budget");
    expect(await items("budget", "--goods --payments --column budget=ratings")).toContain("budget");
  });
});

describe("budgets", () => {
  test("one that binds is named, with what it changes", async () => {
    const { code, paid, text } = await solved(`${ROOMS}budget,550,\n`, "--rent 1000");
    expect([code, paid]).toEqual([0, ["-550", "-450"]]);
    expect(text).toContain("A's budget of 550 binds: with no budgets, A would pay 600.");
  });

  test("one that is too small gives the least envy, and what would be enough", async () => {
    const { code, paid, text, run } = await solved(`${ROOMS}budget,450,\n`, "--rent 1000");
    expect([code, paid]).toEqual([1, ["-450", "-550"]]);
    expect(text).toContain("B envies A by 100");
    expect(text).toContain("if A could pay 500 (50 more)");
    const { falseClaims, unconfirmedClaims } = JSON.parse((await run("verify t.csv r.json --json")).stdout);
    expect([falseClaims, unconfirmedClaims]).toEqual([[], []]);
  });

  test("one that costs worth says how much", async () => {
    const { code, paid, text, run } = await solved(`${GOODS}budget,0,\n`, "--goods --payments");
    expect([code, paid]).toEqual([0, ["0", "0"]]);
    expect(text).toContain("Keeping that budget costs 10");
    await run("solve t.csv --goods --payments --out r.xlsx");
    expect((await run("verify t.csv r.xlsx --goods --payments")).code).toBe(0);
  });

  test("chores have them too, and the flag is for those who state none", async () => {
    const { json, paid } = await solved(
      "chore,A,B,C\ndishes,30,60,90\nbudget,,,20\n",
      "--payments --budget 5",
    );
    expect(json.rules).toMatchObject([
      { agents: ["A", "B"], max: "5" },
      { agents: ["C"], max: "20" },
    ]);
    // B cannot pay a third of 30, so A and C each envy B by 7.50.
    expect(paid).toEqual(["35/2", "-5", "-25/2"]);
  });

  test.each([
    ["people down the side", "person,first,second,Budget (€)\nA,700,300,550\nB,500,500,\n"],
    [
      "a line for each rating",
      "person,room,value,budget\nA,first,700,550\nA,second,300,550\nB,first,500,\nB,second,500,\n",
    ],
    ["thousands", 'room,A,B\nfirst,700,500\nsecond,300,500\nmax rent,550,"1,000"\n'],
  ])("they are read from %s", async (_, table) => {
    expect((await solved(table, "--rent 1000")).paid).toEqual(["-550", "-450"]);
  });

  test("a sheet whose payments pass a budget is rejected", async () => {
    const { run } = folder({
      "t.csv": `${ROOMS}budget,550,\n`,
      "r.csv": "person,item,payment\nA,first,-600\nB,second,-400\n",
    });
    const { code, stdout } = await run("verify t.csv r.csv --rent 1000");
    expect([code, stdout]).toEqual([1, expect.stringContaining("A pays 600 but has a budget of 550")]);
  });

  test.each([
    [`${ROOMS}budget,-5,\n`, "--rent 1000", /line 4, column 2 \(the budget of "A"\) is "-5"/i],
    [
      "room,A,B\nfirst,€700,€500\nsecond,€300,€500\nbudget,,$550\n",
      "--rent 1000",
      /line 4, column 3 .* "\$550", but other sums are in €/i,
    ],
    [`${ROOMS}budget,550 CHF,\n`, "--rent 1000", /line 4, column 2/i],
    [ROOMS, "--goods --budget 5", /--budget limits what people pay, but there are no payments/],
    [ROOMS, "--rent 1000 --budget lots", /--budget is "lots"/],
  ])("a bad one is refused: %#", async (table, flags, message) => {
    const { code, stderr } = await solved(table, flags);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});

test("a bare must is asked about, and either answer settles it", async () => {
  const bequest = (cell) => ESTATE.replace("15000", cell);
  const bare = await solved(bequest("must"), "--goods --payments");
  expect([bare.code, bare.stderr]).toEqual([
    2,
    expect.stringMatching(/line 2, column 4.*must 1500.*--skip "car"/is),
  ]);
  expect((await solved(bequest("must"), "--goods --payments --skip car")).code).toBe(0);
  expect((await solved(bequest("must 15000"), "--goods --payments")).json.agents[2].value).toBe("15000");
});

test("sums are written one way", async () => {
  const table = "item,Ann,Bo\ncar,17600,9000\nring,100,8800\n";
  for (const flags of ["--goods --explain", "--goods --payments --explain"]) {
    const { text } = await solved(table, flags);
    expect([text.includes("8,800"), text.match(/\d{4}/)]).toEqual([true, null]);
  }
});

describe("together and apart", () => {
  const SHIFTS = "shift,crew,Amy,Ben,Cy\ngate,2,1,3,1\nbar,2,3,1,1\n";
  const held = ({ json }) => json.assignments.map(({ agent, item }) => `${agent} ${item}`);

  test("people who go together have the same shifts, and a division that parts them breaks a rule", async () => {
    expect(held(await solved(SHIFTS, "--together Amy,Ben"))).toEqual([
      "Amy gate",
      "Amy bar",
      "Ben gate",
      "Ben bar",
    ]);
    const { run } = await solved(SHIFTS, "");
    const { code, stdout } = await run("verify t.csv r.json --together Amy,Ben");
    expect([code, stdout]).toEqual([1, expect.stringContaining("gate has only some of Amy and Ben")]);
  });

  test("items go to one person, or to two", async () => {
    const table = "item,A,B\nvase,60,10\nlamp,10,60\nrug,50,0\n";
    expect(held(await solved(table, "--goods --payments --together vase,lamp --apart lamp,rug"))).toEqual([
      "A rug",
      "B vase",
      "B lamp",
    ]);
  });

  test("a shared room without them is pointed out", async () => {
    const { text } = await solved("room,crew,A,B,C\ndouble,2,5,4,7\nattic,1,6,5,3\n", "--rent 12");
    expect(text).toContain("If two people are a couple");
  });

  test.each([
    ["--together Amy,Benn", /"Benn".*nearest known name is "Ben"/],
    ["--together Amy,gate", /two or more people/],
    ["--apart Amy", /two or more people/],
  ])("%s is refused", async (flags, message) => {
    const { code, stderr } = await solved(SHIFTS, flags);
    expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
