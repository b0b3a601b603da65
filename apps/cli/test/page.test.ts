import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CHORES, folder } from "./helpers.js";

const lastLine = ({ stdout }) => stdout.trim().split("\n\n").at(-1).replaceAll("\n", " ");

test("a kept division that is unfair says so last, and verify says where its pins came from", async () => {
  const { run } = folder({
    "t.csv": "chore,Ann,Bo\na,8,8\nb,9,9\nc,9,9\n",
    "all.csv": "person,item\nAnn,a\nAnn,b\nAnn,c\n",
  });
  const answers = [
    await run("solve t.csv --keep all.csv --out kept.json"),
    await run("verify t.csv kept.json"),
    await run("verify t.csv all.csv --keep all.csv"),
  ];
  for (const answer of answers)
    expect([answer.code, lastLine(answer)]).toEqual([
      0,
      expect.stringMatching(/^As a whole, .* not envy-free/),
    ]);
  expect(answers.map(({ stdout }) => stdout.includes("the file itself"))).toEqual([false, true, false]);
  const { notes } = JSON.parse((await run("verify t.csv kept.json --json --out again.json")).stdout);
  expect(notes).toEqual([expect.stringContaining("the file itself")]);
  expect(JSON.parse((await run("verify t.csv again.json --json")).stdout).notes).toEqual(notes);
});

test("a table with no rows is not called checked", async () => {
  const answer = await folder().run("solve -", "chore,Ann,Bo\n");
  expect([answer.code, lastLine(answer)]).toEqual([0, "Nothing was divided: the table has no chores."]);
});

test.each(["solve t.csv", "verify t.csv d.csv", "improve t.csv d.csv"])(
  "--title and --explain reach the page of %s",
  async (line) => {
    const { run, read } = folder({ "t.csv": CHORES, "d.csv": "person,item\nAnn,dishes\nBo,bins\n" });
    expect((await run(`${line} --title Fridge --out a.html`)).stdout).toMatch(/^Fridge\n/);
    await run(`${line} --explain --out b.html`);
    expect(read("a.html")).toContain("<h1>Fridge</h1>");
    expect(["a.html", "b.html"].map((name) => read(name).includes("(EFX)"))).toEqual([false, true]);
  },
);

test("--title reaches Markdown, the workbook and a rota's page", async () => {
  const { run, read, path } = folder({ "t.csv": CHORES });
  for (const out of ["a.md", "a.xlsx"]) await run(`solve t.csv --title Fridge --out ${out}`);
  expect(read("a.md")).toMatch(/^# Fridge\n/);
  await run("solve t.csv --out b.xlsx");
  expect(readFileSync(path("a.xlsx"))).not.toEqual(readFileSync(path("b.xlsx")));
  await run("rota t.csv --start 2027-01-04 --weeks 2 --out rota.json");
  await run("verify t.csv rota.json --title Fridge --out rota.html");
  expect(read("rota.html")).toContain("<h1>Fridge</h1>");
});

test("the headings that were read are listed by check, and not on the answer", async () => {
  const { run, read } = folder({ "t.csv": "shift,group,start,end,Ann,Bo\ngate,day,10:00,12:00,1,2\n" });
  expect((await run("check t.csv")).stdout).toContain("group, start and end");
  const { stdout } = await run("solve t.csv --out a.html");
  expect(stdout).toContain("10:00–12:00");
  expect(stdout + read("a.html")).not.toMatch(/Also read|start and end/);
});

test("template prints the columns asked for, and explains them apart from the sheet", async () => {
  const { run } = folder();
  const line = "template --people Ann,Bo --items dishes";
  expect((await run(line)).stdout).toBe("chore,Ann,Bo\ndishes,,\n");
  const { stdout, stderr } = await run(`${line} --with Quantity --with max`);
  expect(stdout).toBe("chore,Ann,Bo,quantity\ndishes,,,\nmax,,,\n");
  expect(stderr).toMatch(/^Under your name.*\nThe column "quantity".*\nThe row "max".*\n$/);
  const filled = stdout.replace("dishes,,,", "dishes,easy,hard,3").replace("max,,", "max,1,");
  expect(JSON.parse((await run("solve - --json", filled)).stdout).assignments).toEqual([
    { agent: "Ann", item: "dishes", count: 1 },
    { agent: "Bo", item: "dishes", count: 2 },
  ]);
});
