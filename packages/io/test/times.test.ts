import { readCrew, readDuration, readTimes, readValue } from "@evenhand/io";
import { describe, expect, test } from "vitest";
import { read, refusal, tableOf, workbook } from "./helpers.js";

const one = (start, end, day) => readTimes([{ name: "a", start, end, day }])[0];

describe("times as people type them", () => {
  test.each([
    "2027-06-04 18:30",
    "2027-06-04T18:30:00.000+02:00",
    "2027/6/4 6:30 PM",
    "4.6.2027 18.30",
    "04.06.27, 18:30 Uhr",
    "Fri 04/06/2027 18h30",
    "4 June 2027 at 6.30pm",
    "Friday, June 4th, 2027, 6:30 p.m.",
    "4-Jun-27 18:30",
    "6:30pm on Fri 4 Jun 2027",
    "ven. 4 juin 2027 18:30",
    "4. Juni 2027 18:30",
    "46542.7708333333",
    "4 июня 2027 18:30",
  ])("%j", (start) => expect(one(start, "23:00")).toEqual(["2027-06-04T18:30", "2027-06-04T23:00"]));

  test.each([
    [
      ["6pm", "2am", "Friday"],
      ["Fri 18:00", "Sat 02:00"],
    ],
    [
      ["Sun 22:00", "Mon 02:00"],
      ["Sun 22:00", "Mon 02:00"],
    ],
    [
      ["noon", "midnight", "2"],
      ["day 2 12:00", "day 3 00:00"],
    ],
    [
      ["12am", "12pm"],
      ["00:00", "12:00"],
    ],
    [
      ["0900", "1730"],
      ["09:00", "17:30"],
    ],
    [
      ["9", "17"],
      ["09:00", "17:00"],
    ],
    [
      ["9", "5pm"],
      ["09:00", "17:00"],
    ],
    [["6-10pm"], ["18:00", "22:00"]],
    [["11-1pm"], ["11:00", "13:00"]],
    [["Fri 18-22"], ["Fri 18:00", "Fri 22:00"]],
    [
      ["22:00 – 02:00", "", "2027-12-31"],
      ["2027-12-31T22:00", "2028-01-01T02:00"],
    ],
    [
      ["2027-06-04 20:00", "2027-06-05"],
      ["2027-06-04T20:00", "2027-06-05T00:00"],
    ],
    [
      ["2027-03-28 01:00", "04:00"],
      ["2027-03-28T01:00", "2027-03-28T04:00"],
    ],
  ])("%j", (typed, times) => expect(one(...typed)).toEqual(times));

  test.each([
    [["04/06/2027 18:00", "22:00"], /may be 2027-06-04 or 2027-04-06/],
    [["2027-02-30 18:00", "22:00"], /no day of the calendar/],
    [["Mon 4 June 2027 18:00", "22:00"], /not on that weekday/],
    [["2027-06-04 18:00", "2027-06-04 10:00"], /end of "a" is "2027-06-04 10:00", which is not after/],
    [["Fri 22:00", "Fri 02:00"], /not after/],
    [["9:00", "5:00"], /afternoon or on the next morning/],
    [["25:00", "26:00"], /cannot be read/],
    [["18:00"], /has no end/],
    [["", "18:00"], /has no start/],
  ])("%j is refused", (typed, message) => expect(() => one(...typed)).toThrow(message));
});

describe("days are settled across the table", () => {
  const starts = (...days) =>
    readTimes(days.map((day) => ({ name: day, day, start: "10:00", end: "11:00" }))).map(([start]) => start);

  test("one date can say whether the day comes first", () => {
    expect(starts("04/06/2027", "14/06/2027")[0]).toBe("2027-06-04T10:00");
    expect(starts("04/06/2027", "04/14/2027")[0]).toBe("2027-04-06T10:00");
    expect(() => starts("14/06/2027", "04/14/2027")).toThrow(/month first/);
  });

  test("dates without a year are numbered, also over New Year", () => {
    expect(starts("1 Jan", "30 Dec")).toEqual(["day 3 10:00", "day 1 10:00"]);
  });

  test("they must be of one sort", () => {
    expect(() => starts("Fri", "2027-06-05")).toThrow(/Write all days alike/);
    expect(() => starts("Fri", "")).toThrow(/has no day/);
  });

  test("whole days include the last, unless the next duty starts on it", async () => {
    const weeks = (end) => tableOf(`duty,start,end,Ann\na,2027-01-04,${end},1\nb,2027-01-11,2027-01-17,1\n`);
    expect((await weeks("2027-01-10")).times[0]).toEqual(["2027-01-04T00:00", "2027-01-11T00:00"]);
    expect((await weeks("2027-01-11")).times[0]).toEqual(["2027-01-04T00:00", "2027-01-11T00:00"]);
  });
});

