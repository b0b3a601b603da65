import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { finished, folder } from "./helpers.js";

const DAYS = "name,Mon,Tue,Wed,Days\nAnn,1,0,0,1\nBo,0,1,0,1\nCy,0,1,1,2\n";
const DOGS = "item,Ann,Bo\nMax,3,1\nRex,1,3\n";

test.concurrent("a script gets all the questions, as words and with --json as data", async () => {
  const { code, stdout, stderr } = await folder({ "t.csv": DAYS }).run("solve t.csv --json");
  expect(code).toBe(2);
  expect(stderr).toMatch(/--skip "Days".*--scale "1=1,0=x"/s);
  expect(JSON.parse(stdout).questions).toMatchObject([
    {
      code: "role",
      place: { line: 1, column: 5 },
      choices: expect.arrayContaining([{ label: "It is an item", options: { column: ["Days=ratings"] } }]),
    },
    { code: "zero-one" },
  ]);
});

const hasScript = spawnSync("script", ["--version"]).stdout?.includes("util-linux");

test
  .skipIf(!hasScript)
  .concurrent("a terminal is asked, and is told the flags that say the same", async () => {
    const child = folder({ "t.csv": "name,a,b,Hours\nAnn,P,U,20\nBo,U,P,10\n" }).startInTerminal(
      "solve t.csv",
    );
    const answers = [
      ["None of these", "\r"],
      ['value of "p"', "1\r"],
      ['value of "u"', "x\r"],
    ];
    let seen = "";
    child.stdout.on("data", (text) => {
      seen += text;
      if (answers.length > 0 && seen.includes(answers[0][0])) child.stdin.write(answers.shift()[1]);
    });
    const { code, stdout } = await finished(child);
    expect(stdout).toContain('add: --scale "p=1,u=x" --skip "Hours"');
    expect(code).toBe(0);
  });

test.concurrent("what was assumed is on standard error, also with --json", async () => {
  const { run } = folder({
    "grid.csv": "name,1,2\nAnn,1,0\nBo,0,1\n",
    "poll.csv": ",a,b\nAnn,Yes,Ifneedbe\n",
  });
  expect(await run("solve grid.csv --json")).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: .*read as costs.*--scale "1=1,0=x"/s),
  });
  expect((await run("solve poll.csv --json")).stderr).toContain("yes is 1, ifneedbe 2");
});

test.concurrent("an allocation that names Max settles what he is, and its result keeps that", async () => {
  const { run } = folder({ "t.csv": DOGS, "a.csv": "person,item\nAnn,Max\nBo,Rex\n" });
  expect((await run("solve t.csv --goods")).code).toBe(2);
  expect((await run("verify t.csv a.csv --goods --out r.json")).code).toBe(0);
  for (const command of [
    "verify t.csv r.json",
    "solve t.csv --goods --keep r.json",
    "solve t.csv --goods --keep a.csv",
  ])
    expect((await run(command)).code, command).toBe(0);
});

test.concurrent.each(["solve", "rota --start 2027-01-04 --weeks 2"])(
  "%s takes --people, and verify recalls them",
  async (command) => {
    const { run } = folder({ "t.csv": "chore,hours\ndishes,1\nbins,1\noven,2\n" });
    expect((await run(`${command} t.csv`)).stderr).toContain('--people "Ann,Bo"');
    expect((await run(`${command} t.csv --people Ann,Bo --out r.json`)).code).toBe(0);
    expect(await run("verify t.csv r.json")).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('--people "Ann,Bo"'),
    });
  },
);

test.concurrent("verify reads an allocation of several blocks whole", async () => {
  const items = Array.from({ length: 5000 }, (_, k) => `the chore with the number ${k}`);
  const files = {
    "t.csv": `chore,Ann\n${items.join(",1\n")},1\n`,
    "a.csv": `person,item\nAnn,${items.join("\nAnn,")}\n`,
  };
  expect((await folder(files).run("verify t.csv a.csv")).code).toBe(0);
});
