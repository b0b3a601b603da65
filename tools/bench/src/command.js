// The command as `npm start` runs it, and the size of what a developer ships.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import Papa from "papaparse";
import { ANY_COSTS, BIVALUED } from "./families.js";
import { bundle, node, writeCsv } from "./launch.js";
import { duration, time } from "./measure.js";

const here = fileURLToPath(new URL(".", import.meta.url));

/** The slowest of the bivalued families. */
const UNEVEN = { "a tenth find far more easy": BIVALUED["a tenth find far more easy"] };

const REPORT =
  'data:text/javascript,process.on("exit",()=>console.error(performance.now(),process.resourceUsage().maxRSS))';
/** On Linux a process inherits its parent's peak memory, so a small one has to stand between. */
const LAUNCH =
  'process.exit(require("child_process").spawnSync(process.execPath,process.argv.slice(1),{stdio:"inherit"}).status??1)';

export async function command(board, { seed }) {
  const job = {
    name: "The command, CSV to JSON, bivalued",
    size: "1,000 × 20,000",
    unit: "× papaparse",
    target: 3,
  };
  for (const [family, make] of Object.entries(UNEVEN)) {
    const path = writeCsv(make(1000, 20_000, seed));
    const text = readFileSync(path, "utf8");
    const parse = await time(() => Papa.parse(text).data.length);
    const { ms } = await time(() => node(bundle, "solve", path, "--json"));
    board.record(job, family, ms / parse.ms, duration(ms));
  }

  const start = { name: "The command, `--guarantee ef1`", size: "4 × 12", unit: "× `node -e 0`", target: 3 };
  for (const [family, make] of Object.entries({ "half easy": BIVALUED["half easy"], ...ANY_COSTS })) {
    const path = writeCsv(make(4, 12, seed));
    const bare = await time(() => node("-e", "0"), 5);
    const { ms } = await time(() => node(bundle, "solve", path, "--guarantee", "ef1"), 5);
    board.record(start, family, ms / bare.ms, duration(ms));
  }
}

export function memory(board, { seed }) {
  const peak = {
    name: "The command's peak memory, bivalued",
    size: "1,000 × 100,000",
    unit: "MB",
    target: 600,
  };
  const growth = (what) => ({
    name: `Its ${what} at ten times the items`,
    size: "10,000 to 100,000",
    unit: "×",
  });
  const [slower, larger] = [growth("time"), growth("memory")];
  for (const [family, make] of Object.entries(UNEVEN)) {
    const runs = [];
    for (const items of [10_000, 100_000]) {
      const path = writeCsv(make(1000, items, seed));
      const report = node("-e", LAUNCH, "--", "--import", REPORT, bundle, "solve", path, "--json");
      const [ms, kibibytes] = report.split(" ").map(Number);
      runs.push({ ms, megabytes: (kibibytes * 1024) / 1e6 });
    }
    const [small, large] = runs;
    board.record(peak, family, large.megabytes);
    board.record(slower, family, large.ms / small.ms, duration(large.ms));
    board.record(larger, family, large.megabytes / small.megabytes);
  }
}

export function size(board) {
  const stdin = { contents: 'export * from "@evenhand/market";', resolveDir: here };
  const kilobytes = (external) => {
    const { outputFiles } = buildSync({
      stdin,
      external,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
    });
    return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  };
  const job = {
    name: "`@evenhand/market` with `core` and fraction.js",
    size: "minified, gzipped",
    unit: "kB",
    target: 15,
  };
  board.record(job, "", kilobytes([]), `${kilobytes(["fraction.js"]).toFixed(1)} kB without fraction.js`);
}
