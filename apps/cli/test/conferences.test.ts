import { expect, test } from "vitest";
import { CHORES, folder } from "./helpers.js";

const HOTCRP = "paper,first,last,email,preference\n1,Ann,A,a@x.org,5\n2,Bo,B,b@x.org,5\n";

test.concurrent.each([
  ["hotcrp", "csv", HOTCRP],
  ["easychair", "csv", "1,101,yes\n2,102,yes\n"],
  ["openreview", "json", "p1,~A1,0.9\np2,~B1,0.8\n"],
  ["cmt", "xml", "Paper ID,Reviewer Email,Bid\n1,a@x.org,Eager\n2,b@x.org,Willing\n"],
])("an upload for %s is saved, verified and kept", async (system, extension, bids) => {
  const { run, read } = folder({ bids });
  const printed = await run(`solve bids --format ${system}`);
  const file = `upload.${extension}`;
  expect(await run(`solve bids --format ${system} --out ${file}`)).toMatchObject({ code: 0 });
  expect(read(file)).toBe(printed.stdout);
  expect(await run(`solve bids --seed 1 --format ${system} --out ${file}`)).toMatchObject({ code: 0 });
  expect(await run(`verify bids ${file}`)).toMatchObject({ code: 0 });
  expect((await run(`solve bids --keep ${file}`)).stdout).toContain("Nothing changes.");
});

test("a result carries its side files, and a reviewer drops out by her address", async () => {
  const { run } = folder({ bids: HOTCRP, pc: "email\na@x.org\nb@x.org\nc@x.org\n", coi: "1,b@x.org,-1\n" });
  await run("solve bids --committee pc --conflicts coi --out r.json");
  expect(await run("verify bids r.json")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("3 reviewers"),
  });
  expect(
    await run("solve bids --committee pc --keep r.json --without A@x.org --format hotcrp"),
  ).toMatchObject({
    stdout: expect.stringContaining("1,clearreview,a@x.org,\n"),
    stderr: expect.stringContaining("r.json was made with --conflicts FILE"),
  });
});

test.concurrent.each([
  ["solve chores --format hotcrp", /by an email address/],
  ["solve bids --format cmt --out x.csv", /End it in \.xml/],
  ["solve bids --format cmt --json", /both be printed/],
  ["solve bids --maxima max.csv --out max.csv", /is an input/],
  ["solve bids --conflicts a --conflicts b", /given twice/],
])("%s is refused", async (line, message) => {
  const { run } = folder({ chores: CHORES, bids: HOTCRP, "max.csv": "a@x.org,1\n" });
  expect(await run(line)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test.concurrent.each([
  ["-6.67,3.34,3.33", 0],
  ["0,0,0", 1],
  ["-5,3.34,3.33", 1],
])("a sheet's payments %s are judged", async (sums, code) => {
  const [ann, bo, cy] = sums.split(",");
  const { run } = folder({
    table: "item,Ann,Bo,Cy\ncar,10,10,10\n",
    sheet: `person,item,count,payment\nAnn,car,1,${ann}\nBo,,,${bo}\nCy,,,${cy}\n`,
  });
  expect(await run("verify table sheet --goods --payments")).toMatchObject({ code });
});

const PC = ["ann", "bo", "cy", "dee"].map((name) => `${name}@example.org`);
const PREFERENCES = `paper,email,preference\n${PC.map((email, k) => `${k + 1},${email},5\n`).join("")}`;
const ASSIGNED = `paper,action,email
1,secondaryreview,ann@example.org
1,primaryreview,cy@example.org
2,optionalreview,bo@example.org
2,primaryreview,dee@example.org
3,primaryreview,bo@example.org
3,primaryreview,cy@example.org
4,primaryreview,ann@example.org
4,primaryreview,dee@example.org
`;
const PAPERS = "ID,Title,Status\n1,A,Submitted\n2,B,Withdrawn\n3,C,Submitted\n4,D,Submitted\n";
const changesIn = (upload) => upload.split("\n").filter((line) => /^\d+,(?!none,)/.test(line));

test("a repair for HotCRP changes no kept review, and can itself be kept", async () => {
  const { run, read } = folder({ bids: PREFERENCES, assigned: ASSIGNED });
  const flags = "--crew 2 --format hotcrp --without cy@example.org";
  const { stderr } = await run(`solve bids --keep assigned ${flags} --out repair.csv`);
  expect(stderr).toContain("warning: HotCRP cannot clear a review that was submitted");
  expect(changesIn(read("repair.csv")).map((line) => line.split(",", 2).join())).toEqual([
    "1,clearreview",
    "3,clearreview",
    "1,primary",
    "3,primary",
  ]);
  const again = await run(`solve bids --keep repair.csv ${flags}`);
  expect([changesIn(again.stdout), again.stdout.match(/,none,/g).length]).toEqual([[], 8]);
});

test("a withdrawn paper gets nobody, and loses the reviews that it had", async () => {
  const { run } = folder({ bids: PREFERENCES, assigned: ASSIGNED, papers: PAPERS });
  const fresh = await run("solve bids --items papers --format hotcrp");
  expect(changesIn(fresh.stdout).map((line) => line[0])).toEqual(["1", "3", "4"]);
  const repair = await run("solve bids --items papers --crew 2 --keep assigned --format hotcrp");
  expect(changesIn(repair.stdout)).toEqual([
    "2,clearreview,bo@example.org,",
    "2,clearreview,dee@example.org,",
  ]);
  await run("solve bids --items papers --out r.json");
  expect(await run("verify bids r.json")).toMatchObject({ code: 0 });
});
