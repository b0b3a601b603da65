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

const executablePath =
  process.env.CHROMIUM_PATH ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
    .find(existsSync);

const NO_BROWSER = "No Chromium: install it, or set CHROMIUM_PATH to its executable.";

/** In CI nothing is skipped, so a missing browser fails there. */
export const skipsBrowser = !executablePath && !process.env.CI;
if (skipsBrowser) console.warn(`Skipping the browser tests. ${NO_BROWSER}`);

/** The path that the site was built for. */
export function basePath() {
  if (!existsSync(join(DIST, "index.html")))
    throw new Error("The site is not built. Run `pnpm build` first.");
  return /href="([^"]*)logo\.svg"/.exec(readFileSync(join(DIST, "index.html"), "utf8"))[1];
}

/**
 * Serves the built site on loopback, under its base path only, for the tests of one suite. A test fails if its
 * page throws, asks for a file that is not there, or tries to reach anything else.
 */
export function useSite() {
  const site = { url: "", served: [], open };
  const faults = [];
  let browser = null;
  let server = null;

  beforeAll(async () => {
    if (!executablePath) throw new Error(NO_BROWSER);
    const base = basePath();
    server = createServer(async (request, response) => {
      const path = new URL(request.url, site.url).pathname.replace(/\/$/, "/index.html");
      const body =
        path.startsWith(base) && (await readFile(join(DIST, path.slice(base.length))).catch(() => {}));
      site.served.push(path);
      if (request.method !== "GET" || request.url.includes("?")) faults.push(`sent data: ${request.url}`);
      if (!body) faults.push(`missing: ${path}`);
      response.writeHead(body ? 200 : 404, {
        "content-type": TYPES[extname(path)] ?? "application/octet-stream",
      });
      response.end(body || "");
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    site.url = `http://127.0.0.1:${server.address().port}${base}`;
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  });

  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    site.served.length = 0;
    expect(faults.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  /** Opens a page of the site in a browser profile of its own. */
  async function open(path, options = {}) {
    const context = await browser.newContext(options);
    context.setDefaultTimeout(60_000);
    await context.route(
      (url) => url.origin !== new URL(site.url).origin,
      (route) => {
        faults.push(`left the site: ${route.request().url()}`);
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(`threw: ${error.message}`));
    page.on("console", (message) => message.type() === "error" && faults.push(`logged: ${message.text()}`));
    await page.goto(new URL(path, site.url).href);
    return page;
  }

  return site;
}
