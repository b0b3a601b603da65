import { type ReadOptions, type Table, toTable } from "@evenhand/core";
import type { ReadTableOptions, Source } from "@evenhand/io";
import type { Context, Functions } from "./protocol.js";

/** What `readTable` of `@evenhand/io` returns, with a plain table in place of the instance. */
export interface PlainTableFile {
  table: Table;
  /** What was skipped or assumed, each as a sentence. Show them. */
  notes: string[];
  /** The options that read the same file as the same table, for a result's `input`. */
  input: ReadOptions;
}

/** A library call on its way to a thread. `wasm` is what the caller's `locateWasm` returned. */
export interface LibraryCall {
  args: unknown[];
  options: object;
  wasm?: string;
}

/** Serves one export of a package, which is loaded on first use. */
function served<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, (...args: never[]) => unknown>>,
  name: Name,
): Functions[string] {
  return async ({ args, options, wasm }: LibraryCall, { onProgress }: Context) => {
    const call = (await load())[name] as (...args: unknown[]) => unknown;
    return call(...args, { ...options, onProgress, ...(wasm !== undefined && { locateWasm: () => wasm }) });
  };
}

const loadSolve = (): Promise<typeof import("@evenhand/solve")> => import("@evenhand/solve");
const loadRota = (): Promise<typeof import("@evenhand/rota")> => import("@evenhand/rota");

/** What every thread serves. The prefix leaves the plain names free for an app's own functions. */
export const CALLS: Functions = {
  "evenhand.solve": served(loadSolve, "solve"),
  "evenhand.audit": served(loadSolve, "audit"),
  "evenhand.improve": served(loadSolve, "improve"),
  "evenhand.shares": served(loadSolve, "shares"),
  "evenhand.rota": served(loadRota, "rota"),
  "evenhand.verifyRota": served(loadRota, "verifyRota"),
  async "evenhand.readTable"({ args, options }: LibraryCall): Promise<PlainTableFile> {
    const { readTable } = await import("@evenhand/io");
    const { instance, ...rest } = await readTable(args[0] as Source, options as ReadTableOptions);
    return { table: toTable(instance, { about: true }), ...rest };
  },
};
