export type { AllocationInput, Amount, Assignment, AssignmentInput, Move, Portion } from "./allocation.js";
export { type Classes, classify } from "./classes.js";
export {
  type ErrorCode,
  EvenhandError,
  InputError,
  type InputErrorCode,
  isEvenhandError,
  LimitError,
  UnsupportedError,
  type UnsupportedErrorCode,
} from "./errors.js";
export type * from "./evidence.js";
export { createInstance, toTable } from "./instance.js";
export { LIMITS } from "./limits.js";
export type * from "./result.js";
export type { Progress, RunOptions, StoppedBy } from "./run.js";
export type * from "./table.js";
