import { existsSync } from "node:fs";
import type { Options } from "tsup";

/** Builds the library in the working directory as ESM, CJS and types. */
export const library: Options = {
  entry: ["src/index.ts", "src/internal.ts"].filter((file) => existsSync(file)),
  format: ["esm", "cjs"],
  platform: "neutral",
  // Without `paths`, a sibling's types are imported from its package instead of being copied in.
  // `pnpm typecheck` checks the source, so the build does not do it again.
  dts: { compilerOptions: { paths: {}, noCheck: true } },
  clean: true,
};

export default library;
