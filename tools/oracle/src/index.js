// The outside truth for tests: definitions and exhaustive search, sharing no code with the packages.

export { DOMINATED, NO_MMS_CHORES } from "./examples.js";
export { allocations, judge, maximinShares, ratesProve, values } from "./judge.js";
export { refusal } from "./refusal.js";
export { randomAllocation, randomTable, sequence } from "./tables.js";
