export type PoolErrorCode =
  /** `maxWaiting` calls are waiting already. */
  | "busy"
  /** The pool was closed before the call ended. */
  | "closed"
  /** The thread could not start, or died, as when it runs out of memory. */
  | "thread-failed";

/** A call that the pool could not run. Nothing is wrong with its input, so `isEvenhandError` is false of it. */
export class PoolError extends Error {
  override name = "PoolError";

  constructor(
    readonly code: PoolErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
