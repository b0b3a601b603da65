import { expect } from "vitest";

export const ready = (page) => page.locator("[data-phase=ready]").waitFor();
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const field = (page, name) => page.getByLabel(name, { exact: true });
export const until = (read) => expect.poll(read, { timeout: 60_000 });

/** Who has what, once the answer is up to date. */
export async function division(page) {
  await ready(page);
  return page
    .locator(".division tbody")
    .evaluateAll((rows) =>
      Object.fromEntries(
        rows.map((row) => [
          row.querySelector("th").innerText,
          [...row.querySelectorAll(".chip")].map((chip) => chip.innerText),
        ]),
      ),
    );
}

export async function textOf(page, selector) {
  await ready(page);
  return page.locator(selector).innerText();
}

export async function move(page, item, to) {
  await ready(page);
  await button(page, item).click();
  await button(page, to).click();
}

export async function choose(page, name, content) {
  await button(page, "Paste or open").click();
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) });
}
