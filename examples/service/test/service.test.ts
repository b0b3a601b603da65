import { once } from "node:events";
import { Readable } from "node:stream";
import { readTable } from "@evenhand/io";
import { audit } from "@evenhand/solve";
import { expect, onTestFinished, test } from "vitest";
import { createService } from "../src/service.js";

const GOODS = "item,Ann,Bo\nvase,3,1\nlamp,1,3\n";

/** Maximin shares of 120 numbers of 14 digits: this runs until it is stopped. */
let state = 1;
const digits = () => {
  state = (state * 48271) % 2147483647;
  return 1e6 + (state % 9e6);
};
const ENDLESS = JSON.stringify({
  values: Array.from({ length: 9 }, () => Array.from({ length: 120 }, () => digits() * 1e7 + digits())),
});

async function start(settings = {}) {
  const server = createService({ threads: 1, ...settings }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  async function ask(path, init = {}) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, init);
    return { status: response.status, ...(await response.json()) };
  }
  const post = (query, body, signal) =>
    ask(`/solve?${query}`, { method: "POST", body, signal, duplex: "half" });
  return { ask, post, endless: (signal) => post("guarantee=mms&timeLimit=3600", ENDLESS, signal) };
}

test("a table is read as the query says, and its result passes an audit", async () => {
  const { status, outcome, result } = await (await start()).post("goods&guarantee=ef1", GOODS);
  expect([status, outcome, result.input.goods]).toEqual([200, "holds", true]);
  expect(result.assignments).toEqual([
    { agent: "Ann", item: "vase", count: 1 },
    { agent: "Bo", item: "lamp", count: 1 },
  ]);
  const { falseClaims = [] } = await audit((await readTable(GOODS, result.input)).instance, result);
  expect(falseClaims).toEqual([]);
});

test("each refusal has its status, code and reason", async () => {
  const { ask, post } = await start({ maxBytes: 1000 });
  for (const [reply, status, code, message] of [
    [await post("", "chore,Ann,Bo\ndishes,1,zzz\n"), 422, "bad-value", /line 2, column 3/],
    [await post("", ""), 422, "bad-table", /empty/],
    [await post("guarantee=fair", GOODS), 400, "bad-option", /one of best/],
    [await post("seed=x", GOODS), 400, "bad-option", /not a number/],
    [await post("goods=no", GOODS), 400, "bad-option", /true nor false/],
    [await post("constructor", GOODS), 400, "bad-option", /no option/],
    [await post("", "1".repeat(5_000_000)), 413, "too-large", /1000 bytes/],
    [await post("", Readable.from(Array(3).fill(Buffer.alloc(500)))), 413, "too-large", /1000 bytes/],
    [await ask("//"), 404, "not-found", /POST \/solve/],
  ])
    expect(reply).toEqual({ status, error: { code, message: expect.stringMatching(message) } });
});

test("health answers during a solve, a full queue is refused, and hanging up frees the thread", async () => {
  const { ask, post, endless } = await start({ maxWaiting: 1 });
  const health = () => expect.poll(() => ask("/health"), { timeout: 60_000 });
  const client = new AbortController();
  const first = endless(client.signal).catch(({ name }) => name);
  await health().toMatchObject({ running: 1, waiting: 0 });
  const second = post("", GOODS);
  await health().toMatchObject({ running: 1, waiting: 1 });
  expect(await post("", GOODS)).toMatchObject({ status: 503, error: { code: "busy" } });
  client.abort();
  expect([await first, (await second).status]).toEqual(["AbortError", 200]);
});

test("work past the deadline is ended", async () => {
  const { ask, endless } = await start({ maxSeconds: 2 });
  expect(await endless()).toMatchObject({ status: 504, error: { code: "timeout" } });
  expect(await ask("/health")).toMatchObject({ running: 0 });
});
