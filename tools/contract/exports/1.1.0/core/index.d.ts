import { T as TableInput, R as Ratings, a as Terms } from "./limits-13neyoJ5.js";
export { A as About, b as Absence, c as AgentResult, d as AllocationInput, e as Amount, f as Assignment, g as AssignmentInput, B as BrokenRule, C as Certificate, h as Classes, D as Dated, i as Duty, E as EnvyWitness, j as Excuse, F as Fault, k as FaultsWitness, G as Guarantee, I as Impossibility, l as Instance, K as Kind, L as LIMITS, m as LevelsCertificate, M as Move, n as Multiplier, N as Numeric, P as PastDuties, o as Period, p as Portion, q as Price, r as Progress, s as Properties, t as ProportionWitness, u as Rate, v as RatesCertificate, w as ReadOptions, x as Result, y as Rota, z as RotaPart, H as Rule, J as RuleAt, O as RulesWitness, Q as RunOptions, S as Share, U as SharesResult, V as Shortage, W as SideFile, X as SplitWitness, Y as StatedRule, Z as Status, _ as StoppedBy, $ as Table, a0 as Term, a1 as TraceEvent, a2 as TradeWitness, a3 as Verdict, a4 as Witness, a5 as aboutIn, a6 as amend, a7 as classify, a8 as createInstance, a9 as outcome, aa as rotaOutcome, ab as rulesOf, ac as tableOfResult } from "./limits-13neyoJ5.js";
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
interface ErrorData {
    name: string;
    message: string;
    evenhand?: true;
    code?: string;
    [detail: string]: unknown;
}
declare function errorToData(error: unknown): ErrorData;
declare function errorFromData(data: ErrorData): Error;
declare function toTable(input: TableInput, options?: {
    about?: boolean;
}): Required<Ratings> & Terms;
export { type ErrorCode, type ErrorData, EvenhandError, InputError, type InputErrorCode, LimitError, Ratings, TableInput, Terms, UnsupportedError, type UnsupportedErrorCode, errorFromData, errorToData, isEvenhandError, toTable };
