/** What the Evenhand packages share. It only grows within a major version, and is not meant for applications. */

export { enviesAtAll, envyBetween, type PairVerdict, pinned } from "./allocations/envy.js";
export { faultsOf } from "./allocations/faults.js";
export {
  assignmentsOf,
  bundleAmount,
  type Holdings,
  HoldingsBuilder,
  holdingsOf,
  indexOfNames,
} from "./allocations/holdings.js";
export { movesBetween } from "./allocations/moves.js";
export { type PastCosts, pastBetween } from "./allocations/past-costs.js";
export { mayTakeAnother, Tally } from "./allocations/tally.js";
export { bestHandovers, type Handover } from "./duality/handovers.js";
export { exactRates, namedRates, type RatesOutcome } from "./duality/rates.js";
export {
  amend,
  lessWithdrawn,
  listedAssignments,
  withOnlyRules,
  withoutAgents,
} from "./model/amend.js";
export { assembleInstance, type PackedTable } from "./model/assemble.js";
export { checkRota } from "./model/check-rota.js";
export { matchHistory, tableOfResult, withPins } from "./model/circumstances.js";
export {
  agentTypes,
  bivaluedRatio,
  firstNonMultiple,
  firstNonMultiple as unfactoredCode,
  firstOutweighed,
  firstOutweighed as unlexicographicCode,
  isTwoValued,
  requireShares,
  SHARES_COVER,
  sharesAreDefined,
} from "./model/classes.js";
export { dateOf, dayOf, presence, weekdayOf } from "./model/dates.js";
export {
  type Coverage,
  covers,
  type Feature,
  RELEASED,
  requireCovered,
  resultFormat,
  uncovered,
  wordsFor,
} from "./model/features.js";
export { checkFields, fieldNotes, optionNotes } from "./model/fields.js";
export { termsIn } from "./model/forms.js";
export { historyFor, pastOfRota, speller } from "./model/history.js";
export {
  anyLayout,
  layoutFor,
  layoutOf,
  notesOn,
  rulesOf,
  termsOf,
  withFeature,
  writtenLayoutFor,
  writtenLayoutOf,
} from "./model/instance.js";
export { type Layout, unassignable } from "./model/layout.js";
export { AUDIT, outcome } from "./model/outcome.js";
export type { Past } from "./model/past.js";
export { momentText, type Span } from "./model/times.js";
export { type CostRow, costRows } from "./rows/costs.js";
export { type PackedRow, ValuePool } from "./rows/pool.js";
export {
  allocateCodes,
  amountOf,
  CANNOT,
  type Codes,
  inTableUnits,
  LEAST,
  type Row,
  wholeTotal,
  wholeValue,
  wholeValue as wholeLevel,
  wholeValues,
  wholeValues as wholeLevels,
  ZERO,
} from "./rows/row.js";
export { exactOf, isCrewRange } from "./rules/bounds.js";
export { type Nesting, nest } from "./rules/nesting.js";
export { type Bound, isCounted } from "./rules/rule.js";
export { errorOf, refuse } from "./support/errors.js";
export { type Fraction, fraction, gcd, inCommonUnit, parseExact, requireExact } from "./support/exact.js";
export { checkSize } from "./support/limits.js";
export * from "./support/message.js";
export { permutation, type Random, seededRandom } from "./support/random.js";
export { firstRepeat } from "./support/repeats.js";
export { Budget, breathe, mustStop, RUN_OPTIONS } from "./support/run.js";
export { capitalised, counted, grouped, numbered, printable, quote, quoteSome } from "./support/text.js";
