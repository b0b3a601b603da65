import { refuse } from "@evenhand/core/internal";
import { PoolError } from "./errors.js";
import { isNode, startNodeThread } from "./node.js";
import type { Reply, Request } from "./protocol.js";

/** A browser's `Worker`, or one of `node:worker_threads`. */
export interface WorkerLike {
  postMessage(message: unknown): void;
  terminate(): unknown;
}

interface NodeWorker extends WorkerLike {
  on(event: string, listener: (value: never) => void): void;
  ref(): void;
  unref(): void;
}

interface WebWorker extends WorkerLike {
  addEventListener(event: string, listener: (event: { data: Reply; message?: string }) => void): void;
}

export type WorkerSource = URL | (() => WorkerLike);

/** One thread, the same on both platforms. */
export interface Link {
  send(request: Request): void;
  /** A thread at rest does not keep Node running. */
  rest(): void;
  end(): Promise<void>;
}

/** Refuses a source that cannot give a thread on this platform. */
export function checkSource(source: WorkerSource | undefined): void {
  if (typeof source === "function" || (isNode() && (source === undefined || source instanceof URL))) return;
  throw refuse.badOption`Give "worker" as () => new Worker(new URL("./thread.js", import.meta.url), { type: "module" }), where thread.js calls serve() from @evenhand/worker/thread. In Node, the URL alone will do.`;
}

export function connect(
  source: WorkerSource | undefined,
  onReply: (reply: Reply) => void,
  onFailure: (error: PoolError) => void,
): Link {
  const worker = (typeof source === "function" ? source() : startNodeThread(source)) as
    | NodeWorker
    | WebWorker;
  const node = "on" in worker ? worker : undefined;
  const fail = (why: string, cause?: unknown): void =>
    onFailure(new PoolError("thread-failed", `Evenhand's thread failed: ${why}`, { cause }));
  if ("on" in worker) {
    worker.on("message", onReply);
    worker.on("messageerror", (error: Error) => fail(error.message, error));
    worker.on("error", (error: unknown) => fail(explain(error), error));
    worker.on("exit", (code: number) => fail(`it exited with code ${code}. Its script must call serve().`));
  } else {
    worker.addEventListener("message", ({ data }) => onReply(data));
    worker.addEventListener("messageerror", () => fail("its reply could not be read."));
    worker.addEventListener("error", (event) =>
      fail(event.message || "its script could not be loaded.", event),
    );
  }
  return {
    send(request) {
      worker.postMessage(request);
      node?.ref();
    },
    rest: () => node?.unref(),
    async end() {
      await worker.terminate();
    },
  };
}

function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, url } = error as { code?: string; url?: string };
  return code === "ERR_MODULE_NOT_FOUND" && url?.includes("evenhand-thread")
    ? "its script is not beside the bundle. Add the entry point evenhand-thread=@evenhand/worker/thread."
    : error.message;
}
