// The outside truth for tests: definitions and exhaustive search, sharing no code with the packages.
export { allocations, judge, maximinShares, ratesProve, values } from "./judge.js";
export { randomAllocation, randomTable, sequence } from "./tables.js";
