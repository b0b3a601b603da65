import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { createGenerator } from "ts-json-schema-generator";
import { expect, test } from "vitest";
import { evenhand, here, root } from "./workspace.js";

const TYPES = { table: "TableFile", result: "Result", shares: "SharesResult", rota: "Rota" };
const schemaFile = (name) => join(root, "apps/docs/public/schemas", `${name}.json`);

/** Later releases may add fields, so the published schemas allow them. Today's output must need none. */
function schemaOf(name, additionalProperties) {
  const config = {
    path: join(here, "files.ts"),
    tsconfig: join(root, "tsconfig.base.json"),
    skipTypeCheck: true,
  };
  return createGenerator({ ...config, additionalProperties }).createSchema(TYPES[name]);
}

const ajv = new Ajv({ allowUnionTypes: true });
for (const name of Object.keys(TYPES)) ajv.addSchema(schemaOf(name, false), name);
const faults = (name, text) => (ajv.validate(name, JSON.parse(text)) ? [] : ajv.errors);

test.each(Object.keys(TYPES))("the JSON Schema of a %s file is as committed", async (name) => {
  await expect(`${JSON.stringify(schemaOf(name, true), null, 2)}\n`).toMatchFileSnapshot(schemaFile(name));
});

test("the schemas refuse what is not in their format", () => {
  expect(faults("table", '{ "values": [[true]] }')).not.toEqual([]);
  for (const term of ['"even": "true"', '"rules": [{ "most": 2 }]', '"times": ["10:00"]'])
    expect(faults("table", `{ "values": [[1]], ${term} }`)).not.toEqual([]);
  expect(faults("table", '{ "values": [[1]], "even": true, "within": "10%" }')).toEqual([]);
  expect(faults("result", '{ "format": "evenhand-result/1" }')).not.toEqual([]);
});

const stored = "tools/contract/stored";

test.each([
  ["best", `solve ${stored}/tables/household.csv`, 0],
  ["crews", `solve ${stored}/tables/flatshare.csv --guarantee ef1 --seed 3 --trace`, 0],
  ["goods", `solve ${stored}/tables/heirlooms.json --guarantee mms`, 0],
  ["lexicographic", `solve ${stored}/tables/ranking.csv --ranks --lexicographic`, 0],
  ["audit", `verify ${stored}/tables/household.csv ${stored}/tables/by-hand.csv`, 1],
  ["improve", `improve ${stored}/tables/household.csv ${stored}/tables/by-hand.csv`, 0],
  ["shares", `shares ${stored}/tables/heirlooms.json`, 0],
])("the JSON for %s is as committed, and fits its schema", async (name, line, exitCode) => {
  const { stdout, status } = evenhand(...line.split(" "), "--json");
  expect(status).toBe(exitCode);
  expect(faults(name === "shares" ? "shares" : "result", stdout)).toEqual([]);
  await expect(stdout).toMatchFileSnapshot(`../expected/${name}.json`);
});

test("a JSON table that was stored with an earlier release fits its schema", () => {
  expect(faults("table", readFileSync(join(root, stored, "tables/heirlooms.json"), "utf8"))).toEqual([]);
});
