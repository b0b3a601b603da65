import { describe, expect, test } from "vitest";
import { read, refusal, tableOf } from "./helpers.js";

describe("polls", () => {
  const answers = {
    values: [
      [1, 2],
      [null, 1],
    ],
    times: [
      ["2026-09-07T09:00", "2026-09-07T10:00"],
      ["2026-09-07T13:00", "2026-09-07T14:00"],
    ],
  };
  const iso = (hour, end, between) =>
    `2026-09-07T${hour}:00:00.000+02:00${between}2026-09-07T${end}:00:00.000+02:00`;
  const rallly =
    "Name,Email,Responded on (Europe/London),Mon 7 Sep 2026 9:00 AM - 10:00 AM,Mon 7 Sep 2026 1:00 PM - 2:00 PM\n";

  test.each([
    ...["/", " - "].map(
      (mark) =>
        `Participants,Email address,${iso("09", 10, mark)},${iso(13, 14, mark)}\nAda,a@x.org,yes,maybe\nBram,,,yes\n`,
    ),
    "Title\nAbout it\nFrom;;Mon, Sep 7, 2026, 9:00 AM;Mon, Sep 7, 2026, 1:00 PM\nTo;;Mon, Sep 7, 2026, 10:00 AM;Mon, Sep 7, 2026, 2:00 PM\nAda;a@x.org;✔;❔\nBram;;❌;✔\n",
    `${rallly}Ada,a@x.org,2026-09-01 10:15:00,Yes,If need be\nBram,,2026-09-01 11:02:31,No,Yes`,
  ])("%j", async (text) => {
    const offset = text.includes("+02:00") ? "+02:00" : "";
    const times = answers.times.map((pair) => pair.map((time) => time + offset));
    expect(await tableOf(text)).toMatchObject({ agents: ["Ada", "Bram"], ...answers, times });
  });

  test("Rallly's names may hold commas, and may be shared", async () => {
    const text = `${rallly}Li, Jr,a@x.org,2026-09-01 10:15:00,Yes,If need be\nLi, Jr,,2026-09-01 11:02:31,No,Yes`;
    expect(await tableOf(text)).toMatchObject({
      agents: ["Li, Jr (a@x.org)", "Li, Jr (no address)"],
      ...answers,
    });
  });

  test("a Nextcloud poll of texts", async () => {
    expect((await tableOf("Participants,bar,door\nAda,yes,\nBram,maybe,no\n")).values).toEqual([
      [1, null],
      [2, null],
    ]);
  });

  test("When2meet", async () => {
    expect(await tableOf("Day,Time,Ann,Bo\nMon,11:45AM,1,0\nMon,12:00PM,0,1\n")).toMatchObject({
      agents: ["Ann", "Bo"],
      values: [
        [1, null],
        [null, 1],
      ],
      times: [
        ["Mon 11:45", "Mon 12:00"],
        ["Mon 12:00", "Mon 12:15"],
      ],
    });
  });

  test("When2meet's second week repeats the labels of the first", async () => {
    const week = "Sun,9:00AM,1\nSun,9:15AM,1\nMon,9:00AM,1\n";
    const { items, times } = await tableOf(`Day,Time,Ann\n${week}${week}`);
    expect(items[3]).toBe("Sun 9:00AM (week 2)");
    expect(times.map(([start]) => start.replace(/ \S+$/, ""))).toEqual(
      [1, 1, 2, 8, 8, 9].map((day) => `day ${day}`),
    );
  });
});

describe("orders", () => {
  const form = (headings, ...answers) =>
    [
      `ID,Start time,Completion time,Email,Name,${headings}`,
      ...answers.map((text, k) => `${k},,,p${k}@x.org,P${k},${text}`),
    ].join("\n");

  test("a ranking question is read, and ticked boxes are not", async () => {
    expect(await read(form("Rank these,Days", "B;A;C;,Mon;Tue;", "C;B;A;,Mon;Fri;"))).toMatchObject({
      items: ["B", "A", "C"],
      values: [
        [1, 2, 3],
        [2, 3, 1],
      ],
      notes: 'Skipped the question "Days".',
    });
  });

  test("beside ratings, a ranking has to be asked for", async () => {
    const text = form("Rank these,dishes,bins", "B;A;,1,2", "A;B;,2,1");
    expect(await read(text)).toMatchObject({
      items: ["dishes", "bins"],
      notes: expect.stringContaining('--question "Rank these"'),
    });
    expect((await tableOf(text, { question: "rank" })).items).toEqual(["B", "A"]);
  });

  test.each([
    "Name,First choice,Second choice\nAnn,Maps,Birds\nBo,Owls,maps\n",
    "Student,Choice 2,Choice 1,Comment\nAnn,Birds,Maps,hi\nBo,Maps,Owls,\n",
    "Timestamp,Name,Projects [1st choice],Projects [2nd choice]\n2026-01-01 10:00,Ann,Maps,Birds\n2026-01-01 10:01,Bo,Owls,Maps\n",
  ])("choices %j", async (text) => {
    expect(await tableOf(text, { goods: true })).toMatchObject({
      agents: ["Ann", "Bo"],
      items: ["Maps", "Birds", "Owls"],
      values: [
        [3, 2, 1],
        [2, 1, 3],
      ],
    });
  });

  test("numbers are items under ordinals, and ratings under numbered headings", async () => {
    const rows = "\nAnn,7,3\nBo,3,5\n";
    expect((await tableOf(`Name,First choice,Second choice${rows}`)).items).toEqual(["7", "3", "5"]);
    expect((await tableOf(`Name,Choice 1,Choice 2${rows}`)).values).toEqual([
      [7, 3],
      [3, 5],
    ]);
  });

  test("what nobody chose can be added", async () => {
    const text = "Name,First choice,Second choice\nAnn,a,b\n";
    expect((await tableOf(text, { items: "a\nb\nc\n" })).values).toEqual([[1, 2, 3]]);
  });
});

describe("quotation marks", () => {
  test.each([
    ['chore,Ann\ndishes,"1" ', ["dishes"]],
    ['chore,Ann\n"dishes"\t,\t"1"\t', ["dishes"]],
    ['chore,Ann,quantity\ndishes, "1", ""\n', ["dishes"]],
    ['chore,Ann\n """big"" pan", 1\n', ['"big" pan']],
    ['chore,Ann\n"a, ""b""",1\n"c, "" d",1\n', ['a, "b"', 'c, " d']],
  ])("%j", async (text, items) => {
    expect(await tableOf(text)).toMatchObject({ items, values: [items.map(() => 1)] });
  });

  test("text after a closing one is refused", async () => {
    expect((await refusal('chore,Ann\ndishes, "1" 2\n')).message).toMatch(/Line 2 has a cell that opens/);
  });
});
