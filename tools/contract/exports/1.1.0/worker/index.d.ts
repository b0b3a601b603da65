import { Table, ReadOptions, Progress, TableInput, Result, AllocationInput, SharesResult, Rota } from "../core/index.js";
export { Progress, Result, Table, isEvenhandError } from "../core/index.js";
import { ReadTableOptions } from "../io/index.js";
import { RotaOptions } from "../rota/index.js";
import { DivideOptions, AuditOptions, SolveOptions } from "../solve/index.js";
import { F as Functions } from "./protocol-FCOD6qft.js";
export { C as Context } from "./protocol-FCOD6qft.js";
interface PlainTableFile {
    table: Table;
    notes: string[];
    input: ReadOptions;
}
type PoolErrorCode = "busy" | "closed" | "thread-failed";
declare class PoolError extends Error {
    readonly code: PoolErrorCode;
    name: string;
    constructor(code: PoolErrorCode, message: string, options?: ErrorOptions);
}
interface WorkerLike {
    postMessage(message: unknown): void;
    terminate(): unknown;
}
type WorkerSource = URL | (() => WorkerLike);
interface CallOptions {
    signal?: AbortSignal;
    onProgress?: (progress: Progress) => void;
}
interface PoolOptions {
    size?: number;
    maxWaiting?: number;
    worker?: WorkerSource;
}
type Pooled<Options> = Omit<Options, "shouldStop" | keyof CallOptions> & CallOptions;
interface Pool<Own extends Functions = Record<never, never>> {
    readTable(file: string | Uint8Array | ArrayBuffer | Blob, options?: Pooled<ReadTableOptions>): Promise<PlainTableFile>;
    solve(table: TableInput, options?: Pooled<DivideOptions>): Promise<Result>;
    audit(table: TableInput, allocation: AllocationInput, options?: Pooled<AuditOptions>): Promise<Result>;
    improve(table: TableInput, allocation: AllocationInput, options?: Pooled<SolveOptions>): Promise<Result>;
    shares(table: TableInput, options?: Pooled<SolveOptions>): Promise<SharesResult>;
    rota(table: TableInput, options: Pooled<RotaOptions>): Promise<Rota>;
    verifyRota(table: TableInput, rota: Rota, options?: Pooled<SolveOptions>): Promise<Rota>;
    run<Name extends keyof Own & string>(name: Name, input: Parameters<Own[Name]>[0], options?: CallOptions): Promise<Awaited<ReturnType<Own[Name]>>>;
    readonly running: number;
    readonly waiting: number;
    close(): Promise<void>;
}
declare function createPool<Own extends Functions = Record<never, never>>(options?: PoolOptions): Pool<Own>;
export { type CallOptions, Functions, type PlainTableFile, type Pool, PoolError, type PoolErrorCode, type PoolOptions, type Pooled, type WorkerLike, type WorkerSource, createPool };
