import { errorFromData, InputError, type Progress } from "@evenhand/core";
import { PoolError } from "./errors.js";
import { connect, type Link, type WorkerSource } from "./link.js";
import type { Reply, Request } from "./protocol.js";

/** What stays on the caller's side of a call. */
export interface CallOptions {
  /** Ends the call at once, whether it waits or runs. The call rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called when the phase changes, and otherwise at most 20 times a second. */
  onProgress?: (progress: Progress) => void;
}

interface Call extends CallOptions {
  request: Request;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

interface Thread {
  link: Link;
  call?: Call;
}

/** Runs calls in order of arrival on at most `size` threads, which start when needed and are kept. */
export class Threads {
  readonly waiting: Call[] = [];
  private readonly alive = new Set<Thread>();
  /** A thread that is being ended may still be computing, so it keeps its place. */
  private readonly ending = new Set<Promise<void>>();
  private closed = false;

  constructor(
    private readonly source: WorkerSource | undefined,
    private readonly size: number,
    private readonly maxWaiting: number,
  ) {}

  get running(): number {
    return [...this.alive].filter(({ call }) => call).length;
  }

  async run(request: Request, { signal, onProgress }: CallOptions): Promise<unknown> {
    signal?.throwIfAborted();
    if (this.closed) throw new PoolError("closed", "The pool is closed. Create another.");
    if (this.running + this.waiting.length >= this.size + this.maxWaiting)
      throw new PoolError("busy", "Too many calls are waiting. Try again later.");
    let abort = (): void => {};
    return new Promise((resolve, reject) => {
      const call: Call = { request, onProgress, resolve, reject };
      abort = () => this.drop(call, signal?.reason);
      signal?.addEventListener("abort", abort);
      this.waiting.push(call);
      this.dispatch();
      // The caller may change her table while the call waits.
      if (this.waiting.at(-1) === call) this.sending(call, () => (call.request = structuredClone(request)));
    }).finally(() => signal?.removeEventListener("abort", abort));
  }

  async close(): Promise<void> {
    this.closed = true;
    const error = new PoolError("closed", "The pool was closed before the call ended.");
    for (const call of this.waiting.splice(0)) call.reject(error);
    for (const thread of this.alive) this.end(thread, error);
    await Promise.all(this.ending);
  }

  private dispatch(): void {
    while (this.waiting.length > 0 && this.running + this.ending.size < this.size) {
      const call = this.waiting.shift() as Call;
      this.sending(call, () => {
        const thread = [...this.alive].find((each) => !each.call) ?? this.start();
        thread.link.send(call.request);
        thread.call = call;
      });
    }
  }

  private sending(call: Call, action: () => void): void {
    try {
      action();
    } catch (error) {
      const { name, message } = error as Error;
      const advice = `The input of ${call.request.name} cannot be sent to a thread: ${message} Give plain data, bytes or a Blob.`;
      this.drop(call, name === "DataCloneError" ? new InputError("bad-option", advice) : error);
    }
  }

  private start(): Thread {
    const thread: Thread = {
      link: connect(
        this.source,
        (reply) => this.receive(thread, reply),
        (error) => this.end(thread, error),
      ),
    };
    thread.link.rest();
    this.alive.add(thread);
    return thread;
  }

  private receive(thread: Thread, reply: Reply): void {
    const { call } = thread;
    // An app's script may post messages of its own.
    if (!call || !reply?.evenhand) return;
    if (reply.evenhand === "progress") {
      try {
        call.onProgress?.(reply.progress);
      } catch (error) {
        this.end(thread, error);
      }
      return;
    }
    thread.call = undefined;
    thread.link.rest();
    if (reply.evenhand === "value") call.resolve(reply.value);
    else call.reject(errorFromData(reply.error));
    this.dispatch();
  }

  /** A busy thread hears no messages, so the only way to stop its call is to end it. */
  private drop(call: Call, error: unknown): void {
    const place = this.waiting.indexOf(call);
    if (place >= 0) this.waiting.splice(place, 1);
    for (const thread of this.alive) if (thread.call === call) this.end(thread, error);
    call.reject(error);
  }

  private end(thread: Thread, error: unknown): void {
    if (!this.alive.delete(thread)) return;
    thread.call?.reject(error);
    thread.call = undefined;
    const ended: Promise<void> = thread.link.end().finally(() => {
      this.ending.delete(ended);
      this.dispatch();
    });
    this.ending.add(ended);
  }
}
