// Installs and builds with nothing but Node and npm, and skips what is up to date.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const bundle = join(root, "dist", "evenhand.js");

/** The settings of the npm that called us which would change what pnpm installs, or silence it. */
const INHERITED =
  /^npm_config_(global|prefix|local_prefix|location|loglevel|omit|production|install_links|dry_run)$/i;

/**
 * Runs the pinned pnpm, and exits if it fails. It goes through npx, because turbo cannot find corepack's pnpm.
 * A quiet run shows its log only on failure.
 */
export function pnpm(args, { quiet = false } = {}) {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const { status, error, stdout, stderr } = spawnSync(
    "npx",
    ["--yes", "--prefer-offline", packageManager, ...args],
    {
      cwd: root,
      env: { ...env, TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
      stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
      encoding: "utf8",
      maxBuffer: 1 << 28,
      shell: process.platform === "win32",
    },
  );
  if (status === 0) return;
  process.stderr.write(
    `${stdout ?? ""}${stderr ?? ""}${error?.message ?? ""}\nFailed: pnpm ${args.join(" ")}\n`,
  );
  // The command's own exit codes end at 3.
  process.exit(70);
}

export function install(...filters) {
  // Set by a caller that has installed everything, and runs several tasks at once.
  if (process.env.EVENHAND_INSTALLED) return;
  const only = filters.flatMap((filter) => ["--filter", filter]);
  pnpm(["install", "--frozen-lockfile", "--prod=false", "--config.confirm-modules-purge=false", ...only], {
    quiet: true,
  });
}

/** Makes the all-in-one bundle of the command, unless its sources are as they were last time. */
export function ensureBundle() {
  const stamp = join(root, "node_modules", ".cache", "evenhand-bundle");
  const current = fingerprint();
  if (existsSync(bundle) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;
  if (process.stderr.isTTY) process.stderr.write("Setting up Evenhand. Later runs skip this.\n");
  install("evenhand", "@evenhand/cli...");
  pnpm(["run", "bundle"], { quiet: true });
  mkdirSync(join(stamp, ".."), { recursive: true });
  writeFileSync(stamp, current);
}

function fingerprint() {
  const packages = [...readdirSync(join(root, "packages")).map((name) => join("packages", name)), "apps/cli"];
  const files = packages
    .filter((folder) => existsSync(join(root, folder, "src")))
    .flatMap((folder) => [
      join(folder, "package.json"),
      ...readdirSync(join(root, folder, "src"), { recursive: true }).map((file) => join(folder, "src", file)),
    ]);
  const hash = createHash("sha256");
  for (const file of ["pnpm-lock.yaml", "tsconfig.base.json", "scripts/bundle.config.ts", ...files]) {
    const { size, mtimeMs } = statSync(join(root, file));
    hash.update(`${file} ${size} ${mtimeMs}\n`);
  }
  return hash.digest("hex");
}
