import { createPool, type Pool } from "@evenhand/worker";
import type { tasks } from "./worker";

export type Workers = Pool<typeof tasks>;

/** Two, so that a file can be read or written while a division is sought. */
export function startWorkers(): Workers {
  return createPool<typeof tasks>({
    size: 2,
    worker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
  });
}

/** Gives a signal for each new piece of work, and ends the one before. */
export class Latest {
  private controller = new AbortController();

  next(): AbortSignal {
    this.end();
    this.controller = new AbortController();
    return this.controller.signal;
  }

  end(): void {
    this.controller.abort();
  }
}
