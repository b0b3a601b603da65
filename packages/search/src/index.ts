export type { SearchOptions } from "./effort.js";
export { type Fairest, fairestAllocation, type Level, maximinAllocation } from "./fairest.js";
export type { Found } from "./goals/highest.js";
export { type Improved, optimalImprovement } from "./pareto.js";
