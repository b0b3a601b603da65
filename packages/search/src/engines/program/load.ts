import type { Highs, InitOptions } from "highs";

let loading: Promise<Highs | undefined> | undefined;

/**
 * Loads HiGHS once: from where `locateWasm` says, else from the copy that the build packs, else from beside its
 * script. `undefined` when none of these works. A later call then tries again.
 */
export async function loadSolver(locateWasm: (() => string) | undefined): Promise<Highs | undefined> {
  loading ??= firstThatLoads([
    ...(locateWasm ? [async () => ({ locateFile: () => locateWasm() })] : []),
    async () => (await import("./packed.js")).packedOptions(),
  ]);
  const highs = await loading;
  if (!highs) loading = undefined;
  return highs;
}

async function firstThatLoads(sources: readonly (() => Promise<InitOptions>)[]): Promise<Highs | undefined> {
  for (const source of sources) {
    try {
      const { default: start } = await import("highs");
      return await start(await source());
    } catch {
      // The caller goes on without the solver, and says so.
    }
  }
  return undefined;
}
