export { isEvenhandError, type Progress, type Result, type Table } from "@evenhand/core";
export type { PlainTableFile } from "./calls.js";
export { PoolError, type PoolErrorCode } from "./errors.js";
export type { WorkerLike, WorkerSource } from "./link.js";
export { createPool, type Pool, type Pooled, type PoolOptions } from "./pool.js";
export type { Context, Functions } from "./protocol.js";
export type { CallOptions } from "./threads.js";
