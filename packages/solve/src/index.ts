export { type AuditOptions, audit } from "./audit.js";
export { improve } from "./improve.js";
export { outcome } from "./outcome.js";
export type { SolveOptions } from "./run.js";
export { shares } from "./shares.js";
export { type DivideOptions, solve } from "./solve.js";
