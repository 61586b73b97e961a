// A result is current or plainly stale, and messages speak of fields.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  beside,
  button,
  choose,
  downloaded,
  field,
  page,
  paste,
  press,
  sees,
  shows,
  unfold,
  verdictIs,
} from "./harness.js";

const CODE = /--[a-z]|\b(dh_vap|rho|temperatures|pressures)\b|\[\[?table|проверьте путь|\.toml:\d/;
const wholeText = () => page.locator("body").innerText();
const russianWords = async () => (await wholeText()).match(/[а-я]{2,}/gi);

/** Holds back a route's answers until the returned function is called. */
async function holdBack(route) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(route, (request) => released.then(() => request.continue()));
  return release;
}

test("an error stands beside its field, the result is stale, and nothing can be downloaded", async () => {
  await field("Температура: до").fill("900");
  await beside("table.0.temperatures", "900");
  await sees("Результат ниже устарел");
  await button("Исправьте поле «Температура, °С»").waitFor();
  assert.equal(await page.locator(".result.stale").count(), 1);
  assert.ok(await button("PDF").isDisabled());
});

test("a result that could not be had is stale, and can be tried again", async () => {
  await page.route("**/preview/*", (request) => request.abort(), { times: 1 });
  await field("Давление: Значения").fill("7");
  await sees("Результат ниже устарел");
  await press("Повторить");
  await shows("p = 7");
  assert.doesNotMatch(await wholeText(), /не отвечает|устарел/);
});

test("a finished download erases no error", async () => {
  const release = await holdBack("**/build/*");
  const download = downloaded("PDF");
  await sees("Идет расчет");
  await field("Температура: до").fill("900");
  await beside("table.0.temperatures", "900");
  release();
  await download;
  await beside("table.0.temperatures", "900");
  assert.ok(await button("PDF").isDisabled());
});

test("a double click starts one job", async () => {
  const builds = [];
  page.on("request", (request) => request.url().includes("/build/") && builds.push(request));
  await Promise.all([page.waitForEvent("download"), button("CSV").dblclick({ delay: 80 })]);
  await downloaded("XLSX");
  assert.equal(builds.length, 2);
});

test("a huge grid shows its first rows, and its download can be stopped", async () => {
  await field("Температура: шаг").fill("0,00002");
  await shows("15,00002");
  assert.ok((await page.locator("tbody tr").count()) < 500);
  await press("XLSX");
  await press("Прервать");
  await sees("Расчет прерван");
});

test("a switch of language leaves no text behind, even after an error", async () => {
  await choose("Из файла…", ["notes.txt", "1;2\n"]);
  await field("Температура: до").fill("900");
  await beside("table.0.temperatures", "900");
  await press("Сличение");
  await paste("T, K\tp, MPa\trho, kg/m3\n300\t1\t500\n");
  await verdictIs("fails");
  await field("Свой допуск, %").fill("abc");
  await beside("tolerance", "abc");
  await press("English");
  await beside("tolerance", "abc");
  assert.deepEqual(await russianWords(), ["Русский"]);
  await press("Tables");
  await beside("table.0.temperatures", "900");
  assert.deepEqual(await russianWords(), ["Русский"]);
});

test("a download is named after the title, or the record's number", async () => {
  await unfold("Заголовок, дата и шаблон");
  await field("Заголовок документа").fill("Плотность: цех 1/2");
  await shows("цех 1/2");
  assert.equal((await downloaded("XLSX")).name, "Плотность- цех 1-2.xlsx");
  await press("Верификация");
  await field("Номер протокола").fill("17/26");
  await verdictIs("passes");
  assert.equal((await downloaded("PDF")).name, "Протокол верификации № 17-26.pdf");
});

test("messages speak of fields, not of keys or flags", async () => {
  for (const [name, text, path, restored] of [
    ["Температура: шаг", "0", "table.0.temperatures", "1"],
    ["Температура: шаг", "-1", "table.0.temperatures", "1"],
    ["Температура: от", "abc", "table.0.temperatures", "15"],
    ["Давление: Значения", "101,325", "table.0.pressures", "1"],
    ["Давление: Значения", "5 кг", "table.0.pressures", "1"],
  ]) {
    await field(name).fill(text);
    await beside(path, /./);
    assert.doesNotMatch(await wholeText(), CODE);
    await field(name).fill(restored);
    await shows("Таблица 1");
  }
  await press("Одно состояние");
  await field("Давление").fill("5000000");
  await beside("input.1", /./);
  assert.doesNotMatch(await wholeText(), CODE);
  await press("Сличение");
  await paste("t, °C\tp, МПа\tПлотность, кг/м³\tЗапас\n20\t0,1\t0,78942\t3\n25\t0,1\t0,78513\t4\n");
  await verdictIs("fails");
  assert.doesNotMatch(await page.locator("body").textContent(), CODE);
});

test("an empty field is a prompt, not an error", async () => {
  await field("Давление: Значения").fill("");
  await beside("table.0.pressures", "Введите значения", "prompt");
  await field("Температура: шаг").fill("");
  await beside("table.0.temperatures", "Заполните диапазон: шаг", "prompt");
  await press("Одно состояние");
  await field("Температура").fill("");
  await beside("input.0", "Введите значение", "prompt");
  assert.equal(await page.locator(".problem").count(), 0);
});

test("a unit at the head of a message keeps its letter case", async () => {
  await field("Давление: Значения").fill("5 мПа");
  await page.locator(".beside", { hasText: "мПа" }).first().waitFor();
  const transforms = await page
    .locator(".beside, .beside *")
    .evaluateAll((all) => all.map((own) => getComputedStyle(own, "::first-letter").textTransform));
  assert.deepEqual([...new Set(transforms)], ["none"]);
  assert.match(await page.locator(".beside").first().innerText(), /мПа/);
});
