import type { ErrorData, Progress } from "@evenhand/core";

/** What a served function gets beside its input. */
export interface Context {
  /** Reaches the caller's `onProgress`. Pass it on to `solve` and the like. */
  onProgress: (progress: Progress) => void;
}

/** Functions that a thread can serve. Their input and output must survive `structuredClone`. */
export type Functions = Record<string, (input: never, context: Context) => unknown>;

/** A thread has one request at a time, so a reply needs no number. */
export interface Request {
  name: string;
  input: unknown;
}

export type Reply = { evenhand: "progress"; progress: Progress } | Answer;

export type Answer = { evenhand: "value"; value: unknown } | { evenhand: "error"; error: ErrorData };
