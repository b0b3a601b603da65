import { RunOptions, Guarantee, TableInput, AllocationInput, Result, Status, SharesResult } from "../core/index.js";
interface SolveOptions extends RunOptions {
    timeLimit?: number;
    locateWasm?: () => string;
}
interface AuditOptions extends SolveOptions {
    guarantee?: Guarantee;
}
declare function audit(table: TableInput, allocation: AllocationInput, options?: AuditOptions): Promise<Result>;
declare function improve(table: TableInput, allocation: AllocationInput, options?: SolveOptions): Promise<Result>;
declare function outcome(result: Result): Status;
declare function shares(table: TableInput, options?: SolveOptions): Promise<SharesResult>;
interface DivideOptions extends SolveOptions {
    guarantee?: "best" | "ef1" | "mms";
    trace?: boolean;
}
declare function solve(table: TableInput, options?: DivideOptions): Promise<Result>;
export { type AuditOptions, type DivideOptions, type SolveOptions, audit, improve, outcome, shares, solve };
