import { describe, expect, test } from "vitest";
import { CHORES, finished, folder } from "./helpers.js";

const SWAPPED = "person,item\nAnn,bins\nBo,dishes\n";
const RIGHT = [
  { agent: "Ann", item: "dishes", count: 1 },
  { agent: "Bo", item: "bins", count: 1 },
];

describe("solve", () => {
  test("prints words, without colour in a pipe, and notes apart", async () => {
    const { code, stdout, stderr } = await folder().run("solve -", `Our flat\n${CHORES}`);
    expect(code).toBe(0);
    expect(stdout).toMatch(/Ann .*dishes\n.*Bo .*bins/);
    expect(stdout).not.toContain("\x1b");
    expect(stderr).toBe('note: Skipped line 1 ("Our flat").\n');
  });

  test("passes on its flags, and records how it read", async () => {
    const { stdout } = await folder().run(
      "solve - --json --goods --scale easy=9 --rows people --seed 4 --guarantee mms",
      CHORES,
    );
    expect(JSON.parse(stdout)).toMatchObject({
      kind: "goods",
      guarantee: "mms",
      seed: 4,
      agents: [
        { name: "dishes", value: "9" },
        { name: "bins", value: "9" },
      ],
      input: { goods: true, scale: "easy=9", rows: "people" },
    });
  });

  test("four people who rank 12 chores get about three each", async () => {
    const rows = [1, 5, 7, 11].map((step) => Array.from({ length: 12 }, (_, k) => ((k * step) % 12) + 1));
    const { agents, assignments } = JSON.parse(
      (await folder().run("solve - --ranks --json", rows.join("\n"))).stdout,
    );
    const counts = agents.map(({ name }) => assignments.filter(({ agent }) => agent === name).length);
    expect(counts).toHaveLength(4);
    expect(counts.filter((count) => Math.abs(count - 3) > 1)).toEqual([]);
  });

  test("what nobody can take is exit 1, and the rest is divided", async () => {
    const { code, stdout } = await folder().run("solve - --json", "1,x\n1,x\n");
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      assignments: [{ item: "item 1" }],
      unassigned: [{ item: "item 2", count: 1 }],
    });
  });
});

describe("verify and improve", () => {
  test("a wasteful division fails, and is mended", async () => {
    const { run } = folder({ "t.csv": CHORES, "a.csv": SWAPPED });
    const audit = await run("verify t.csv a.csv --json");
    expect(audit.code).toBe(1);
    expect(JSON.parse(audit.stdout).properties.po.witness.type).toBe("trade");
    const better = await run("improve t.csv - --json", SWAPPED);
    expect(better.code).toBe(0);
    expect(JSON.parse(better.stdout)).toMatchObject({ guarantee: "po", assignments: RIGHT });
  });

  test("the guarantee that is asked for decides the exit code", async () => {
    const { run } = folder({ "t.csv": "1,1\n1,1\n", "a.csv": "agent 1,item 1\nagent 1,item 2\n" });
    expect((await run("verify t.csv a.csv")).code).toBe(1);
    expect((await run("verify t.csv a.csv --guarantee po")).code).toBe(0);
  });

  test("a missing assignment is exit 1", async () => {
    expect((await folder({ "t.csv": CHORES }).run("verify t.csv -", "person,item\nAnn,dishes\n")).code).toBe(
      1,
    );
  });

  test("a result says how to read its table, unless a flag does", async () => {
    const { run } = folder({ "t.csv": ",Ann,Bo\nvase,love,meh\nclock,meh,love\n" });
    const { stdout } = await run("solve t.csv --json --goods --rows items --scale love=5,meh=1");
    expect(await run("verify t.csv -", stdout)).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("--goods"),
    });
    expect((await run("verify t.csv - --scale love=1,meh=5", stdout)).code).toBe(1);
    const kindOnly = JSON.stringify({ ...JSON.parse(stdout), input: undefined });
    expect((await run("verify t.csv - --rows items --scale love=5,meh=1", kindOnly)).code).toBe(0);
  });
});

describe("shares", () => {
  test("are exact, with exit 0", async () => {
    const { code, stdout } = await folder().run("shares - --json --goods", "7,5,9,9\n7,5,9,9\n");
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      format: "evenhand-shares/1",
      agents: [{ maximinShare: "14" }, { maximinShare: "14" }],
    });
  });

  test("that are out of reach are bounds, with exit 3", async () => {
    const row = Array.from({ length: 60 }, (_, k) => 10n ** 15n + (7n ** BigInt(k + 30) % 10n ** 15n)).join(
      ",",
    );
    const { code, stdout } = await folder().run("shares - --json --time-limit 0.05", `${row}\n`.repeat(7));
    expect(code).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ stoppedBy: "time" });
  });
});

describe("template", () => {
  test("is read once it is filled in", async () => {
    const { run } = folder();
    const { stdout } = await run("template --people Ann,=Bo --items dishes,bins");
    expect(await run("solve -", stdout)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("No rating is filled in"),
    });
    const filled = stdout.replace("dishes,,", "dishes,easy,hard").replace("bins,,", "bins,hard,easy");
    expect(JSON.parse((await run("solve - --json", filled)).stdout).assignments).toEqual([
      RIGHT[0],
      { ...RIGHT[1], agent: "=Bo" },
    ]);
  });

  test("as a workbook, which it will not write over", async () => {
    const { run } = folder();
    const line = "template --people Ann,Bo --items dishes --out t.xlsx";
    expect(await run(line)).toMatchObject({ code: 0, stdout: "" });
    expect((await run("solve t.xlsx")).stderr).toMatch(/No rating is filled in yet, from cell B2/);
    expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringContaining("exists") });
  });
});

describe("streams", () => {
  const LARGE = JSON.stringify({ values: [Array.from({ length: 8000 }, () => 1)] });

  test("large output arrives whole", async () => {
    expect(JSON.parse((await folder().run("solve - --json", LARGE)).stdout).assignments).toHaveLength(8000);
  });

  test("a reader that leaves early gets no complaint, and the file is still written", async () => {
    const { start, read } = folder({ "t.json": LARGE });
    const child = start(["solve", "t.json", "--json", "--out", "r.csv"]);
    child.stdout.destroy();
    expect(await finished(child)).toMatchObject({ code: 0, stderr: "Wrote r.csv\n" });
    expect(read("r.csv")).toContain("item 8000");
  });
});

test.each(["", "solve", "check", "verify", "improve", "shares", "template"])(
  "help for %j opens with an example",
  async (command) => {
    const { code, stdout } = await folder().run(`${command} --help`);
    expect(code).toBe(0);
    expect(stdout).toMatch(/^Examples?:\n {2}evenhand /);
  },
);
