export { SEARCH_LIMITS } from "@evenhand/core/internal";
export { type Cheapest, cheapestBySearch } from "./cheapest.js";
export type { Remarks, SearchOptions } from "./effort.js";
export { type Fairest, fairestAllocation, type Level, maximinAllocation } from "./fairest.js";
export type { Found } from "./goals/highest.js";
export { type Improved, optimalImprovement } from "./pareto.js";
export { doubleRoundRobin } from "./round-robin.js";
export { type FoundUnderRules, type RulesOptions, searchUnderRules } from "./under-rules.js";
export { type Withdrawals, withdrawalsBySearch } from "./withdrawals.js";
