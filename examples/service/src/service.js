import { createServer } from "node:http";
import { Worker } from "node:worker_threads";
import { createPool, isEvenhandError, PoolError } from "@evenhand/worker";
import { Refusal, readBody, readOptions } from "./request.js";

/** @typedef {import("node:http").IncomingMessage} Request */
/** @typedef {import("node:http").ServerResponse} Response */

/** `POST /solve` divides the table in its body. `GET /health` answers at once, whatever is being solved. */
export function createService({
  threads = 2,
  maxWaiting = 16,
  maxBytes = 1_000_000,
  maxSeconds = 30,
  heapMb = 512,
} = {}) {
  /** @type {import("@evenhand/worker").Pool<typeof import("./thread.js").jobs>} */
  const pool = createPool({
    size: threads,
    maxWaiting,
    // A small workbook can unpack into a large table, so each thread's heap has a bound too.
    worker: () =>
      new Worker(new URL("./thread.js", import.meta.url), {
        resourceLimits: { maxOldGenerationSizeMb: heapMb },
      }),
  });

  /** @param {Request} request @param {Response} response */
  async function answer(request, response) {
    const [path, ...query] = (request.url ?? "").split("?");
    const route = `${request.method} ${path}`;
    if (route === "GET /health") return JSON.stringify({ running: pool.running, waiting: pool.waiting });
    if (route !== "POST /solve") throw new Refusal(404, "not-found", "Use POST /solve or GET /health.");

    const options = readOptions(new URLSearchParams(query.join("?")));
    // The work ends when the client hangs up, or at the deadline.
    const stop = new AbortController();
    const late = new Refusal(
      504,
      "timeout",
      `No answer within ${maxSeconds} s. Try guarantee=ef1, or a shorter timeLimit.`,
    );
    const deadline = setTimeout(() => stop.abort(late), 1000 * maxSeconds);
    response.on("close", () => {
      clearTimeout(deadline);
      stop.abort();
    });
    const file = await readBody(request, maxBytes);
    return pool.run("divide", { file, options }, { signal: stop.signal });
  }

  /** @param {Request} request @param {Response} response */
  async function handle(request, response) {
    response.setHeader("content-type", "application/json; charset=utf-8");
    try {
      response.end(await answer(request, response));
    } catch (error) {
      if (response.destroyed) return;
      const { status, code, message } = refusalOf(error);
      if (status === 503) response.setHeader("retry-after", "1");
      response.writeHead(status).end(JSON.stringify({ error: { code, message } }));
    }
  }

  return createServer({ requestTimeout: 1000 * maxSeconds }, handle).on("close", () => pool.close());
}

/**
 * Evenhand's refusals are written for users, so they go out as they are. Anything else is only logged.
 * @param {unknown} error
 */
function refusalOf(error) {
  if (error instanceof Refusal) return error;
  if (isEvenhandError(error))
    return new Refusal(error.code === "bad-option" ? 400 : 422, error.code, error.message);
  if (error instanceof PoolError && error.code === "busy") return new Refusal(503, error.code, error.message);
  console.error(error);
  return new Refusal(500, "internal", "The service failed on this table.");
}
