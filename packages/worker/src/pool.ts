import {
  type AllocationInput,
  type Instance,
  type Result,
  type Rota,
  type SharesResult,
  type TableInput,
  toTable,
} from "@evenhand/core";
import { quoted, refuse } from "@evenhand/core/internal";
import type { ReadTableOptions } from "@evenhand/io";
import type { RotaOptions } from "@evenhand/rota";
import type { AuditOptions, DivideOptions, SolveOptions } from "@evenhand/solve";
import type { LibraryCall, PlainTableFile } from "./calls.js";
import { checkSource, type WorkerSource } from "./link.js";
import { isNode, nodeCores } from "./node.js";
import type { Functions } from "./protocol.js";
import { type CallOptions, Threads } from "./threads.js";

export interface PoolOptions {
  /** How many calls run at once. By default one fewer than the machine has cores, from 1 to 4. */
  size?: number;
  /** How many more may wait. Past that, a call is refused with the code `busy`. No bound by default. */
  maxWaiting?: number;
  /** Makes a thread whose script calls `serve()`. In Node it may be the script's URL, or be left out. */
  worker?: WorkerSource;
}

/** A plain call's options as a pool takes them. `shouldStop` cannot be asked from another thread. */
export type Pooled<Options> = Omit<Options, "shouldStop" | keyof CallOptions> & CallOptions;

/** Each call takes and returns what the plain call of that name does, but for `readTable`'s plain table. */
export interface Pool<Own extends Functions = Record<never, never>> {
  readTable(
    file: string | Uint8Array | ArrayBuffer | Blob,
    options?: Pooled<ReadTableOptions>,
  ): Promise<PlainTableFile>;
  solve(table: TableInput, options?: Pooled<DivideOptions>): Promise<Result>;
  audit(table: TableInput, allocation: AllocationInput, options?: Pooled<AuditOptions>): Promise<Result>;
  improve(table: TableInput, allocation: AllocationInput, options?: Pooled<SolveOptions>): Promise<Result>;
  shares(table: TableInput, options?: Pooled<SolveOptions>): Promise<SharesResult>;
  rota(table: TableInput, options: Pooled<RotaOptions>): Promise<Rota>;
  verifyRota(table: TableInput, rota: Rota, options?: Pooled<SolveOptions>): Promise<Rota>;
  /** Calls one of the functions that the thread's script gave to `serve`. */
  run<Name extends keyof Own & string>(
    name: Name,
    input: Parameters<Own[Name]>[0],
    options?: CallOptions,
  ): Promise<Awaited<ReturnType<Own[Name]>>>;
  readonly running: number;
  readonly waiting: number;
  /** Ends every thread. Calls that wait or run reject with the code `closed`. */
  close(): Promise<void>;
}

/**
 * Runs long calls on other threads. Threads start when first needed, and at rest do not keep Node running.
 *
 * @example
 * const pool = createPool({ size: 2 });
 * const result = await pool.solve(table, { signal: AbortSignal.timeout(5000) });
 */
export function createPool<Own extends Functions = Record<never, never>>(
  options: PoolOptions = {},
): Pool<Own> {
  const { size = defaultSize(), maxWaiting = Number.POSITIVE_INFINITY, worker, ...unknown } = options;
  const [stranger] = Object.keys(unknown);
  if (stranger)
    throw refuse.badOption`A pool has no option ${quoted(stranger)}. It takes size, maxWaiting and worker.`;
  checkCount("size", size, 1);
  if (maxWaiting !== Number.POSITIVE_INFINITY) checkCount("maxWaiting", maxWaiting, 0);
  checkSource(worker);
  const threads = new Threads(worker, size, maxWaiting);

  async function call<Value>(name: string, args: unknown[], all: Pooled<SolveOptions> = {}): Promise<Value> {
    const { signal, onProgress, locateWasm, shouldStop, ...options } = all as SolveOptions & CallOptions;
    if (shouldStop)
      throw refuse.badOption`shouldStop cannot be asked from another thread. Give timeLimit or signal.`;
    const input: LibraryCall = { args: args.map(plain), options, wasm: locateWasm?.() };
    return threads.run({ name: `evenhand.${name}`, input }, { signal, onProgress }) as Promise<Value>;
  }

  return {
    readTable: (file, options) => call("readTable", [file], options),
    solve: (table, options) => call("solve", [table], options),
    audit: (table, allocation, options) => call("audit", [table, allocation], options),
    improve: (table, allocation, options) => call("improve", [table, allocation], options),
    shares: (table, options) => call("shares", [table], options),
    rota: (table, options) => call("rota", [table], options),
    verifyRota: (table, rota, options) => call("verifyRota", [table, rota], options),
    run: (name, input, options = {}) => threads.run({ name, input }, options) as Promise<never>,
    get running() {
      return threads.running;
    },
    get waiting() {
      return threads.waiting.length;
    },
    close: () => threads.close(),
  };
}

/** An instance keeps its cells under a symbol, which a copy for another thread would lack. */
function plain(value: unknown): unknown {
  return (value as Instance | undefined)?.format === "evenhand-instance/1"
    ? toTable(value as Instance, { about: true })
    : value;
}

function defaultSize(): number {
  const { navigator } = globalThis as { navigator?: { hardwareConcurrency?: number } };
  const cores = isNode() ? nodeCores() : (navigator?.hardwareConcurrency ?? 2);
  return Math.max(1, Math.min(4, cores - 1));
}

function checkCount(name: string, count: number, least: number): void {
  if (Number.isInteger(count) && count >= least) return;
  throw refuse.badOption`${name} is ${quoted(count)}. Give a whole number from ${least} up.`;
}
