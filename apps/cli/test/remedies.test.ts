import { expect, test } from "vitest";
import { finished, folder } from "./helpers.js";

/** The flags on each indented line of an error, as a shell would split them. */
const offered = (stderr) =>
  [...stderr.matchAll(/^ {2}(--.*?)(?: {3,}if .*)?$/gm)].map(([, line]) =>
    line.match(/"[^"]*"|\S+/g).map((word) => word.replace(/^"|"$/g, "")),
  );

test.concurrent.each([
  "item,value,Ann,Bo\ncar,9000,5,1\nring,400,1,5\n",
  "volunteer,Sat am,Sat pm\nAnn,1,0\nBo,0,1\n",
  "chore,Ann,Bo\noven,very hard,hard\nbins,very easy,can't do it\n",
  "course,Ann,Bo\na,5,-6\nb,-1,2\n",
  ",Ann,Bo\ndishes,1,2\nbins,2,1\n",
])("each line that an error offers for %j can be pasted", async (table) => {
  const { run, start } = folder({ "t.csv": table });
  const remedies = offered((await run("solve t.csv")).stderr);
  const results = await Promise.all(remedies.map((flags) => finished(start(["solve", "t.csv", ...flags]))));
  expect(new Set(results.map(({ code }) => code))).toEqual(new Set([0]));
});

test.concurrent.each([
  ["--lexicographic", /as numbers or ranks/, ["", "--ranks"]],
  ["--lexicographic --guarantee ef1", /as numbers or ranks/, ["--guarantee ef1", "--ranks --guarantee ef1"]],
  ["--guarantee mms", /for EF1 instead/, ["--guarantee ef1"]],
  ["--lexicographic --max 1", /numbers or ranks/, ["--max 1", "--ranks --max 1"]],
])("the advice after %s leads to an answer", async (flags, advice, remedies) => {
  const { run } = folder({ "t.csv": "chore,A,B\nd,1,x\ne,2,1\n" });
  expect(await run(`solve t.csv ${flags}`)).toMatchObject({ code: 2, stderr: expect.stringMatching(advice) });
  for (const remedy of remedies) expect((await run(`solve t.csv ${remedy}`)).code).toBe(0);
});
