// Builds `../app` with each bundler, by the manual's own lines, and runs what comes out.
import assert from "node:assert/strict";
import { cpSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, createServer, preview } from "vite";
import { inBrowser } from "./browser.js";
import { blocksOf, blockWith, type } from "./manual.js";
import { root, run, scratch, step } from "./shell.js";

const EXPECTED = {
  cancelled: "AbortError",
  agents: ["Ann", "Bo"],
  refused: "bad-value",
  outcomes: ["holds", "holds"],
  notes: [],
  solverStarted: true,
  workbook: "PK",
};

const LOOPBACK = { host: "127.0.0.1", port: 0 };

/** `app` is a project in which every package is installed. */
export async function checkBundlers(app) {
  cpSync(join(root, "tools/release/app"), app, { recursive: true });
  const check = (printed) => assert.deepEqual(JSON.parse(printed), EXPECTED);

  /** Moves a bundle to where no `node_modules` can make up for what it lacks. */
  const ship = (name) => {
    renameSync(join(app, "dist"), join(scratch, name));
    return join(scratch, name);
  };
  const visit = async (server) => {
    try {
      check(await inBrowser(server.resolvedUrls.local[0]));
    } finally {
      await server.close();
    }
  };
  const visitBuilt = async (outDir) =>
    visit(await preview({ root: app, configFile: false, build: { outDir }, preview: LOOPBACK }));

  await step("the manual's TypeScript compiles", () => {
    const folder = join(app, "typed");
    const blocks = blocksOf("apps").filter(
      ({ language, file }) => language === "ts" && file !== "vite.config.ts",
    );
    cpSync(join(app, "package.json"), join(folder, "package.json"));
    for (const [k, { file = `${k}.ts`, text }] of blocks.entries()) writeFileSync(join(folder, file), text);
    const files = readdirSync(folder).filter((file) => file.endsWith(".ts"));
    run(folder, "tsc", ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", ...files]);
  });

  for (const [format, extension] of [
    ["esm", "mjs"],
    ["cjs", "cjs"],
  ]) {
    await step(`an esbuild bundle for Node works as ${format}`, () => {
      type(
        app,
        blockWith("apps", "--platform=node")
          .replace("--format=esm", `--format=${format}`)
          .replace("=.mjs", `=.${extension}`),
      );
      check(run(ship(format), "node", [`server.${extension}`]));
    });
  }

  await step("an esbuild bundle works in a browser", () => {
    type(app, blockWith("apps", "esbuild page.js"));
    cpSync(join(app, "index.html"), join(app, "dist", "index.html"));
    return visitBuilt(ship("browser"));
  });

  writeFileSync(join(app, "vite.config.ts"), blockWith("apps", "// vite.config.ts"));
  await step("Vite's dev server works", async () =>
    visit(await (await createServer({ root: app, logLevel: "error", server: LOOPBACK })).listen()),
  );
  await step("Vite's build works", async () => {
    await build({ root: app, logLevel: "error" });
    await visitBuilt(ship("vite"));
  });
}
