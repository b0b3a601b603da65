// A year's rota for a large household, in seconds.
import assert from "node:assert/strict";
import { rotaOutcome } from "@evenhand/core";
import { rota as plan, verifyRota } from "@evenhand/rota";
import { ANY_COSTS } from "./families.js";
import { time } from "./measure.js";

const RHYTHMS = ["week", "day", "week", "Mon Thu", "week", "2 weeks", "week", "week", "month", "week"];
const AWAY = [
  { agent: "agent 1", from: "2027-02-10", until: "2027-02-23" },
  { agent: "agent 2", from: "2027-07-01", until: "2027-07-21" },
  { agent: "agent 3", from: "2027-07-15", until: "2027-08-04" },
];

export const CASES = {
  weekly: {},
  "daily to monthly": { every: Array.from({ length: 30 }, (_, c) => RHYTHMS[c % RHYTHMS.length]) },
  "in turns": { options: { turns: true } },
  "4 to 6 a week": { rules: [{ min: 4, max: 6 }] },
  "three absences": { options: { away: AWAY } },
};

export async function rota(board, { seed }) {
  for (const [name, { options, ...terms }] of Object.entries(CASES)) {
    const job = { name: `\`rota\`, ${name}`, size: "6 × 30, 52 weeks", unit: "s", target: 3 };
    for (const [family, make] of Object.entries(ANY_COSTS)) {
      const table = { values: make(6, 30, seed), ...terms };
      const { ms, value } = await time(() => plan(table, { start: "2027-01-04", weeks: 52, ...options }), 1);
      assert.equal(rotaOutcome(await verifyRota(table, value)), "holds");
      board.record(job, family, ms / 1000);
    }
  }
}
