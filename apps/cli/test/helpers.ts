import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const ROOT = mkdtempSync(join(tmpdir(), "evenhand-"));
afterAll(() => rmSync(ROOT, { recursive: true }));

export const CHORES = "chore,Ann,Bo\ndishes,easy,hard\nbins,hard,easy\n";

/** A new folder with these files, and a way to run the built command in it. */
export function folder(files = {}) {
  const cwd = mkdtempSync(join(ROOT, "case-"));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
  const start = (args, stdin = "pipe") =>
    spawn(process.execPath, [MAIN, ...args], { cwd, stdio: [stdin, "pipe", "pipe"] });
  return {
    path,
    start,
    /** Under util-linux's `script`, which gives it a terminal. */
    startInTerminal: (line) =>
      spawn(
        "script",
        ["-qec", `stty cols 100 rows 40; "${process.execPath}" "${MAIN}" ${line}`, "/dev/null"],
        {
          cwd,
          env: { ...process.env, CI: "", TERM: "xterm" },
        },
      ),
    read: (name) => readFileSync(path(name), "utf8"),
    /** `line` is split at spaces. */
    run(line, input) {
      const child = start(line.split(" ").filter(Boolean));
      child.stdin.end(input);
      return finished(child);
    },
  };
}

export function finished(child) {
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  return new Promise((resolve) => child.on("close", (code) => resolve({ code, ...output })));
}
