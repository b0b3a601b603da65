import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  // Tests import siblings from source, so one package's tests run without a build.
  resolve: {
    alias: [
      { find: "@evenhand/oracle", replacement: `${root}tools/oracle/src/index.js` },
      { find: /^@evenhand\/(\w+)\/(\w+)$/, replacement: `${root}packages/$1/src/$2.ts` },
      { find: /^@evenhand\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    include: ["{packages,apps,tools,examples}/*/test/**/*.test.ts"],
    maxWorkers: Math.min(availableParallelism(), 8),
    // Only a guard against hangs: speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
