import { rotaOutcome } from "@evenhand/core";
import { expect, test } from "vitest";
import { rota, verifyRota } from "../src/index.js";
import { PEOPLE, START } from "./helpers.js";

const table = {
  agents: PEOPLE,
  items: ["bathroom", "dishes", "oven", "sofa"],
  values: [
    [3, 1, 4, 2],
    [3, 2, 2, 2],
    [3, 2, null, 2],
  ],
  every: ["week", "Mon Thu", "2 weeks", "week"],
  crews: [1, 1, 1, 2],
  rules: [{ max: 4 }],
};
const away = [{ agent: "Ann", from: "2027-01-11", until: "2027-01-17" }];
const planned = await rota(table, { start: START, weeks: 7, away, turns: ["bathroom"] });

const edited = (edit) => {
  const copy = structuredClone(planned);
  edit(copy, (item, week) =>
    copy.duties.filter((duty) => duty.item === item && (!week || duty.week === week)),
  );
  return verifyRota(table, copy);
};
const giveAll = (duties, agent) => duties.map((duty) => Object.assign(duty, { agent }));

test("a rota passes its own check, and so does the checked one", async () => {
  const checked = await verifyRota(table, planned);
  expect([checked.faults, rotaOutcome(checked), rotaOutcome(await verifyRota(table, checked))]).toEqual([
    [],
    "holds",
    "holds",
  ]);
});

test.each([
  [
    "a missing duty",
    (file, of) => file.duties.splice(file.duties.indexOf(of("dishes", 3)[1]), 1),
    /"dishes" on 2027-01-21 has 0 duties/,
  ],
  [
    "a missing fortnight",
    (file, of) => file.duties.splice(file.duties.indexOf(of("oven")[1]), 1),
    /"oven" in the week from .* has 0 duties/,
  ],
  [
    "a late rhythm",
    (file) => Object.assign(file.firstDue[0], { date: "2027-01-11" }),
    /"oven" in the week from 2027-01-11 has 0 duties/,
  ],
  [
    "a doubled duty",
    (file, of) => file.duties.push(of("bathroom", 1)[0]),
    /"bathroom" in the week from 2027-01-04 has 2 duties/,
  ],
  [
    "a wrong day",
    (_, of) => Object.assign(of("dishes", 1)[0], { date: "2027-01-05" }),
    /on 2027-01-05, but it is not due then/,
  ],
  ["a wrong week", (_, of) => Object.assign(of("dishes", 1)[0], { week: 99 }), /should be in week 1/],
  ["a duty while away", (_, of) => giveAll(of("bathroom", 2), "Ann"), /"Ann" has "bathroom" .* but is away/],
  ["a forbidden duty", (_, of) => giveAll(of("oven"), "Cy"), /"Cy" has "oven" .* cannot take it/],
  ["a stranger", (_, of) => giveAll(of("bathroom", 1), "Di"), /"Di" .* not in the table/],
  ["one person as a crew", (_, of) => giveAll(of("sofa", 1), "Bo"), /2 times, but it is due once/],
  [
    "broken turns",
    (_, of) => giveAll(of("bathroom"), "Bo"),
    /For turns at bathroom, "Bo" should have 2, and has 6/,
  ],
  [
    "a heavy week",
    (file) =>
      giveAll(
        file.duties.filter(({ week }) => week === 4),
        "Bo",
      ),
    /In week 4.*"Bo".*at most 4 a week/,
  ],
  ["a missing part", (file) => file.parts.shift(), /No part has the result for "Bo", "Cy"/],
  ["a part too many", (file) => file.parts.push(file.parts[0]), /Part 3 speaks of no duties/],
  ["other counts", (file) => file.parts[1].result.assignments[0].count++, /do not add up/],
  [
    "a made-up gap",
    (file) => Object.assign(file, { unfilled: [{ week: 1, date: START, item: "oven", count: 1 }] }),
    /lists as unfilled/,
  ],
  [
    "a part with a past of its own",
    (file) => Object.assign(file.parts[0].result, { input: { without: ["Bo"] } }),
    /"input"/,
  ],
])("%s is a fault", async (_, edit, message) => {
  const checked = await edited(edit);
  expect([checked.faults.join("\n"), rotaOutcome(checked)]).toEqual([
    expect.stringMatching(message),
    "fails",
  ]);
});

test("a false claim in a part is found", async () => {
  const checked = await edited((file) => Object.assign(file.parts[1].result.agents[0], { value: "1" }));
  expect([checked.faults, checked.parts[1].result.falseClaims.length, rotaOutcome(checked)]).toEqual([
    [],
    1,
    "fails",
  ]);
});

test("two people may swap weeks of one chore", async () => {
  const checked = await edited((_, of) => {
    const [first, second] = [...of("bathroom", 5), ...of("bathroom", 6)];
    expect(first.agent).not.toBe(second.agent);
    [first.agent, second.agent] = [second.agent, first.agent];
  });
  expect([checked.faults, rotaOutcome(checked)]).toEqual([[], "holds"]);
});

test("duties that a file calls kept are said to be unchecked", async () => {
  expect((await edited((file) => Object.assign(file, { from: "2027-02-01" }))).notes.join()).toMatch(
    /before 2027-02-01 .* not checked/,
  );
});

test("what is no rota is refused, and an unknown field is named", async () => {
  await expect(edited((file) => Object.assign(file, { format: "evenhand-rota/2" }))).rejects.toThrow(
    /format is "evenhand-rota\/2"/,
  );
  await expect(edited((file) => Object.assign(file.duties[2], { date: "2027-02-30" }))).rejects.toThrow(
    /duties\[2\].date is "2027-02-30"/,
  );
  expect((await edited((file) => Object.assign(file, { approved: true }))).notes.join()).toMatch(
    /"approved" is unknown/,
  );
});
