export { type MarketOptions, type MarketResult, marketAllocation } from "./allocate.js";
