// Solves seeded tables with every mix of features, and checks each answer by the definitions.
import { marketAllocation } from "@evenhand/market";
import { judge, randomTable, ratesProve } from "@evenhand/oracle";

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
process.exitCode = failures === 0 ? 0 : 1;
