/** What the Evenhand packages share. It only grows within a major version, and is not meant for applications. */

export { assembleInstance, type PackedTable } from "./assemble.js";
export {
  agentTypes,
  bivaluedRatio,
  isTwoValued,
  requireShares,
  sharesAreDefined,
  unfactoredCode,
  unlexicographicCode,
} from "./classes.js";
export { type Fraction, fraction, gcd, parseExact, requireExact } from "./exact.js";
export { checkFields } from "./fields.js";
export { bestHandovers, type Handover } from "./handovers.js";
export {
  assignmentsOf,
  bundleAmount,
  type Holdings,
  HoldingsBuilder,
  holdingsOf,
  indexOfNames,
} from "./holdings.js";
export { layoutOf, writtenLayoutOf } from "./instance.js";
export { type Layout, unassignable } from "./layout.js";
export { checkSize } from "./limits.js";
export { type PackedRow, ValuePool } from "./pool.js";
export { permutation, type Random, seededRandom } from "./random.js";
export { exactRates, namedRates, type RatesOutcome } from "./rates.js";
export {
  allocateCodes,
  amountOf,
  CANNOT,
  type Codes,
  inTableUnits,
  LEAST,
  type Row,
  wholeLevel,
  wholeLevels,
  wholeTotal,
  ZERO,
} from "./row.js";
export { Budget } from "./run.js";
export { capitalised, counted, grouped, numbered, printable, quote } from "./text.js";