describe("in a table", () => {
  const TIMES = [
    ["Fri 18:00", "Fri 22:00"],
    ["Sat 18:00", "Sat 22:00"],
  ];
  test.each([
    ["shift,day,start,end,Ann\ngate,Fri,6pm,10pm,1\nbar,Sat,6pm,10pm,1\n", ["gate", "bar"]],
    ["shift,day,from,to,Ann\ngate,Fri,6pm,10pm,1\nbar,Sat,6pm,10pm,1\n", ["gate", "bar"]],
    ["shift,when,Ann\ngate,Fri 18:00-22:00,1\nbar,Sat 6-10pm,1\n", ["gate", "bar"]],
    ["shift,day,hours,Ann\ngate,Fri,18:00-22:00,1\nbar,Sat,18:00-22:00,1\n", ["gate", "bar"]],
    ["shift,start,hours,Ann\ngate,Fri 18:00,4,1\nbar,Sat 18:00,4,1\n", ["gate", "bar"]],
    [
      "day,start,end,post,Ann\nFri,6pm,10pm,gate,1\nSat,6pm,10pm,gate,1\n",
      ["gate (Fri 6pm)", "gate (Sat 6pm)"],
    ],
    ["day,start,end,Ann\nFri,6pm,10pm,1\nSat,6pm,10pm,1\n", ["Fri", "Sat"]],
  ])("%j", async (text, items) => {
    expect(await tableOf(text)).toMatchObject({ agents: ["Ann"], items, times: TIMES });
  });

  test("names are times only when the user says so", async () => {
    const text = "shift,Ann\nFri 18:00-22:00,1\nSat 18:00-22:00,1\n";
    expect((await read(text)).notes).toContain('--column "shift=time"');
    expect((await tableOf(text, { column: ["shift=time"] })).times).toEqual(TIMES);
  });

  test("a day alone keeps items apart only with a rest", async () => {
    const text = "duty,day,Ann\na,Mon,1\n";
    expect((await tableOf(text)).times).toBeUndefined();
    expect((await tableOf(text, { rest: 0 })).times).toEqual([["Mon 00:00", "Tue 00:00"]]);
  });

  test("a spreadsheet's dates", async () => {
    const date = (serial) => `<c s="1"><v>${serial}</v></c>`;
    const styles = {
      "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    };
    const rows = [
      ["shift", "start", "end", "Ann"],
      ["bar", date(46542.75), date(46543), 1],
    ];
    expect((await tableOf(workbook({ A: rows }, styles))).times).toEqual([
      ["2027-06-04T18:00", "2027-06-05T00:00"],
    ]);
  });

  test("a refusal names the cell", async () => {
    expect(await refusal("shift,start,end,Ann\na,04/06/2027 10:00,14:00,1\n")).toMatchObject({
      code: "ambiguous",
      message: expect.stringMatching(/^Line 2, column 2 \(the start of "a"\) is "04\/06\/2027 10:00"/),
    });
  });
});

describe("a poll's slots", () => {
  const doodle = (month, days, last) =>
    `Poll,,\nhttps://doodle.com/poll/x,,\n,${month},\n,${days}\n,13:00 – 21:00,22:00 – 02:00\nAnn,OK,OK\n${last},1,1\n`;

  test.each([
    ["March 2021", "Tue 30,", "Count"],
    ["mars 2021", "mar. 30,", "Nombre"],
    ["mars 2021", "ti 30,", "Antall"],
    ["März 2021", "Di 30,", "Anzahl"],
  ])("bring their times: %s", async (...parts) => {
    expect(await tableOf(doodle(...parts))).toMatchObject({
      agents: ["Ann"],
      quantities: [1, 1],
      times: [
        ["2021-03-30T13:00", "2021-03-30T21:00"],
        ["2021-03-30T22:00", "2021-03-31T02:00"],
      ],
    });
  });

  test("have none where they have no end", async () => {
    const table = await read(',"2024-02-24","2024-02-24",\n,"early","9:00",\n"Ann","Yes","Yes",\n');
    expect([table.times, table.input]).toEqual([undefined, {}]);
  });
});

test("single cells are read as files have them", () => {
  expect(["0,5", "€4", "easy", "can't", "1,000", "ugh"].map((text) => readValue(text))).toEqual([
    "1/2",
    "4",
    "1",
    null,
    undefined,
    undefined,
  ]);
  expect(readValue("Ugh", "ugh=4")).toBe("4");
  expect(["1.5", "1:30", "90 min", "1h30", "2 days", "soon"].map(readDuration)).toEqual([
    "3/2",
    "3/2",
    "3/2",
    "3/2",
    "48",
    undefined,
  ]);
  expect(["2", "up to 3", "all", "3-1"].map(readCrew)).toEqual([
    { min: 2, max: 2 },
    { min: 0, max: 3 },
    "all",
    undefined,
  ]);
});
