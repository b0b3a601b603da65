import { RunOptions, Assignment, StoppedBy, TableInput, AllocationInput, Share } from "../core/index.js";
interface SearchOptions extends RunOptions {
    locateWasm?: () => string;
    solver?: boolean;
}
interface Found {
    assignments?: Assignment[];
    stoppedBy?: StoppedBy;
}
type Level = "ef" | "mms" | "ef1";
interface Fairest extends Found {
    level?: Level;
    higher?: "ruled-out" | "not-found";
}
declare function fairestAllocation(table: TableInput, start: AllocationInput, options?: SearchOptions & {
    shares?: readonly Share[];
    top?: "ef1";
}): Promise<Fairest>;
declare function maximinAllocation(table: TableInput, start: AllocationInput, options: SearchOptions & {
    shares: readonly Share[];
}): Promise<Found>;
interface Improved {
    assignments?: Assignment[];
    stoppedBy?: StoppedBy;
}
declare function optimalImprovement(table: TableInput, start: AllocationInput, options?: SearchOptions): Promise<Improved>;
export { type Fairest, type Found, type Improved, type Level, type SearchOptions, fairestAllocation, maximinAllocation, optimalImprovement };
