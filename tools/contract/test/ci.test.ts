import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { root } from "./workspace.js";

function run(script) {
  const options = { cwd: root, encoding: "utf8", timeout: 60_000 };
  const { status, stdout } = spawnSync(
    "bash",
    ["-euo", "pipefail", "-c", `source .ci/parts.sh\n${script}`],
    options,
  );
  return { status, stdout: stdout.replace(/\d+ s/g, "N s") };
}

describe.skipIf(process.platform === "win32")("the parts of CI", () => {
  test("run side by side, and each log comes in one piece", () => {
    const { status, stdout } = run(`mkfifo "$logs/pipe"
      a() { echo a1; echo b2 >"$logs/pipe"; echo a2; }
      b() { echo b1; cat "$logs/pipe" >&2; }
      start a a; start b b; finish`);
    expect(status).toBe(0);
    expect(stdout).toContain("==== a: ok (N s) ====\na1\na2\n\n==== b: ok (N s) ====\nb1\nb2\n");
  });

  test.each([
    ["the first part", "start bad false; start good true"],
    ["the last part", "start good true; start bad false"],
    ["a line within a part", "bad() { false; true; }; start bad bad; start good true"],
    ["a part that is killed", "bad() { sh -c 'kill -9 $PPID'; }; start bad bad; start good true"],
    ["a part that was awaited", "start bad false; await bad || true; start good true"],
  ])("fail as a whole with %s, and the others still finish", (_, script) => {
    const { status, stdout } = run(`${script}; finish`);
    expect(status).toBe(1);
    expect(stdout).toContain("==== good: ok");
    expect(stdout).toMatch(/FAILED after N s: bad\n$/);
  });
});
