import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Opens a page on loopback, and returns the text of its `<output>`. The page must load once, and ask nobody else. */
export async function inBrowser(url) {
  const places = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM_PATH || places.find(existsSync);
  assert.ok(executablePath, "No Chromium: install it, or set CHROMIUM_PATH to its executable.");
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage();
    const loaded = [];
    page.on("request", (request) => request.isNavigationRequest() && loaded.push(request.url()));
    await page.route(
      (other) => other.origin !== new URL(url).origin,
      (route) => route.abort(),
    );
    const thrown = new Promise((_, reject) => page.on("pageerror", reject));
    const shown = page
      .goto(url, { timeout: 180_000 })
      .then(() => page.textContent("output", { timeout: 180_000 }));
    const text = await Promise.race([shown, thrown]);
    assert.deepEqual(loaded, [url]);
    return text;
  } finally {
    await browser.close();
  }
}
