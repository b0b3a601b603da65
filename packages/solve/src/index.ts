export type {
  AgentResult,
  AllocationInput,
  Assignment,
  AssignmentInput,
  ErrorCode,
  Guarantee,
  Instance,
  Period,
  Progress,
  Result,
  Rule,
  RunOptions,
  SharesResult,
  Status,
  Table,
  TableInput,
  Verdict,
} from "@evenhand/core";
export { EvenhandError, isEvenhandError, outcome } from "@evenhand/core";
export { type AuditOptions, audit } from "./audit/audit.js";
export type { Circumstances } from "./circumstances.js";
export { type ImproveOptions, improve } from "./improve.js";
export type { SolveOptions } from "./run.js";
export { shares } from "./shares.js";
export { type DivideOptions, solve } from "./solve.js";
