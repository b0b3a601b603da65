import { expect, test } from "vitest";
import { finished, folder } from "./helpers.js";

const SIX = `shift,day,Amy\n${[1, 2, 3, 4, 5, 6].map((day) => `s${day},2027-02-0${day},1\n`).join("")}`;
const FAIR = "shift,crew,Amy,Ben,Cy\ngate,2,1,3,1\nbar,2,3,1,1\n";

const solve = (table, ...flags) => finished(folder({ "t.csv": table }).start(["solve", "t.csv", ...flags]));
const holders = ({ assignments }, name) =>
  assignments
    .filter(({ item }) => item === name)
    .map(({ agent }) => agent)
    .sort();
async function solved(table, ...flags) {
  const { code, stdout, stderr } = await solve(table, "--json", ...flags);
  expect(stdout, stderr).not.toBe("");
  return { code, ...JSON.parse(stdout) };
}

test.concurrent("six days running under a most of five leave one open, and lifting that rule would do", async () => {
  const { code, assignments, impossible } = await solved(SIX, "--max", "running=5");
  expect([code, assignments.length, impossible.remedies]).toEqual([1, 5, [{ rules: [0], works: true }]]);
});

test.concurrent("people who go together have the same items", async () => {
  const result = await solved(FAIR, "--together", "Amy,Ben");
  expect([holders(result, "gate"), holders(result, "bar")]).toEqual([
    ["Amy", "Ben"],
    ["Amy", "Ben"],
  ]);
});

test.concurrent("if that is a wish, they share what they can, and the other item is named", async () => {
  const given = [
    FAIR.replace("bar,2,3,1,1", "bar,2,3,x,1"),
    "--together",
    "Amy,Ben",
    "--if-possible",
    "together",
  ];
  const [result, { stdout }] = await Promise.all([solved(...given), solve(...given)]);
  expect([holders(result, "gate"), holders(result, "bar"), result.unmet]).toMatchObject([
    ["Amy", "Ben"],
    ["Amy", "Cy"],
    [{ item: "bar" }],
  ]);
  expect(stdout).toMatch(/not met[\s\S]*\bbar\b/i);
});

test.concurrent.each([
  [SIX, "--min running=4 --max running=3", /running/],
  [FAIR, "--whole-weekends", /--whole-weekends/],
])("a rule that cannot be meant is refused by name: %#", async (table, flags, name) => {
  expect(await solve(table, ...flags.split(" "))).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(name),
  });
});

test.concurrent("a team of 0 or 2 is never one", async () => {
  const table = "shift,crew,Amy,Ben,Cy,Di\nteam,,friends,friends,,\ngate,2,1,9,1,9\nbar,2,9,1,9,1\n";
  const friends = async (range) => {
    const result = await solved(table, "--team", `friends=${range}`);
    return ["gate", "bar"].map((item) => holders(result, item).filter((name) => name < "Cy").length).sort();
  };
  expect(await Promise.all([friends("0 to 2"), friends("0 or 2")])).toEqual([
    [1, 1],
    [0, 2],
  ]);
});
