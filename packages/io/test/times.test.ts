import { anyLayout } from "@evenhand/core/internal";
import { readCrew, readDuration, readTable, readTimes, readValue } from "@evenhand/io";
import { describe, expect, test } from "vitest";
import { read, refusal, tableOf, workbook } from "./helpers.js";

const one = (start, end, day) => readTimes([{ name: "a", start, end, day }])[0];

describe("times as people type them", () => {
  test.each([
    "2027-06-04 18:30",
    "2027-06-04T18:30:00.000",
    "2027-06-04 18:30 EST",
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

  test("dates without a year stay dates, also over New Year", () => {
    expect(starts("1 Jan", "30 Dec")).toEqual(["1 Jan 10:00", "30 Dec 10:00"]);
    expect(one("30 Dec 22:00", "2 Jan 06:00")).toEqual(["30 Dec 22:00", "2 Jan 06:00"]);
    expect(one("28 Feb 22:00", "06:00")).toEqual(["28 Feb 22:00", "1 Mar 06:00"]);
    expect(one("28 Feb", "29 Feb")).toEqual(["28 Feb 00:00", "29 Feb 24:00"]);
    expect(() => one("5 Jun 10:00", "4 Jun 12:00")).toThrow(/not after/);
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

  test("names that are times are read as such", async () => {
    const text = "shift,Ann\nFri 18:00-22:00,1\nSat 18:00-22:00,1\n";
    expect((await tableOf(text)).times).toEqual(TIMES);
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

describe("times in names", () => {
  const across = (names, options) =>
    read(`name,${names.join()}\nAnn,${names.map(() => 1)}\nBo,${names.map(() => 2)}\n`, {
      rows: "people",
      ...options,
    });

  test.each([
    ["Tue 9:00-11:00", "Tue 09:00", "Tue 11:00", ""],
    ["Day 1 - 4pm-8am", "day 1 16:00", "day 2 08:00", ""],
    ["5/19(水) 19:00〜21:00", "19 May 19:00", "19 May 21:00", ""],
    ["9h-12h", "09:00", "12:00", ""],
    ["4 June 6-10pm", "4 Jun 18:00", "4 Jun 22:00", ""],
    ["Mon (9am to 5pm)", "Mon 09:00", "Mon 17:00", ""],
    ["Front desk (Fri 6-10pm)", "Fri 18:00", "Fri 22:00", "Front desk"],
    ["Sat 08:00–12:00: setup", "Sat 08:00", "Sat 12:00", "setup"],
  ])("%j", async (name, start, end, stem) => {
    const table = await across([name, "dishes"]);
    expect(table.times).toEqual([[start, end], null]);
    const { instance } = await readTable(`shift,Ann\n${name},1\n`);
    expect(anyLayout(instance).about.stems).toEqual({ [name]: stem });
    expect(table.notes).toContain('like "dishes", overlaps no other');
  });

  test.each(["9-11", "1.10-1.20", "Mark 3:16-18", "pages 10-12", "2027-06-04", "Mon"])(
    "%j is a name",
    async (name) => {
      expect(await across([name, "dishes"])).toMatchObject({ notes: "", input: { rows: "people" } });
    },
  );

  test.each(["Week 2 Mon 9:00-11:00", "Mon early 9:00-11:00"])(
    "%j is not read, and that is said",
    async (name) => {
      const { times, notes } = await across([name, "dishes"]);
      expect([times, notes]).toEqual([undefined, expect.stringContaining("were not read")]);
    },
  );

  test("whole days count once a rule needs them", async () => {
    expect((await across(["2027-06-04", "2027-06-05"], { rest: "8h" })).times[0]).toEqual([
      "2027-06-04T00:00",
      "2027-06-05T00:00",
    ]);
  });

  test("a column of days goes with them", async () => {
    const { times } = await tableOf("shift,day,Ann\n9:00-11:00,Mon,1\n9:00-11:00,Tue,1\n");
    expect(times.map(([start]) => start)).toEqual(["Mon 09:00", "Tue 09:00"]);
    expect((await read("chore,every,Ann\nbins (Tue 7-8am),2 weeks,1\n")).times).toBeUndefined();
  });

  test("a form's grid has them", async () => {
    const form = "Timestamp,Name,When? [Tue 9-11am],When? [Tue 10am-12pm]\n2027-01-01 10:00:00,Ann,1,2\n";
    expect((await tableOf(form)).times).toEqual([
      ["Tue 09:00", "Tue 11:00"],
      ["Tue 10:00", "Tue 12:00"],
    ]);
  });

  test("the first reading has none", async () => {
    expect((await across(["Tue 9:00-11:00", "Tue 10:00-12:00"], { reading: 1 })).times).toBeUndefined();
  });
});

describe("the order of day and month", () => {
  const poll = (late) => `,"05/03/2027","06/03/2027",\n,"9h-12h","${late}",\n"Ann","Oui","Oui",\n`;

  test("is not asked for where it changes nothing", async () => {
    const table = await read(poll("20h-24h"));
    expect(table.times).toEqual([
      ["day 1 09:00", "12:00"],
      ["day 2 20:00", "00:00"],
    ]);
    expect(table.notes).toContain("--dates");
  });

  test.each([
    [poll("22h-02h"), {}],
    [poll("11h-14h"), { rest: "24h" }],
    ["shift,start,end,Ann\na,05/03/2027 09:00,12:00,1\n", {}],
  ])("is asked for in %j with %j", async (text, options) => {
    const { remedies } = (await refusal(text, options)).details;
    const tables = await Promise.all(remedies.map((each) => read(text, { ...options, ...each.options })));
    expect(tables.map(({ times, input }) => [times[0][0], input.dates])).toEqual([
      ["2027-03-05T09:00", "day-first"],
      ["2027-05-03T09:00", "month-first"],
    ]);
  });

  test("may contradict a date, or have no use", async () => {
    const text = "shift,start,end,Ann\na,25/03/2027 09:00,12:00,1\n";
    expect((await refusal(text, { dates: "month-first" })).message).toContain("if read month-first");
    expect((await read("chore,Ann\na,1\n", { dates: "day-first" })).notes).toContain("was not used");
  });
});

describe("zones", () => {
  const shifts = (...times) => `shift,start,end,Ann\n${times.map((pair, k) => `s${k},${pair},1\n`).join("")}`;

  test.each([
    ["2027-06-04T18:30:00.000+02:00", "+02:00"],
    ["2027-06-04 18:30:00 -0500", "-05:00"],
    ["2027-06-04 18:30+05:30", "+05:30"],
    ["2027-06-04T18:30Z", "+00:00"],
    ["4 June 2027 6:30pm (UTC)", "+00:00"],
    ["4 June 2027 18:30 GMT+2", "+02:00"],
  ])("%j keeps its offset", (start, offset) => {
    expect(one(start, "23:00")).toEqual([`2027-06-04T18:30${offset}`, `2027-06-04T23:00${offset}`]);
  });

  test("letters count where they differ", async () => {
    const { times } = await tableOf(shifts("2027-01-04 09:00,11:00 EST", "2027-01-04 15:00 CET,17:00"));
    expect(times.map(([start]) => start)).toEqual(["2027-01-04T09:00-05:00", "2027-01-04T15:00+01:00"]);
  });

  test("a zone's offsets are spelt out only where its clocks change", async () => {
    const night = async (day) =>
      (await tableOf(shifts(`2027-03-${day} 22:00,06:00`), { zone: "Europe/Berlin" })).times[0];
    expect(await night(20)).toEqual(["2027-03-20T22:00", "2027-03-21T06:00"]);
    expect(await night(27)).toEqual(["2027-03-27T22:00+01:00", "2027-03-28T06:00+02:00"]);
  });

  test("hours that stand for the end are hours that pass", async () => {
    const { times } = await tableOf("shift,start,hours,Ann\na,2027-03-27 22:00,8,1\n", {
      zone: "Europe/Berlin",
    });
    expect(times).toEqual([["2027-03-27T22:00+01:00", "2027-03-28T06:00+01:00"]]);
  });

  test.each([
    [shifts("2027-01-04T09:00Z,11:00", "2027-01-04 15:00,17:00"), {}, /Line 3.*has no offset/],
    [shifts("Mon 09:00 EST,11:00", "Mon 15:00 CET,17:00"), {}, /no full date/],
    [shifts("Mon 09:00,11:00"), { zone: "BST" }, /"BST" is not known/],
    [shifts("Mon 09:00,11:00"), { zone: "Europe/Berln" }, /is not known/],
    ["chore,Ann\na,1\n", { zone: "Europe/Berlin" }, /needs each item's times/],
  ])("%j with %j is refused", async (text, options, message) => {
    expect((await refusal(text, options)).message).toMatch(message);
  });
});

test("When2meet's 24:15 is a quarter past that day's midnight", async () => {
  const { times } = await tableOf("Day,Time,Ann\nMon,23:45,1\nTue,24:00,1\nTue,24:15,0\nTue,01:00,1\n");
  expect(times.map(([start]) => start)).toEqual(["Mon 23:45", "Tue 00:00", "Tue 00:15", "Tue 01:00"]);
});
