export type { Source } from "./bytes/blocks.js";
export { type AllocationFile, type ReadAllocationOptions, readAllocation } from "./read-allocation.js";
export { type HistoryFile, type ReadHistoryOptions, readHistory } from "./read-history.js";
export { type ReadTableOptions, readTable, type TableFile } from "./read-table.js";
