import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, closeSync, existsSync, openSync, readdirSync, readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { CHORES, finished, folder } from "./helpers.js";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const SOLVE = "solve t.csv --guarantee ef1";

test.each([
  ["u.csv", "chore,Cy,Di\noven,1,2\n", "holds"],
  ["u.csv", "1,2\n2,1\n", "holds"],
  ["u.csv", "person,item,rating\nCy,oven,1\nDi,oven,2\n", "holds"],
  ["u.json", '{ "values": [[1, 2]] }', "holds"],
  ["u.csv", "chore,Cy,Di\noven,grim,zzz\n", "may hold"],
  ["u.csv", "person,item,rating\nCy,oven,1\nDi,oven,zzz\n", "may hold"],
  ["u.json", '{ "values": [[1, 2]', "may hold"],
])("--out keeps %s with %j, unless forced", async (name, ratings, verb) => {
  const { run, read } = folder({ "t.csv": CHORES, [name]: ratings });
  expect(await run(`${SOLVE} --out ${name}`)).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(`${verb} ratings.* add --force`),
  });
  expect(read(name)).toBe(ratings);
  expect((await run(`${SOLVE} --out ${name} --force`)).code).toBe(0);
  expect(read(name)).toContain("dishes");
});

test("ratings are kept when they come through a pipe, from shares, and in a workbook", async () => {
  const json = '{ "values": [[1, 2]] }';
  const { run, read } = folder({ "t.csv": CHORES, "u.json": json });
  await run("template --people Ann,Bo --items oven --out u.xlsx");
  const runs = await Promise.all([
    run("solve - --out t.csv", CHORES),
    run("shares t.csv --out u.json"),
    run(`${SOLVE} --out u.xlsx`),
    run("template --people Ann --items oven --out t.csv"),
  ]);
  for (const each of runs)
    expect(each).toMatchObject({ code: 2, stderr: expect.stringContaining("--force") });
  expect((await run(`${SOLVE} --out t.csv --force`)).stderr).toContain("is an input");
  expect([read("t.csv"), read("u.json")]).toEqual([CHORES, json]);
  expect((await run("template --people Cy --items oven --out t.csv --force")).code).toBe(0);
});

test.each(["csv", "xlsx", "json", "md"])(
  "an earlier .%s result is replaced freely, and keeps its mode",
  async (format) => {
    const { run, path } = folder({ "t.csv": CHORES });
    await run(`${SOLVE} --out r.${format}`);
    chmodSync(path(`r.${format}`), 0o664);
    expect(await run(`${SOLVE} --out r.${format}`)).toMatchObject({ code: 0, stderr: `Wrote r.${format}\n` });
    expect(statSync(path(`r.${format}`)).mode & 0o777).toBe(0o664);
  },
);

test.each(["solve times.csv", "solve sums.csv --payments", "rota t.csv --weeks 1 --start 2027-01-04"])(
  "the sheets of %s are replaced freely",
  async (line) => {
    const { run } = folder({
      "t.csv": CHORES,
      "sums.csv": "chore,Ann,Bo\ndishes,10,30\n",
      "times.csv": "shift,Ann,Bo,start,end\nbar,1,2,Fri 18:00,Fri 20:00\ndoor,2,1,Fri 19:00,Fri 21:00\n",
    });
    for (const out of ["r.csv", "r.csv", "r.xlsx", "r.xlsx"])
      expect((await run(`${line} --out ${out}`)).stderr).toContain(`Wrote ${out}`);
  },
);

test("Ctrl-C while saving leaves the old file and no other", () => {
  const interrupt = `require("node:fs").fsync = () => {
    process.kill(process.pid, "SIGINT");
    setTimeout(() => {}, 60_000);
  };
  require("node:module").syncBuiltinESMExports();`;
  const { path, read } = folder({ "t.csv": CHORES, "r.csv": "old", "interrupt.cjs": interrupt });
  const args = ["--require", "./interrupt.cjs", MAIN, ...SOLVE.split(" "), "--out", "r.csv"];
  expect(spawnSync(process.execPath, args, { cwd: path(".") }).signal).toBe("SIGINT");
  expect([readdirSync(path(".")).sort(), read("r.csv")]).toEqual([
    ["interrupt.cjs", "r.csv", "t.csv"],
    "old",
  ]);
});

test.skipIf(!existsSync("/dev/full"))(
  "a full standard output is told once, and the file is still saved",
  () => {
    const { path, read } = folder({ "t.csv": CHORES });
    const full = openSync("/dev/full", "w");
    for (const line of [`${SOLVE} --out r.csv`, "--help"]) {
      const options = { cwd: path("."), stdio: ["ignore", full, "pipe"], encoding: "utf8" };
      const { status, stderr } = spawnSync(process.execPath, [MAIN, ...line.split(" ")], options);
      expect([status, stderr.replace("Wrote r.csv\n", "")]).toEqual([
        2,
        "error: Cannot write standard output: the disk is full. Make room, or use another place.\n",
      ]);
    }
    closeSync(full);
    expect(read("r.csv")).toContain("Ann,dishes,1");
  },
);

test("the file is saved while nobody reads a long result", async () => {
  const lines = Array.from({ length: 8000 }, (_, k) => `chore number ${k},1,2\n`);
  const { start, path } = folder({ "t.csv": `chore,Ann,Bo\n${lines.join("")}` });
  const child = start([...SOLVE.split(" "), "--json", "--out", "r.csv"]);
  expect(String(await once(child.stderr, "data"))).toBe("Wrote r.csv\n");
  expect(readFileSync(path("r.csv"), "utf8")).toContain("chore number 7999");
  expect((await finished(child)).code).toBe(0);
});

test.each(["--help", "solve --help", "--version", SOLVE])(
  "a reader that leaves early is no error: %s",
  async (line) => {
    const child = folder({ "t.csv": CHORES }).start(line.split(" "));
    child.stdout.destroy();
    expect(await finished(child)).toMatchObject({ code: 0, stderr: "" });
  },
);

test("template spells out the escape codes in a name", async () => {
  const { code, stdout } = await folder().run("template --people Ann,\x1b[31mBo --items oven\x9b2J");
  expect([code, stdout.includes("\x1b"), stdout.includes("\x9b")]).toEqual([0, false, false]);
  expect(stdout).toContain("[31mBo");
});
