import { RunOptions, Assignment, Portion, Rate, Price, StoppedBy, TraceEvent, TableInput } from "../core/index.js";
interface MarketOptions extends RunOptions {
    trace?: boolean;
}
interface MarketResult {
    status: "solved" | "gave-up";
    method: string;
    assignments: Assignment[];
    unassigned: Portion[];
    rates: Rate[];
    prices: Price[];
    stoppedBy?: StoppedBy;
    trace?: TraceEvent[];
    notes?: string[];
}
declare function marketAllocation(table: TableInput, options?: MarketOptions): MarketResult;
export { type MarketOptions, type MarketResult, marketAllocation };
