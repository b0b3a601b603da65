import { tradeUp } from "./trade-up.js";

/** @deprecated Use {@link tradeUp}. `improve` of `@evenhand/solve` is another function, which also searches. */
export const improve = tradeUp;
