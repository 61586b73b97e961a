// The Russian manual opens from the page, and asks the network for nothing.

import assert from "node:assert/strict";
import { test } from "node:test";
import { page, press } from "./harness.js";

async function manualOf(job) {
  await press(job);
  const link = page.getByRole("link", { name: "Руководство" });
  const [manual] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  await manual.waitForLoadState();
  return manual;
}

test("a job that has no chapter of its own opens its section", async () => {
  for (const job of ["Одно состояние", "Верификация"]) {
    const manual = await manualOf(job);
    assert.ok((await manual.locator("h3:target").textContent()).startsWith(job));
    await manual.close();
  }
});

test("the manual opens at the chapter of the job, with its style and its pictures", async () => {
  const manual = await manualOf("Сличение");
  assert.equal(await manual.locator(":target h2").textContent(), "Сличение");
  const pictures = await manual.locator("img").evaluateAll((all) => all.map((own) => own.naturalWidth));
  assert.ok(pictures.length >= 8 && pictures.every((width) => width > 0));
  assert.equal(await manual.locator("header").evaluate((own) => getComputedStyle(own).position), "fixed");
  assert.equal(await manual.evaluate(() => performance.getEntriesByType("resource").length), 0);
});
