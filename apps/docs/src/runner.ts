import type { jobs } from "./jobs";

type Jobs = typeof jobs;

export interface Request {
  job: keyof Jobs;
  args: unknown[];
}

export type Reply<Value = unknown> = { value: Value } | { error: string } | { cancelled: true };

/** Runs one job at a time in a worker. A new job ends the one under way. */
export class Runner {
  private worker: Worker | undefined;
  private settle: ((reply: Reply) => void) | undefined;

  run<Job extends keyof Jobs>(
    job: Job,
    ...args: Parameters<Jobs[Job]>
  ): Promise<Reply<Awaited<ReturnType<Jobs[Job]>>>> {
    this.cancel();
    this.worker ??= this.start();
    this.worker.postMessage({ job, args } satisfies Request);
    return new Promise((resolve) => {
      this.settle = resolve as (reply: Reply) => void;
    });
  }

  /** A busy worker hears no messages, so it is ended. An idle one is kept. */
  cancel(): void {
    if (this.settle) this.close();
  }

  close(reply: Reply = { cancelled: true }): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(reply);
  }

  private start(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.finish(data);
    worker.onerror = () => this.close({ error: "The solver could not run. Reload the page to try again." });
    return worker;
  }

  private finish(reply: Reply): void {
    this.settle?.(reply);
    this.settle = undefined;
  }
}
