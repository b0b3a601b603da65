import { readRequests, readTable } from "@evenhand/io";
import { expect, test } from "vitest";

const NUMBERS = "shift,Ann,Bo\nearly,1,4\nlate,5,2";

async function requests(lines, text = NUMBERS, options = {}) {
  const { instance: table } = await readTable(text, options);
  return readRequests(`person,date,shift,rating\n${lines}`, { table, name: "asks.csv" });
}
const rating = async (word, ...rest) =>
  (await requests(`Ann,2027-02-01,early,${word}`, ...rest)).requests[0].rating;

test("requests take the table's names, and a blank shift is the whole day", async () => {
  expect(
    await requests(
      "ann,2027-02-01,,OFF\nBo,2 Feb 2027,Late,must\nBo,23/02/2027,,x\nAnn,2027-02-04,early,2.5",
    ),
  ).toEqual({
    requests: [
      { agent: "Ann", date: "2027-02-01", rating: "off" },
      { agent: "Bo", date: "2027-02-02", item: "late", rating: "must" },
      { agent: "Bo", date: "2027-02-23", rating: "x" },
      { agent: "Ann", date: "2027-02-04", item: "early", rating: "5/2" },
    ],
    notes: ["In the requests, a lower number is better."],
  });
});

test("ratings go the way of the table's own", async () => {
  expect(await rating(5, NUMBERS, { higherIsBetter: true })).toBe("1");
  expect(await rating("hard", "shift,Ann,Bo\nearly,easy,hard\nlate,hard,easy")).toBe("3");
  await expect(rating(7, NUMBERS, { higherIsBetter: true })).rejects.toThrow(
    /no rating on the table's scale/,
  );
});

test("a column that is not read is told", async () => {
  const { instance: table } = await readTable(NUMBERS);
  const { notes } = await readRequests("Name,Day,Request,Why\nAnn,2027-02-01,off,dentist", { table });
  expect(notes).toEqual(['Skipped the column "Why".']);
});

test.each([
  ["Anne,2027-02-01,,off", /asks.csv: Line 2, column 1 says "Anne", which is no person.*"Ann"/],
  ["Ann,2027-02-01,night,off", /column 3 says "night", which is no shift/],
  ["Ann,Monday,,off", /no date with a year/],
  ["Ann,2027-02-30,,off", /no day of the calendar/],
  ["Ann,01/02/2027,,off", /may be 2027-02-01 or 2027-01-02/],
  ["Ann,2027-02-01,,", /column 4 .* no rating/],
  ["Ann,2027-02-01,,hard", /no rating/],
])("%s is refused", async (line, message) => {
  await expect(requests(line)).rejects.toThrow(message);
});
