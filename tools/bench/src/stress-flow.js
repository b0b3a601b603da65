// node tools/bench/src/stress-flow.js [TABLES] [FIRST_SEED]: the market under rules on seeded tables of up to
// 30 × 150. The checker confirms each answer, and the tables on which envy remains are counted by their traits.
import { createInstance } from "@evenhand/core";
import { fairAllocation } from "@evenhand/flow";
import { sequence } from "@evenhand/oracle";
import { checkShortage, verify } from "@evenhand/verify";

/** A rating, given one from 1 to 100 that the item has for everyone. */
const OWN_RATINGS = {
  "1 to 5": ({ int }) => int(1, 5),
  "1 to 100": ({ int }) => int(1, 100),
  "easy or hard": ({ chance }) => (chance(0.3) ? 1 : 3),
  "four orders of magnitude": ({ next }) => Math.round(10 ** (1 + 4 * next())),
};
const RATINGS = {
  ...OWN_RATINGS,
  "common ±30%": ({ next }, common) => Math.round(common * (70 + 60 * next())),
  "nearly identical": ({ int }, common) => 100 * common + int(0, 2),
  identical: (_, common) => common,
};
/** The slowest by far, so only one table in fifty has it. */
const SHIFTED = ["common plus a constant a person", (_, common, agent) => common + agent];

const every = (step, names) => names.filter((_, index) => index % step === 0);

/** `part` is the average number of places a person, rounded up. */
const TERMS = {
  "no rule": () => ({}),
  even: () => ({ even: true }),
  "personal limits": ({ chance, int }, { agents }, part) => ({
    rules: agents
      .filter(() => chance(0.3))
      .map((agent) => ({ agents: [agent], [chance(0.6) ? "max" : "min"]: int(1, part + 1) })),
  }),
  groups: ({ chance }, { items }, part) => ({
    even: chance(0.5),
    rules: [{ items: every(3, items), max: Math.ceil(part / 3) + 1 }],
  }),
  teams: ({ chance }, { agents, crews }) => ({
    even: chance(0.5),
    rules: [{ per: "item", agents: every(2, agents), [crews ? "min" : "max"]: 1 }],
  }),
  "crew ranges": (_, { items }, part) => ({
    rules: [{ per: "item", items: every(2, items), min: 0, max: 2 }, { max: part + 1 }],
  }),
  pins: ({ chance, int }, { agents, items, values }, part) => ({
    rules: [{ max: part + 2 }],
    kept: items.flatMap((item, column) => {
      const row = int(0, agents.length - 1);
      return chance(0.15) && values[row][column] !== null ? [{ agent: agents[row], item }] : [];
    }),
  }),
  "past work": ({ int }, { agents }) => ({ done: agents.map(() => int(0, 2)) }),
};

function draw(seed) {
  const random = sequence(seed);
  const { int, chance, pick } = random;
  const n = int(2, 30);
  const common = Array.from({ length: int(Math.min(n, 5), 150) }, () => int(1, 100));
  const [family, rate] = chance(0.02) ? SHIFTED : pick(Object.entries(RATINGS));
  const [terms, addTerms] = pick(Object.entries(TERMS));
  const kind = pick(["chores", "chores", "goods", "mixed"]);
  const has = { "forbidden pairs": chance(0.25), weights: chance(0.2), crews: n > 4 && chance(0.25) };
  const isBurden = common.map(() => chance(0.5));
  const cell = (agent, item) => {
    if (has["forbidden pairs"] && (agent + item) % n > 2 && chance(0.15)) return null;
    const isNegative = kind === "mixed" && (family in OWN_RATINGS ? chance(0.5) : isBurden[item]);
    return (isNegative ? -1 : 1) * rate(random, common[item], agent);
  };
  const agents = Array.from({ length: n }, (_, agent) => `agent ${agent + 1}`);
  const table = {
    kind,
    agents,
    items: common.map((_, item) => `item ${item + 1}`),
    values: agents.map((_, agent) => common.map((_, item) => cell(agent, item))),
    weights: has.weights ? agents.map(() => int(1, 3)) : undefined,
    crews: has.crews ? common.map(() => int(1, 3)) : undefined,
  };
  const places = table.crews?.reduce((sum, crew) => sum + crew) ?? common.length;
  return {
    table: { ...table, ...addTerms(random, table, Math.ceil(places / n)) },
    traits: [family, terms, kind, ...Object.keys(has).filter((trait) => has[trait])],
  };
}

function isConfirmed(instance, result) {
  const { complete, rules = complete, po, ef1 } = verify(instance, result).properties;
  const envy = ef1.status !== "holds" ? "remains" : ef1.excused ? "excused" : "plain";
  // With no terms, the checker names no excused pairs.
  if (envy !== result.envy && !(envy === "plain" && result.envy === "excused" && ef1.restricted))
    return false;
  if (result.shortage) return checkShortage(instance, result.shortage).valid;
  return [complete, rules, po].every(({ status }) => status === "holds");
}

const [tables = 50_000, first = 0] = process.argv.slice(2).map(Number);
const counts = {};
for (let seed = first; seed < first + tables; seed++) {
  const { table, traits } = draw(seed);
  const instance = createInstance(table);
  const result = fairAllocation(instance, { seed });
  const isRight = isConfirmed(instance, result);
  const outcome = !isRight ? "wrong" : result.shortage ? "shortage" : result.envy;
  if (!isRight) process.exitCode = 1;
  if (outcome === "wrong" || outcome === "remains")
    console.log(
      `seed ${seed}: ${outcome}: ${table.agents.length} × ${table.items.length}, ${traits.join(", ")}`,
    );
  for (const trait of ["all", ...traits]) {
    counts[trait] ??= { plain: 0, excused: 0, remains: 0, shortage: 0, wrong: 0 };
    counts[trait][outcome]++;
  }
}
console.table(counts);
