import { errorToData } from "@evenhand/core";
import { quoted, refuse } from "@evenhand/core/internal";
import { CALLS } from "./calls.js";
import { nodeParent } from "./node.js";
import type { Context, Functions, Reply, Request } from "./protocol.js";

export type { Context, Functions } from "./protocol.js";

/** In milliseconds. */
const PROGRESS_EVERY = 50;

interface Port {
  postMessage(reply: Reply): void;
  addEventListener(event: "message", listener: (event: { data: Request }) => void): void;
}

/**
 * Answers a pool's calls: Evenhand's own, and any `functions` of the app. Call it once in a thread's script, before
 * any top-level `await`, since a browser drops the messages that come sooner.
 *
 * @example
 * serve({ page: async (table, { onProgress }) => toHtml(table, await solve(table, { onProgress })) });
 */
export function serve(functions: Functions = {}): void {
  const port = (nodeParent() ?? ("WorkerGlobalScope" in globalThis ? globalThis : undefined)) as
    | Port
    | undefined;
  if (!port)
    throw refuse.badOption`serve() was called on the main thread. Give its script to createPool as "worker".`;
  const served = new Map(Object.entries({ ...functions, ...CALLS }));
  port.addEventListener("message", async ({ data: { name, input } }) => {
    const context = contextOn(port);
    try {
      const call = served.get(name);
      if (!call) throw refuse.badOption`The thread has no function ${quoted(name)}. Pass it to serve().`;
      port.postMessage({ evenhand: "value", value: await call.call(functions, input as never, context) });
    } catch (error) {
      port.postMessage({ evenhand: "error", error: errorToData(error) });
    }
  });
}

function contextOn(port: Port): Context {
  let phase: string | undefined;
  let next = 0;
  return {
    onProgress(progress) {
      const now = Date.now();
      if (progress.phase === phase && now < next) return;
      phase = progress.phase;
      next = now + PROGRESS_EVERY;
      port.postMessage({ evenhand: "progress", progress });
    },
  };
}
