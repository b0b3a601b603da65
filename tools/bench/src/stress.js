// Solves seeded tables with every mix of features, and checks each answer by the definitions.
import { marketAllocation } from "@evenhand/market";
import {
  bestEnvy,
  judge,
  judgeUnderRules,
  legalAllocations,
  randomRuledTable,
  randomTable,
  ratesProve,
} from "@evenhand/oracle";
import { outcome, solve } from "@evenhand/solve";

const tables = Number(process.argv[2] ?? 100_000);
const FAMILIES = ["any", "any", "bivalued", "personalized-bivalued", "extreme"];

let failures = 0;
let withCrews = 0;
for (let seed = 0; seed < tables; seed++) {
  const [goods, zeros, forbidden, weights, quantities, scaled, crewed] = [0, 1, 2, 3, 4, 5, 6].map(
    (bit) => (seed >> bit) & 1,
  );
  const crews = crewed && !goods && !weights;
  const table = randomTable(seed, {
    kind: goods ? "goods" : "chores",
    family: FAMILIES[seed % FAMILIES.length],
    agents: [1, 8],
    items: [0, 20],
    ...{ zeros, forbidden, weights, quantities, scaled, crews },
  });
  const { status, assignments, rates } = marketAllocation(table, { seed });
  const { complete, ef1 } = judge(table, assignments);
  withCrews += crews;
  if (status === "solved" && complete && ef1 && ratesProve(table, assignments, rates)) continue;
  failures++;
  console.log(`seed ${seed}: ${status === "solved" ? "wrong answer" : status}: ${JSON.stringify(table)}`);
}
console.log(`${tables} tables, ${withCrews} of them with crews: ${failures} not solved`);

/** What exhaustive search has against a result under rules, if anything. */
function faultOf(table, result) {
  const exists = legalAllocations(table).length > 0;
  if (result.impossible?.what === "rules") return exists && "a legal allocation exists";
  if (result.impossible) return bestEnvy(table) !== "envious" && "a fair allocation exists, or no legal one";
  if (outcome(result) !== "holds") return outcome(result);
  const { legal, envy, po } = judgeUnderRules(table, result.assignments);
  return !(legal && envy !== "envious" && po) && "wrong answer";
}

// Exhaustive search is slow, so there are fewer of these.
const ruled = Math.ceil(tables / 20);
const plainFailures = failures;
for (let seed = 0; seed < ruled; seed++) {
  const table = randomRuledTable(seed);
  const fault = await solve(table, { seed, guarantee: seed % 2 ? "ef1" : "best" }).then(
    (result) => faultOf(table, result),
    String,
  );
  if (!fault) continue;
  failures++;
  console.log(`seed ${seed} under rules: ${fault}: ${JSON.stringify(table)}`);
}
console.log(
  `${ruled} small tables with rules, mixed signs or past work: ${failures - plainFailures} not solved`,
);
process.exitCode = failures === 0 ? 0 : 1;
