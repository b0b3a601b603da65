// All that this package asks of Node. Nothing is imported, so a bundler for browsers has nothing to resolve.
import type { MessagePort, Worker } from "node:worker_threads";

export const isNode = (): boolean => typeof globalThis.process?.getBuiltinModule === "function";

/** The port to the thread that started this one. */
export function nodeParent(): MessagePort | null {
  return isNode() ? process.getBuiltinModule("node:worker_threads").parentPort : null;
}

export function nodeCores(): number {
  return process.getBuiltinModule("node:os").availableParallelism();
}

/** Starts a thread on an app's own script, or on the one that lies beside this file and has its extension. */
export function startNodeThread(script?: URL): Worker {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  // A thread inherits Node's flags, and under `--input-type` only text can be its entry.
  const source = script
    ? `import(${JSON.stringify(script.href)})`
    : `import(${JSON.stringify(ownScript())}).then((thread) => (thread.serve ?? thread.default.serve)())`;
  return new Worker(`${source}.catch((error) => setTimeout(() => { throw error; }))`, { eval: true });
}

function ownScript(): string {
  // CommonJS has no `import.meta`.
  const here = import.meta.url ?? process.getBuiltinModule("node:url").pathToFileURL(__filename).href;
  return here.replace(/[^/]*?(\.[cm]?js)?(\?.*)?$/, (_, extension = ".js") => `evenhand-thread${extension}`);
}
