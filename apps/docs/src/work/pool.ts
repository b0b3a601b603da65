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
