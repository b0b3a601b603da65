export { type FractionalMove, type FractionalVerdict, testFractionalPareto } from "./fractional.js";
export { testPareto } from "./pareto.js";
export { type Improvement, improve, tradeUp } from "./trade-up.js";
