import { StoppedBy, RunOptions, Assignment, RatesCertificate, Impossibility, TableInput, AllocationInput, Share } from "../core/index.js";
interface SearchOptions extends RunOptions {
    locateWasm?: () => string;
    solver?: boolean;
}
interface Remarks {
    stoppedBy?: StoppedBy;
    notes?: string[];
}
interface Cheapest extends Remarks {
    assignments: Assignment[];
    basis: "certificate" | "search" | "undecided";
    certificate?: RatesCertificate;
    impossible?: Impossibility;
}
declare function cheapestBySearch(table: TableInput, options?: SearchOptions): Promise<Cheapest>;
interface Found extends Remarks {
    assignments?: Assignment[];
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
declare const SEARCH_LIMITS: Readonly<{
    cells: 2000;
    cellsUnderRules: 250000;
    agentsUnderRules: 1000;
}>;
interface Improved extends Remarks {
    assignments?: Assignment[];
    certificate?: RatesCertificate;
}
declare function optimalImprovement(table: TableInput, start: AllocationInput, options?: SearchOptions): Promise<Improved>;
declare function doubleRoundRobin(table: TableInput): {
    assignments: Assignment[];
    notes?: string[];
};
interface RulesOptions extends SearchOptions {
    guarantee?: "ef1" | "best";
    start?: AllocationInput;
}
interface FoundUnderRules extends Remarks {
    assignments: Assignment[];
    method: "search" | "double-round-robin";
    po: "certificate" | "search" | "undecided";
    certificate?: RatesCertificate;
    envy: "plain" | "excused" | "remains";
    level?: "ef" | "efx" | "ef1";
    higher?: "ruled-out" | "not-found";
    impossible?: Impossibility;
}
declare function searchUnderRules(table: TableInput, options?: RulesOptions): Promise<FoundUnderRules>;
interface Withdrawals extends Remarks {
    withdrawn: Assignment[];
}
declare function withdrawalsBySearch(table: TableInput, options?: SearchOptions): Promise<Withdrawals>;
export { type Cheapest, type Fairest, type Found, type FoundUnderRules, type Improved, type Level, type Remarks, type RulesOptions, SEARCH_LIMITS, type SearchOptions, type Withdrawals, cheapestBySearch, doubleRoundRobin, fairestAllocation, maximinAllocation, optimalImprovement, searchUnderRules, withdrawalsBySearch };
