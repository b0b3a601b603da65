import { existsSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

export const DIST = fileURLToPath(new URL("../.vitepress/dist", import.meta.url));

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

function findBrowser(name, programs) {
  const variable = `${name.toUpperCase()}_PATH`;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const path =
    process.env[variable] ||
    folders.flatMap((folder) => programs.map((program) => join(folder, program))).find(existsSync);
  const remedy = `No ${name}: install it, or set ${variable} to its executable.`;
  // In CI nothing is skipped, so a missing browser fails there.
  const isSkipped = !path && !process.env.CI;
  if (isSkipped) console.warn(`Skipping some browser tests. ${remedy}`);
  return {
    isSkipped,
    get path() {
      if (!path) throw new Error(remedy);
      return path;
    },
  };
}

const CHROMIUM = findBrowser("Chromium", ["chromium", "chromium-browser", "google-chrome"]);
export const FIREFOX = findBrowser("Firefox", ["firefox-esr", "firefox"]);
export const skipsBrowser = CHROMIUM.isSkipped;

/** The path that the site was built for. */
export function basePath() {
  if (!existsSync(join(DIST, "index.html")))
    throw new Error("The site is not built. Run `pnpm build` first.");
  return /href="([^"]*)logo\.svg"/.exec(readFileSync(join(DIST, "index.html"), "utf8"))[1];
}

/**
 * Serves the built site on loopback, under its base path only, for the tests of one suite. A test fails if it
 * leaves anything in `faults`, as a request for a file that is not there does.
 */
export function useServer() {
  const site = { url: "", served: [], faults: [] };
  let server = null;

  beforeAll(async () => {
    const base = basePath();
    server = createServer(async (request, response) => {
      const path = new URL(request.url, site.url).pathname.replace(/\/$/, "/index.html");
      const body =
        path.startsWith(base) && (await readFile(join(DIST, path.slice(base.length))).catch(() => {}));
      site.served.push(path);
      if (request.method !== "GET" || request.url.includes("?"))
        site.faults.push(`sent data: ${request.url}`);
      if (!body) site.faults.push(`missing: ${path}`);
      response.writeHead(body ? 200 : 404, {
        "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      });
      response.end(body || "");
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    site.url = `http://127.0.0.1:${server.address().port}${base}`;
  });

  afterEach(() => {
    site.served.length = 0;
    expect(site.faults.splice(0)).toEqual([]);
  });

  afterAll(() => server?.close());
  return site;
}

/** The site in Chromium. A test also fails if its page throws, logs an error, or tries to reach anything else. */
export function useSite() {
  const site = Object.assign(useServer(), { open });
  const { faults } = site;
  let browser = null;

  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: CHROMIUM.path,
      args: ["--disable-gpu", "--disable-quic"],
    });
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(() => browser?.close());

  /** Opens a page of the site in a browser profile of its own. `init` runs in it before the site's scripts. */
  async function open(path, { init, ...options } = {}) {
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    context.setDefaultTimeout(60_000);
    await context.route(
      (url) => url.origin !== new URL(site.url).origin,
      (route) => {
        faults.push(`left the site: ${route.request().url()}`);
        return route.abort();
      },
    );
    context.on("weberror", (event) => faults.push(`threw: ${event.error().message}`));
    context.on(
      "console",
      (message) => message.type() === "error" && faults.push(`logged: ${message.text()}`),
    );
    if (init) await context.addInitScript(init);
    const page = await context.newPage();
    await page.goto(new URL(path, site.url).href);
    return page;
  }

  return site;
}
