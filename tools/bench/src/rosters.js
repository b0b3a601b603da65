// A ward's month from its pattern, and with --rosters FILE the public instances.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { readTable } from "@evenhand/io";
import { rota, verifyRota } from "@evenhand/rota";
import { solve } from "@evenhand/solve";
import { percentOpen, time } from "./measure.js";
import { BEST_PUBLISHED, openPlaces, readInstance, tableOf } from "./public-rosters.js";

const WARD = `shift,start,end,every,crew,Amy,Ben,Cara,Dev,Ella,Finn,Gita,Hugo,Isla,Jack,Kemi,Liam,Mia,Noor
early,07:00,15:00,day,3,1,1,2,1,2,1,3,1,1,2,1,1,1,1
late,14:00,22:00,day,2,3,3,2,3,2,2,1,2,2,3,2,3,3,2
night,22:00,06:00,day,2,5,6,6,5,6,5,6,5,3,5,3,3,3,x
weight,,,,,1,1,1,1,1,1,1,1,1,1,1,0.5,0.5,0.5`;
const RULES = {
  rest: "11h,night=36h",
  max: "running=5,weekends=3",
  min: "running=2,night running=2",
  wholeWeekends: true,
  within: "10%",
};
const MONTH = {
  start: "2027-02-01",
  weeks: 4,
  turns: ["night"],
  away: [{ agent: "Cara", from: "2027-02-08", until: "2027-02-14" }],
};

export async function ward(board, { seed }) {
  const { instance } = await readTable(WARD, RULES);
  const speed = { name: "A ward's roster, with rules about days", size: "14 × 84", unit: "s", target: 15 };
  const gap = { ...speed, name: "A ward's roster, the most that a trade could save", unit: "%", target: 3 };
  for (const each of [seed - 1, seed, seed + 1]) {
    const { ms, value } = await time(() => rota(instance, { ...MONTH, seed: each }), 1);
    const { complete, rules, ef1, po } = (await verifyRota(instance, value)).parts[0].result.properties;
    assert.deepEqual(
      [value.duties.length, complete.status, rules.status, ef1.status],
      [196, "holds", "holds", "holds"],
    );
    board.record(speed, `seed ${each}`, ms / 1000, envyText(ef1));
    board.record(gap, `seed ${each}`, percentOpen(po));
  }
}

export async function rosters(board, { seed, rosters: paths }) {
  for (const path of paths) {
    const instance = readInstance(readFileSync(path, "utf8"));
    const { ms, value } = await time(() => solve(tableOf(instance), { seed, timeLimit: 60 }), 1);
    const target = BEST_PUBLISHED[/\d+/.exec(basename(path))];
    const size = `${instance.staff.length} × ${instance.cover.length}`;
    const detail = `best published ${target ?? "unknown"}; ${Math.round(ms / 1000)} s; ${envyText(value.properties.ef1)}`;
    const job = { name: "A public roster, with a limit of 60 s", size, unit: "open places", target };
    board.record(job, basename(path), openPlaces(instance, value.assignments), detail);
  }
}

function envyText({ status, witness, excused = [], excusedPairs = excused.length }) {
  if (status !== "holds") return `not EF1: ${witness.agent} envies ${witness.envies}`;
  if (excusedPairs === 0) return "plainly EF1";
  const envied = [...new Set(excused.map(({ envies }) => envies))];
  return `envy of ${envied.length === 1 ? envied : `${envied.length} people`} excused in ${excusedPairs} ${excusedPairs === 1 ? "pair" : "pairs"}`;
}
