export { type FractionalMove, type FractionalVerdict, testFractionalPareto } from "./fractional.js";
export { type Improvement, improve } from "./improve.js";
export { testPareto } from "./pareto.js";
