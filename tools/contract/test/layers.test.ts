import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { libraries, root } from "./workspace.js";

const LAYERS = {
  core: [],
  market: ["core"],
  mms: ["core"],
  pareto: ["core"],
  verify: ["core"],
  io: ["core"],
  report: ["core"],
  flow: ["core"],
  money: ["core", "flow"],
  search: ["core", "verify", "flow"],
  solve: ["core", "market", "mms", "pareto", "verify", "flow", "money", "search"],
  rota: ["core", "solve", "flow", "search", "verify"],
  worker: ["core", "io", "solve", "rota"],
};

const MAY_USE_NODE = ["worker/node.ts"];

test.each(libraries)("%s imports only the layers below it, each declared, and nothing of Node's", (name) => {
  const folder = join(root, "packages", name);
  const imports = readdirSync(join(folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(join(folder, "src", file), "utf8"))
        .importedFiles.map(({ fileName }) => ({ file: `${name}/${file}`, path: fileName })),
    );
  const siblings = [...new Set(imports.flatMap(({ path }) => /^@evenhand\/(\w+)/.exec(path)?.[1] ?? []))];
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  expect(LAYERS).toHaveProperty(name);
  expect(siblings.filter((each) => !LAYERS[name].includes(each))).toEqual([]);
  expect(siblings.filter((each) => !dependencies[`@evenhand/${each}`])).toEqual([]);
  expect(imports.filter(({ file, path }) => isBuiltin(path) && !MAY_USE_NODE.includes(file))).toEqual([]);
});

test.each([...libraries.map((name) => `packages/${name}`), "apps/cli", "apps/docs"])(
  "the files of %s import each other in no circle",
  (name) => {
    const folder = join(root, name, "src");
    const files = readdirSync(folder, { recursive: true }).filter((file) => /\.(ts|vue)$/.test(file));
    const stem = (file) => file.replace(/\.[jt]s$/, "");
    const imports = new Map(
      files.map((file) => [
        stem(file),
        Array.from(readFileSync(join(folder, file), "utf8").matchAll(/from "(\.[^"]+)"/g), ([, path]) =>
          stem(join(file, "..", path)),
        ),
      ]),
    );
    const isInCircle = (file) => {
      const reached = new Set(imports.get(file));
      for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
      return reached.has(file);
    };
    // The market's ratios are a part of its economy, and name only its type.
    expect([...imports.keys()].filter(isInCircle)).toEqual(
      name === "packages/market" ? ["economy", "ratios"].map((file) => join("general", file)) : [],
    );
  },
);
