export type InputErrorCode =
  /** The table or file has the wrong shape: empty, ragged, or a field of the wrong type. */
  | "bad-table"
  /** A cell, weight, quantity or crew is not a value that it may be. */
  | "bad-value"
  | "duplicate-name"
  | "mixed-signs"
  /** The file can be read in more than one way; an option settles it. */
  | "ambiguous"
  | "bad-allocation"
  /** An allocation names an agent or item that the table does not have. */
  | "unknown-name"
  | "bad-option";

export type UnsupportedErrorCode =
  /** What was asked for has no meaning for this table. */
  | "not-defined"
  /** The method covers only some classes of table, and this one is in none of them. */
  | "outside-class";

export type ErrorCode = InputErrorCode | UnsupportedErrorCode | "limit";

/** A refusal. Its message says where, what, and how to mend it. Tell errors by `code`, not `instanceof`. */
export class EvenhandError extends Error {
  override name = "EvenhandError";
  readonly evenhand = true;

  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

export class InputError extends EvenhandError {
  override name = "InputError";

  constructor(code: InputErrorCode, message: string) {
    super(code, message);
  }
}

export class UnsupportedError extends EvenhandError {
  override name = "UnsupportedError";

  constructor(code: UnsupportedErrorCode, message: string) {
    super(code, message);
  }
}

export class LimitError extends EvenhandError {
  override name = "LimitError";

  constructor(message: string) {
    super("limit", message);
  }
}

/** Recognises an error from any copy of this package. */
export function isEvenhandError(error: unknown): error is EvenhandError {
  return error instanceof Error && "evenhand" in error && "code" in error;
}

/** An error as plain data, which keeps its `code` on the way to another thread. */
export interface ErrorData {
  name: string;
  message: string;
  /** Present for an {@link EvenhandError}. */
  evenhand?: true;
  code?: string;
  [detail: string]: unknown;
}

export function errorToData(error: unknown): ErrorData {
  if (!(error instanceof Error)) return { name: "Error", message: String(error) };
  return { ...error, name: error.name, message: error.message, stack: error.stack };
}

export function errorFromData(data: ErrorData): Error {
  const { name, message, code, evenhand } = data;
  const error = !evenhand
    ? new Error(message)
    : name === "InputError"
      ? new InputError(code as InputErrorCode, message)
      : name === "UnsupportedError"
        ? new UnsupportedError(code as UnsupportedErrorCode, message)
        : name === "LimitError"
          ? new LimitError(message)
          : new EvenhandError(code as ErrorCode, message);
  return Object.assign(error, data);
}
