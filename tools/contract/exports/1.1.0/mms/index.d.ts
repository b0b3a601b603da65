import { Assignment, Portion, TableInput, RunOptions, Share, StoppedBy } from "../core/index.js";
interface MmsAllocation {
    method: string;
    assignments: Assignment[];
    unassigned: Portion[];
    notes?: string[];
}
declare function mmsAllocation(table: TableInput, options?: Pick<RunOptions, "seed">): MmsAllocation;
interface SharesOptions extends RunOptions {
    splits?: boolean;
}
interface MaximinShares<Entry = Share> {
    shares: Entry[];
    stoppedBy?: StoppedBy;
    notes?: string[];
}
declare function maximinShares(table: TableInput, options?: SharesOptions & {
    splits?: true;
}): MaximinShares;
declare function maximinShares(table: TableInput, options: SharesOptions): MaximinShares<Omit<Share, "split">>;
export { type MaximinShares, type MmsAllocation, type SharesOptions, maximinShares, mmsAllocation };
