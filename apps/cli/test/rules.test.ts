import { describe, expect, test } from "vitest";
import { CHORES, folder } from "./helpers.js";

const bundles = ({ stdout }) =>
  JSON.parse(stdout)
    .assignments.map(({ agent, item }) => `${agent}: ${item}`)
    .sort();

describe.concurrent("rules", () => {
  test.each([
    ["chore,Max,Min\na,1,1\nb,1,1\nmax,0,2\n", "", ["Min: a", "Min: b"]],
    ["chore,A,B\na,1,1\nb,2,x\n", "--max 1", ["A: b", "B: a"]],
    [
      "paper,reviewer,bid,conflict\n1,Ann,1,conflict\n1,Bo,3,\n2,Ann,3,\n2,Bo,1,conflict\n",
      "",
      ["Ann: 2", "Bo: 1"],
    ],
    [
      "paper,reviewer,preference\n1,Ann,20\n1,Bo,1\n2,Ann,1\n2,Bo,20\n",
      "--higher-is-better",
      ["Ann: 1", "Bo: 2"],
    ],
    ["name,a,b,c\nAnn,1,3,2\nBo,3,1,2\n", "--goods --ranks --min 1 --max 1 --crew 0-1", ["Ann: a", "Bo: b"]],
    [CHORES, "--without bo", ["Ann: bins", "Ann: dishes"]],
  ])("%j with %j is solved, and its result verified", async (table, flags, expected) => {
    const { run } = folder({ "t.csv": table });
    const solved = await run(`solve t.csv --json ${flags}`);
    expect([solved.code, bundles(solved)]).toEqual([0, expected]);
    expect((await run("verify t.csv -", solved.stdout)).code).toBe(0);
  });

  test("that cannot all hold are exit 1", async () => {
    const { run } = folder({ "t.csv": "shift,start,end,Ann\na,10:00,14:00,1\nb,14:00,18:00,1\n" });
    expect((await run("solve t.csv")).code).toBe(0);
    const { code, stdout } = await run("solve t.csv --rest 1h --json");
    expect([code, JSON.parse(stdout).impossible.what]).toEqual([1, "rules"]);
  });

  test("hold for verify and improve too", async () => {
    const { run } = folder({ "t.csv": "chore,A,B\na,1,2\nb,1,2\n", "a.csv": "person,item\nA,a\nA,b\n" });
    expect((await run("verify t.csv a.csv --guarantee po")).code).toBe(0);
    expect((await run("verify t.csv a.csv --guarantee po --max 1")).code).toBe(1);
    expect((await run("improve t.csv a.csv --max 1")).code).toBe(2);
  });

  test("--keep completes a draft, and is never written over", async () => {
    const { run } = folder({ "t.csv": CHORES, "draft.csv": "person,item\nAnn,bins\n" });
    expect(bundles(await run("solve t.csv --keep draft.csv --even --json"))).toEqual([
      "Ann: bins",
      "Bo: dishes",
    ]);
    expect((await run("solve t.csv --keep draft.csv --out draft.csv")).stderr).toMatch(/is an input/);
  });

  test("--history counts past work", async () => {
    const { run } = folder({
      "t.csv": "chore,Ann,Bo\na,1,1\nb,1,1\n",
      "past.csv":
        "Date,Chore,Person\n2027-01-04,a,Ann\n2027-01-04,b,Ann\n2027-01-05,a,Ann\n2027-01-05,b,Ann\n2027-01-06,a,Bo\n",
    });
    expect(bundles(await run("solve t.csv --history past.csv --json"))).toEqual(["Bo: a", "Bo: b"]);
  });

  test("--rent is paid", async () => {
    const { stdout } = await folder().run(
      "solve - --rent 1000 --json",
      "room,A,B\nbig,700,500\nsmall,300,500\n",
    );
    expect(JSON.parse(stdout).agents.map(({ payment }) => payment)).toEqual(["-600", "-400"]);
  });
});

test("a stored result is audited under the reading that made it", async () => {
  const { run } = folder({ "t.csv": ",Mon 9:00-11:00,Mon 10:00-12:00\nAnn,Yes,Yes\n" });
  const first = JSON.parse((await run("solve t.csv --reading 1 --json")).stdout);
  expect(first.assignments).toHaveLength(2);
  expect((await run("verify t.csv -", JSON.stringify({ ...first, input: undefined }))).code).toBe(0);
  expect((await run("verify t.csv -", JSON.stringify({ assignments: first.assignments }))).code).toBe(1);
});

test("a limit that was added since a stored result is no chore", async () => {
  const table = "chore,Ann,Bo\na,1,2\nb,2,1\n";
  const { run } = folder({ "old.csv": table, "new.csv": `${table}max,2,2\n` });
  const { stdout } = await run("solve old.csv --json");
  expect((await run("verify new.csv -", stdout)).code).toBe(0);
});

test("check shows what was understood, the rules and a corner", async () => {
  const { code, stdout } = await folder().run(
    "check - --max 1",
    "task,hours,Ann,Bo\nstall,4,easy,x\ngate,2,hard,easy\n",
  );
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^Read 2 people and 2 tasks, with hours\.\nLower is better; easy is 1, hard 3; x means cannot\.\n/,
  );
  expect(stdout).toMatch(/The rules\n.* 1 task/);
  expect(stdout).toContain("         Ann   Bo\n  stall  easy  x\n  gate   hard  easy\n");
});
