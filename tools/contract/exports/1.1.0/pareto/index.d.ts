import { Rate, TableInput, AllocationInput, Verdict, Assignment, Move, StoppedBy, RunOptions } from "../core/index.js";
interface Noted {
    notes?: string[];
}
interface FractionalMove {
    from: string;
    to: string;
    item: string;
    part: string;
}
type FractionalVerdict = {
    status: "holds";
    rates: Rate[];
} | {
    status: "fails";
    moves: FractionalMove[];
};
declare function testFractionalPareto(table: TableInput, allocation: AllocationInput): FractionalVerdict & Noted;
declare function testPareto(table: TableInput, allocation: AllocationInput): Verdict & Noted;
interface Improvement extends Noted {
    assignments: Assignment[];
    moves: Move[];
    po: Verdict;
    stoppedBy?: StoppedBy;
}
declare function tradeUp(table: TableInput, allocation: AllocationInput, options?: RunOptions): Improvement;
declare const improve: typeof tradeUp;
export { type FractionalMove, type FractionalVerdict, type Improvement, improve, testFractionalPareto, testPareto, tradeUp };
