import { S as Share, A as Amount, C as Certificate, W as Witness, K as Kind, a as Assignment, P as Portion, R as ReadOptions, b as StoppedBy, M as Move, c as Price } from "./run-DOr8YFJa.js";
export { d as AllocationInput, e as AssignmentInput, f as Classes, E as EnvyWitness, F as Fault, g as FaultsWitness, I as Instance, L as LIMITS, h as LevelsCertificate, N as Numeric, i as Progress, j as ProportionWitness, k as Rate, l as RatesCertificate, m as RunOptions, n as SplitWitness, T as Table, o as TableInput, p as TradeWitness, q as classify, r as createInstance, t as toTable } from "./run-DOr8YFJa.js";
import "fraction.js";
type InputErrorCode = "bad-table" | "bad-value" | "duplicate-name" | "mixed-signs" | "ambiguous" | "bad-allocation" | "unknown-name" | "bad-option";
type UnsupportedErrorCode = "not-defined" | "outside-class";
type ErrorCode = InputErrorCode | UnsupportedErrorCode | "limit";
declare class EvenhandError extends Error {
    readonly code: ErrorCode;
    name: string;
    readonly evenhand = true;
    constructor(code: ErrorCode, message: string);
}
declare class InputError extends EvenhandError {
    name: string;
    constructor(code: InputErrorCode, message: string);
}
declare class UnsupportedError extends EvenhandError {
    name: string;
    constructor(code: UnsupportedErrorCode, message: string);
}
declare class LimitError extends EvenhandError {
    name: string;
    constructor(message: string);
}
declare function isEvenhandError(error: unknown): error is EvenhandError;
type Status = "holds" | "fails" | "undecided";
interface Verdict {
    status: Status;
    certificate?: Certificate;
    witness?: Witness;
    basis?: "search";
    restricted?: true;
    strong?: boolean;
}
interface Properties {
    complete: Verdict;
    ef: Verdict;
    efx: Verdict;
    ef1: Verdict;
    proportional?: Verdict;
    mms?: Verdict;
    po: Verdict;
}
type Guarantee = "ef1" | "mms" | "po";
interface AgentResult extends Pick<Share, "name" | "maximinShare" | "shareBounds"> {
    value: Amount;
}
type TraceEvent = {
    type: "start";
    assignments: Assignment[];
    prices: Price[];
} | ({
    type: "transfer" | "rebalance";
} & Move) | {
    type: "price-cut" | "price-rise";
    agents: string[];
    factor: string;
} | {
    type: "set-aside";
    agents: string[];
};
interface Result {
    format: "evenhand-result/1";
    kind: Kind;
    guarantee: Guarantee;
    method: string;
    seed: number;
    assignments: Assignment[];
    unassigned: Portion[];
    agents: AgentResult[];
    properties: Properties;
    input?: ReadOptions;
    stoppedBy?: StoppedBy;
    mmsRatio?: string;
    higher?: "ruled-out" | "not-found";
    falseClaims?: string[];
    unconfirmedClaims?: string[];
    moves?: Move[];
    trace?: TraceEvent[];
}
interface SharesResult {
    format: "evenhand-shares/1";
    kind: Kind;
    agents: Share[];
    input?: ReadOptions;
    stoppedBy?: StoppedBy;
}
export { type AgentResult, Amount, Assignment, Certificate, type ErrorCode, EvenhandError, type Guarantee, InputError, type InputErrorCode, Kind, LimitError, Move, Portion, Price, type Properties, ReadOptions, type Result, Share, type SharesResult, type Status, StoppedBy, type TraceEvent, UnsupportedError, type UnsupportedErrorCode, type Verdict, Witness, isEvenhandError };
