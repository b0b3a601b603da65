import { RunOptions, AllocationInput, Period, Guarantee, TableInput, Result, SharesResult } from "../core/index.js";
export { AgentResult, AllocationInput, Assignment, AssignmentInput, ErrorCode, EvenhandError, Guarantee, Instance, Period, Progress, Result, Rule, RunOptions, SharesResult, Status, Table, TableInput, Verdict, isEvenhandError, outcome } from "../core/index.js";
interface SolveOptions extends RunOptions {
    timeLimit?: number;
    locateWasm?: () => string;
}
interface Circumstances {
    keep?: AllocationInput;
    without?: readonly string[];
    history?: readonly Period[];
}
interface AuditOptions extends SolveOptions, Circumstances {
    guarantee?: Guarantee;
}
declare function audit(table: TableInput, allocation: AllocationInput, options?: AuditOptions): Promise<Result>;
interface ImproveOptions extends SolveOptions, Circumstances {
}
declare function improve(table: TableInput, allocation: AllocationInput, options?: ImproveOptions): Promise<Result>;
declare function shares(table: TableInput, options?: SolveOptions): Promise<SharesResult>;
interface DivideOptions extends SolveOptions, Circumstances {
    guarantee?: "best" | "ef1" | "mms";
    trace?: boolean;
}
declare function solve(table: TableInput, options?: DivideOptions): Promise<Result>;
export { type AuditOptions, type Circumstances, type DivideOptions, type ImproveOptions, type SolveOptions, audit, improve, shares, solve };
