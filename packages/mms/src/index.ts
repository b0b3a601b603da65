export { type MmsAllocation, mmsAllocation } from "./allocation/mms-allocation.js";
export { type MaximinShares, maximinShares, type SharesOptions } from "./shares/maximin-shares.js";
