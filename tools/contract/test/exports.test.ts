import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { libraries, root } from "./workspace.js";

const entries = [...libraries.map((name) => [name, name, "index"]), ["core-internal", "core", "internal"]];
const typesOf = (name, entry) => join(root, "packages", name, "dist", `${entry}.d.ts`);
const program = ts.createProgram(
  entries.map(([, name, entry]) => typesOf(name, entry)),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

test.each(entries)("the exports of %s are as committed", async (label, name, entry) => {
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(typesOf(name, entry))),
  );
  const declarations = exported
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return target.declarations.map((node) =>
        node.getSourceFile().fileName.includes("node_modules")
          ? `type ${symbol.name}`
          : printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
      );
    });
  await expect(`${declarations.join("\n")}\n`).toMatchFileSnapshot(`../exports/${label}.txt`);
});

const LAYERS = {
  core: [],
  market: ["core"],
  mms: ["core"],
  pareto: ["core"],
  verify: ["core"],
  io: ["core"],
  report: ["core"],
  search: ["core", "verify"],
  solve: ["core", "market", "mms", "pareto", "search", "verify"],
};

test.each(libraries)("%s imports only the layers below it, and nothing of Node's", (name) => {
  const source = join(root, "packages", name, "src");
  const imports = readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(source, file), "utf8")).importedFiles)
    .map(({ fileName }) => fileName);
  const siblings = imports.flatMap((path) => /^@evenhand\/(\w+)/.exec(path)?.[1] ?? []);
  expect(LAYERS[name]).toEqual(expect.arrayContaining(siblings));
  expect(imports.filter((path) => path.startsWith("node:"))).toEqual([]);
});
