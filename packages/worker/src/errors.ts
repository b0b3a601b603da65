export type ErrorData = { name: string; message: string; stack?: string };
export function errorToData(error: unknown): ErrorData {
  return error instanceof Error
    ? { ...error, name: error.name, message: error.message, stack: error.stack }
    : { name: "Error", message: String(error) };
}
export function errorFromData(data: ErrorData): Error {
  return Object.assign(new Error(data.message), data);
}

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
