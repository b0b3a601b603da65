import { Rate, TableInput, AllocationInput, Assignment, Move, Verdict, StoppedBy, RunOptions } from "../core/index.js";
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
declare function testFractionalPareto(table: TableInput, allocation: AllocationInput): FractionalVerdict;
interface Improvement {
    assignments: Assignment[];
    moves: Move[];
    po: Verdict;
    stoppedBy?: StoppedBy;
}
declare function improve(table: TableInput, allocation: AllocationInput, options?: RunOptions): Improvement;
declare function testPareto(table: TableInput, allocation: AllocationInput): Verdict;
export { type FractionalMove, type FractionalVerdict, type Improvement, improve, testFractionalPareto, testPareto };
