import { Assignment, RatesCertificate, Shortage, StoppedBy, TableInput, RunOptions, AllocationInput } from "../core/index.js";
interface FlowAllocation {
    assignments: Assignment[];
    certificate?: RatesCertificate;
    envy: "plain" | "excused" | "remains";
    shortage?: Shortage;
    stoppedBy?: StoppedBy;
    notes?: string[];
}
declare function cheapestAllocation(table: TableInput, options?: RunOptions): FlowAllocation;
declare function fairAllocation(table: TableInput, options?: RunOptions): FlowAllocation;
interface FlowArc {
    from: number;
    to: number;
    min?: number;
    max?: number;
    cost?: number | string | bigint;
}
interface FlowNetwork {
    nodes: number;
    arcs: readonly FlowArc[];
    supplies?: ArrayLike<number>;
}
type FlowResult = {
    feasible: true;
    flows: number[];
    cost: string;
    potentials: string[];
} | {
    feasible: false;
    cut: number[];
};
declare function cheapestFlow(network: FlowNetwork, options?: Pick<RunOptions, "signal" | "onProgress">): FlowResult;
declare function certify(table: TableInput, allocation: AllocationInput, options?: RunOptions): RatesCertificate | undefined;
interface Improvement {
    assignments: Assignment[];
    certificate?: RatesCertificate;
    stoppedBy?: StoppedBy;
    notes?: string[];
}
declare function improveUnderRules(table: TableInput, allocation: AllocationInput, options?: RunOptions): Improvement;
declare function fewestWithdrawals(table: TableInput, options?: RunOptions): Assignment[];
export { type FlowAllocation, type FlowArc, type FlowNetwork, type FlowResult, type Improvement, certify, cheapestAllocation, cheapestFlow, fairAllocation, fewestWithdrawals, improveUnderRules };
