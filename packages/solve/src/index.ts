export { outcome } from "./outcome.js";
export { audit, improve, type SolveOptions, shares, solve } from "./solve.js";
