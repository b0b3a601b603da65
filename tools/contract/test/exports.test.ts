import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { breaksIn } from "./breaks.js";
import { entriesOf, here, libraries, root } from "./workspace.js";

const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
options.paths["fraction.js"] = [join(root, "packages/core/node_modules/fraction.js/fraction.d.mts")];

test.each(readdirSync(join(here, "exports")))(
  "programs written against release %s still compile",
  (release) => {
    const folder = join(here, "exports", release);
    const released = JSON.parse(readFileSync(join(folder, "entries.json"), "utf8"));
    const sources = Object.fromEntries(
      libraries.flatMap(entriesOf).map(({ specifier, source }) => [specifier, source]),
    );
    expect(Object.keys(sources)).toEqual(expect.arrayContaining(Object.keys(released)));

    const modules = Object.entries(released).map(([name, types]) => [
      name,
      join(folder, types),
      sources[name],
    ]);
    const program = ts.createProgram(
      modules.flatMap(([, ...files]) => files),
      { ...options, skipLibCheck: false },
    );
    // A record whose imports did not resolve would be all `any`, and agree with anything.
    const errors = modules.flatMap(([, types]) =>
      program.getSemanticDiagnostics(program.getSourceFile(types)),
    );
    expect(errors.map(({ messageText }) => messageText)).toEqual([]);
    expect(breaksIn(program, modules)).toEqual([]);
  },
);

describe("the comparison", () => {
  const OLD = `interface Options { seed?: number; goal?: "a" | "b"; stop?: (steps: number) => boolean }
    interface Answer { kind: "x" | "y"; names: string[]; next?: Answer }
    export declare function solve(rows: readonly number[], options?: Options): Promise<Answer>;
    export declare function show(answer: Answer): string;
    export declare class Budget { spend(steps?: number): boolean }
    export type Status = "holds" | "fails";`;

  const CHANGES = [
    ["export type", "export declare const extra: 1; export type", []],
    ["seed?: number", "seed?: number | string; extra?: 1", []],
    ['"x" | "y"', '"x" | "y" | "z"; extra: 1', []],
    ["options?: Options", "options?: Options, extra?: 1", []],
    ["answer: Answer", 'answer: Pick<Answer, "kind">', []],
    [/Options/g, "Renamed", []],
    ["export declare function show", "export {}; declare function show", ["show is gone"]],
    ["seed?: number; ", "", ["solve(options).seed is gone"]],
    ['"a" | "b"', '"a"', ['solve(options).goal lost "b"']],
    ["seed?:", "seed:", ["solve(options).seed is required"]],
    ["seed?:", "extra: 1; seed?:", ["solve(options).extra is required"]],
    [", options?: Options", "", ["solve(options) is gone"]],
    ["readonly number[]", "number[]", ["solve(rows) changed from readonly number[] to number[]"]],
    ["(steps: number)", "(steps?: number)", ["solve(options).stop(steps) may be missing"]],
    ["names:", "names?:", ["solve()[].names may be missing"]],
    ["answer: Answer): string", "answer: Answer): unknown", ["show() lost string"]],
    ["answer: Answer", "answer: Answer, extra: 1", ["show needs more arguments"]],
    ["spend(steps?: number): boolean", "", ["Budget().spend is gone", "Budget.spend is gone"]],
    [' | "fails"', "", ['Status lost "fails"']],
  ];

  const files = Object.fromEntries(
    [OLD, ...CHANGES.map(([from, to]) => OLD.replace(from, to))].map((text, k) => [`/${k}.ts`, text]),
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => files[file] ?? ts.sys.readFile(file);
  const program = ts.createProgram(Object.keys(files), options, host);

  test.each(CHANGES.map((change, k) => [...change, `/${k + 1}.ts`]))(
    "of %s with %j finds %j",
    (_from, _to, breaks, file) => {
      expect(files[file]).not.toBe(OLD);
      expect(breaksIn(program, [["old", "/0.ts", file]])).toEqual(breaks.map((text) => `old: ${text}`));
    },
  );
});
