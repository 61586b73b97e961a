// What every browser test has: the program, a new profile of Chromium with the page open, and a folder.

import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { after, afterEach, before, beforeEach } from "node:test";
import { chromium } from "playwright-core";

export const project = resolve(import.meta.dirname, "../..");
const program = process.env.THERMOTAB ?? join(project, "target/debug/thermotab");

export let page, address;
let server, browser, context, folder, faults;

async function start(port) {
  server = spawn(program, ["ui", "--no-open", "--port", port], { stdio: ["ignore", "pipe", "ignore"] });
  [address] = await once(createInterface(server.stdout), "line");
}

export async function stop() {
  if (server.exitCode !== null || server.signalCode !== null) return;
  server.kill();
  await once(server, "exit");
}

/** On the same port, with a new token. */
export async function restart() {
  await stop();
  await start(new URL(address).port);
}

export async function openTab() {
  page = await context.newPage();
  const isOwn = (url) => url.replace(/^blob:/, "").startsWith(new URL(address).origin);
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => message.text().includes("Content Security") && faults.push(message.text()));
  page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
  await page.goto(address);
}

before(async () => {
  await start("0");
  const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
  // Without a UTF-8 locale, Chromium gives a download no Russian name.
  browser = await chromium.launch({ executablePath, env: { ...process.env, LC_ALL: "C.UTF-8" } });
});

after(async () => {
  await stop();
  await browser?.close();
});

beforeEach(async () => {
  if (server.killed) await start("0");
  folder = mkdtempSync(join(tmpdir(), "thermotab-"));
  faults = [];
  context = await browser.newContext({ locale: "ru-RU", viewport: { width: 1280, height: 720 } });
  await openTab();
  await shows("789,42");
});

afterEach(async () => {
  await context.close();
  rmSync(folder, { recursive: true });
  assert.deepEqual(faults, []);
});

export const field = (name) => page.getByLabel(name, { exact: true });
export const button = (name) => page.getByRole("button", { name, exact: true });
export const press = (name) => button(name).click();
export const unfold = (title) => page.locator("summary", { hasText: title }).first().click();
export const sees = (text) => page.getByText(text).filter({ visible: true }).first().waitFor();
export const result = () => page.locator(".result:not(.stale)[aria-busy=false]");
/** Waits for a current result that has this text. */
export const shows = (text) => result().filter({ hasText: text }).waitFor();
export const verdictIs = (verdict) =>
  result()
    .and(page.locator(`.${verdict}`))
    .waitFor();
export const beside = (path, text, kind = "problem") =>
  page.locator(`[data-key='${path}'] .${kind}`, { hasText: text }).first().waitFor();

export async function holds(name, value) {
  assert.equal(await field(name).first().inputValue(), value, name);
}

/** The name above a field, which has its unit. */
export const nameOf = (path) => page.locator(`[data-key='${path}'] .name`).first().textContent();
export const optionsOf = (name) =>
  field(name)
    .locator("option")
    .evaluateAll((options) => options.map((option) => option.value));

export const caseFile = (name) => join(project, "tests/data/cases", name);
export const written = (name) => readFileSync(join(folder, name));

export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function run(...words) {
  const done = spawnSync(program, words, { cwd: folder, encoding: "utf8" });
  assert.ok(done.status !== 2 && !done.error, done.stderr);
}

export async function downloaded(name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(name)]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const saved = async () => (await downloaded("Сохранить")).bytes.toString();

/** `file` is a path, or a name and a text. */
export async function choose(name, file, index = 0) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(name).nth(index).click()]);
  await chooser.setFiles(
    Array.isArray(file) ? { name: file[0], mimeType: "", buffer: Buffer.from(file[1]) } : file,
  );
}

export async function drop(...paths) {
  const files = paths.map((path) => [basename(path), [...readFileSync(path)]]);
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of files) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

export const paste = (text) => field("Или вставьте сюда ячейки из Excel").fill(text);
