import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createInstance, toTable } from "@evenhand/core";
import { readTable } from "@evenhand/io";
import { rota, verifyRota } from "@evenhand/rota";
import { audit, improve, shares, solve } from "@evenhand/solve";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { createPool, isEvenhandError } from "../src/index.js";
import { serve } from "../src/thread.js";

const folder = mkdtempSync(join(tmpdir(), "evenhand-"));
const script = pathToFileURL(join(folder, "script.cjs"));
const inRepository = (path) => fileURLToPath(new URL(path, import.meta.url));

beforeAll(() =>
  build({
    entryPoints: [inRepository("script.ts")],
    tsconfig: inRepository("../../../tsconfig.base.json"),
    outfile: fileURLToPath(script),
    platform: "node",
    bundle: true,
    logLevel: "error",
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));

function poolOf(options = {}) {
  const pool = createPool({ size: 1, worker: script, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

/** Calls that hold their threads until `open` is called. */
function gate(pool) {
  const cells = new Int32Array(new SharedArrayBuffer(8));
  return {
    enter(signal) {
      let onProgress = null;
      const entered = new Promise((resolve) => {
        onProgress = resolve;
      });
      return { entered, done: pool.run("block", cells, { signal, onProgress }) };
    },
    count: () => Atomics.load(cells, 0),
    open() {
      Atomics.store(cells, 1, 1);
      Atomics.notify(cells, 1);
    },
  };
}

const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

const TABLE = {
  agents: ["Ann", "Bo"],
  items: ["a", "b", "c"],
  values: [
    [1, "7/2", 2],
    [3, 1, 5n],
  ],
};
const SWAPPED = [
  { agent: "Bo", item: "a" },
  { agent: "Ann", item: "b" },
  { agent: "Ann", item: "c" },
];

test("each call returns what the plain call does, for a table and for an instance", async () => {
  const pool = poolOf();
  const options = { guarantee: "ef1", seed: 3 };
  for (const table of [TABLE, createInstance(TABLE)]) {
    expect(await pool.solve(table, options)).toEqual(await solve(table, options));
    expect(await pool.audit(table, SWAPPED)).toEqual(await audit(table, SWAPPED));
    expect(await pool.improve(table, SWAPPED)).toEqual(await improve(table, SWAPPED));
    expect(await pool.shares(table)).toEqual(await shares(table));
  }
});

test("a rota is planned and checked as by the plain calls", async () => {
  const pool = poolOf();
  const options = { start: "2027-01-04", weeks: 3 };
  const planned = await pool.rota(TABLE, options);
  expect(planned).toEqual(await rota(TABLE, options));
  expect(await pool.verifyRota(TABLE, planned)).toEqual(await verifyRota(TABLE, planned));
});

test.each([
  ["chore,Ann,Bo,Cy,crew,hours\ndishes,1,2,3,1-2,2\nbins,3,1,1,1,1\nmax,1,2,1,,\n", { even: false }],
  ["chore,Ann,Bo\ndishes,1,2\nbins,3,1\noven,3,1\n", { payments: true }],
  ["chore,Ann,Bo,quantity\ndishes,1/3,x,2\nbins,3,1,1\nweight,1,2,\n", {}],
  ["item,Ann,Bo\nvase,1,2\nlamp,2,1\nrug,3,3\n", { goods: true, ranks: true, lexicographic: true }],
])("a table that a thread read is divided as the file is: %j", async (text, options) => {
  const { instance, ...rest } = await readTable(text, options);
  const { table, ...pooled } = await poolOf().readTable(new Blob([text]), options);
  expect(pooled).toEqual(rest);
  expect(table).toHaveProperty("about", toTable(instance, { about: true }).about);
  expect(await solve(table)).toEqual(await solve(instance));
});

test("an error keeps its name, code and message, and the thread goes on", async () => {
  const pool = poolOf();
  const id = await pool.run("threadId");
  const table = { values: [[1, "often"]] };
  const [pooled, plain] = await Promise.all([failure(pool.solve(table)), failure(solve(table))]);
  expect(isEvenhandError(pooled)).toBe(true);
  expect(pooled).toMatchObject({ name: plain.name, code: "bad-value", message: plain.message });
  const own = await failure(pool.run("fail", { code: "E_OWN" }));
  expect(own).toMatchObject({ name: "RangeError", code: "E_OWN", message: "Out of range." });
  expect(isEvenhandError(own)).toBe(false);
  expect((await failure(pool.run("unsendable"))).message).toMatch(/could not be cloned/);
  expect(await pool.run("threadId")).toBe(id);
});

test("at most `size` calls run, `maxWaiting` more wait in order, and the rest are refused", async () => {
  const pool = poolOf({ size: 2, maxWaiting: 2 });
  const { enter, count, open } = gate(pool);
  const calls = [enter(), enter(), enter(), enter()];
  expect(await failure(pool.run("echo"))).toMatchObject({ code: "busy" });
  await Promise.all([calls[0].entered, calls[1].entered]);
  expect([count(), pool.running, pool.waiting]).toEqual([2, 2, 2]);
  open();
  expect(new Set(await Promise.all(calls.map(({ done }) => done))).size).toBe(2);
  expect([count(), pool.running, pool.waiting]).toEqual([4, 0, 0]);
});

test("a signal ends a call that has not begun, one that waits and one that runs", async () => {
  const pool = poolOf();
  const { enter, count } = gate(pool);
  const [first, second] = [new AbortController(), new AbortController()];
  expect(await failure(enter(AbortSignal.abort("early")).done)).toBe("early");
  const [running, waiting, last] = [enter(first.signal), enter(second.signal), pool.run("echo", "last")];
  await running.entered;
  second.abort("waiting");
  expect(await failure(waiting.done)).toBe("waiting");
  first.abort();
  expect(await failure(running.done)).toMatchObject({ name: "AbortError" });
  expect([await last, count()]).toEqual(["last", 1]);
});

test("a signal that fires after its call has ended harms no other call", async () => {
  const pool = poolOf();
  const controller = new AbortController();
  const id = await pool.run("threadId", undefined, { signal: controller.signal });
  const next = pool.run("threadId");
  controller.abort();
  expect(await next).toBe(id);
});

test("a call that waits has its input as it was given", async () => {
  const pool = poolOf();
  const input = [1];
  const calls = [pool.run("echo", input), pool.run("echo", input)];
  input.push(2);
  expect(await Promise.all(calls)).toEqual([[1], [1]]);
});

test("progress names every phase without flooding, and a listener that throws ends its call", async () => {
  const pool = poolOf();
  const phases = [];
  await pool.run("chatter", 100_000, { onProgress: ({ phase }) => phases.push(phase) });
  expect([...new Set(phases)]).toEqual(["first", "second"]);
  expect(phases.length).toBeLessThan(5_000);
  const onProgress = () => {
    throw new Error("The listener failed.");
  };
  await expect(pool.solve(TABLE, { onProgress })).rejects.toThrow("The listener failed.");
});

test("a thread that dies fails its own call only", async () => {
  const pool = poolOf();
  const [died, next] = await Promise.all([failure(pool.run("exit")), pool.run("echo", 1)]);
  expect([died.code, next]).toEqual(["thread-failed", 1]);
});

test.each([
  [pathToFileURL(join(folder, "missing.js")), /missing\.js/],
  [new URL("data:text/javascript,"), /must call serve/],
  [undefined, /Add the entry point evenhand-thread=/],
])("a script that cannot serve is named: %s", async (worker, message) => {
  expect(await failure(poolOf({ worker }).solve(TABLE))).toMatchObject({
    code: "thread-failed",
    message: expect.stringMatching(message),
  });
});

test("closing rejects the calls that run, wait or come later", async () => {
  const pool = poolOf();
  const { enter } = gate(pool);
  const [running, waiting] = [enter(), enter()];
  const errors = [failure(running.done), failure(waiting.done)];
  await running.entered;
  await pool.close();
  errors.push(failure(pool.solve(TABLE)));
  expect((await Promise.all(errors)).map(({ code }) => code)).toEqual(["closed", "closed", "closed"]);
});

test("what cannot be sent or served is refused, and the pool goes on", async () => {
  const pool = poolOf();
  const errors = await Promise.all(
    [
      pool.run("echo", () => {}),
      pool.run("toString"),
      pool.run("echo", new Proxy({}, {})),
      pool.solve(TABLE, { shouldStop: () => false }),
    ].map(failure),
  );
  expect(errors.map(({ code }) => code)).toEqual(Array(4).fill("bad-option"));
  expect(await pool.run("echo", 1)).toBe(1);
});

test.each([{ size: 0 }, { size: "2" }, { maxWaiting: -1 }, { worker: "thread.js" }, { threads: 2 }])(
  "a pool refuses %j",
  (options) => {
    expect(() => createPool(options)).toThrow(expect.objectContaining({ code: "bad-option" }));
  },
);

test("serve refuses the main thread", () => {
  expect(serve).toThrow(/main thread/);
});
