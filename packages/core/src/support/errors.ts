import { type Argument, messageOf, type Phrase, type Place, say } from "./message.js";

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
export class EvenhandError extends Error implements Phrase {
  override name = "EvenhandError";
  readonly evenhand = true;
  /** Where the fault lies, as far as the message says. */
  readonly place: Place;
  /** The message as data, for a program that words it anew. */
  readonly template: readonly string[];
  readonly args: readonly Argument[];

  constructor(
    readonly code: ErrorCode,
    message: string | Phrase,
  ) {
    const phrase = messageOf(message);
    super(String(phrase));
    this.template = phrase.template;
    this.args = phrase.args;
    this.place = Object.assign({}, ...phrase.args.map(({ place }) => place).reverse());
  }
}

export class InputError extends EvenhandError {
  override name = "InputError";

  constructor(code: InputErrorCode, message: string | Phrase) {
    super(code, message);
  }
}

export class UnsupportedError extends EvenhandError {
  override name = "UnsupportedError";

  constructor(code: UnsupportedErrorCode, message: string | Phrase) {
    super(code, message);
  }
}

export class LimitError extends EvenhandError {
  override name = "LimitError";

  constructor(message: string | Phrase) {
    super("limit", message);
  }
}

/** The error of the class that has this code. */
export function errorOf(code: ErrorCode, message: string | Phrase): EvenhandError {
  if (code === "limit") return new LimitError(message);
  const isUnsupported = code === "not-defined" || code === "outside-class";
  return isUnsupported ? new UnsupportedError(code, message) : new InputError(code, message);
}

type Tag = (words: readonly string[], ...values: unknown[]) => EvenhandError;

const tag =
  (code: ErrorCode): Tag =>
  (words, ...values) =>
    errorOf(code, say(words, ...values));

/** For each code, the tag that makes its error of a message: ``throw refuse.limit`…` ``. */
export const refuse = {
  badTable: tag("bad-table"),
  badValue: tag("bad-value"),
  duplicateName: tag("duplicate-name"),
  mixedSigns: tag("mixed-signs"),
  ambiguous: tag("ambiguous"),
  badAllocation: tag("bad-allocation"),
  unknownName: tag("unknown-name"),
  badOption: tag("bad-option"),
  notDefined: tag("not-defined"),
  outsideClass: tag("outside-class"),
  limit: tag("limit"),
};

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
  const { message, code, evenhand } = data;
  return Object.assign(evenhand ? errorOf(code as ErrorCode, message) : new Error(message), data);
}
