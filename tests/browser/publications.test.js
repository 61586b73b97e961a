// Whole publications: opening, editing and saving them.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  beside,
  downloaded,
  field,
  page,
  press,
  project,
  result,
  run,
  saved,
  shows,
  unfold,
  write,
  written,
} from "./harness.js";

const open = (name) => field("Таблицы стандартов…").selectOption(name);

async function assertDownloadIsBuilt(format) {
  const { name, bytes } = await downloaded("Сохранить");
  write(name, bytes);
  run("build", name, "--format", format);
  const built = written(`out/${name.replace(/toml$/, format)}`);
  assert.ok((await downloaded(format.toUpperCase())).bytes.equals(built));
}

for (const name of ["ethanol-publication", "undecane-publication"]) {
  test(`${name} is shown with its equations, and is downloaded and saved as it is built in`, async () => {
    await open(name);
    await shows(/не является официальным изданием.*Приложение А.*Библиография/s);
    assert.ok((await result().locator("math msqrt mfrac").count()) > 0);
    assert.equal(await saved(), readFileSync(join(project, `grids/${name}.toml`), "utf8"));
    await assertDownloadIsBuilt("docx");
  });
}

test("under another fluid, a publication loses the words about its own, and gets them back", async () => {
  await open("ethanol-publication");
  await shows("ошибки распознавания");
  await field("Вещество").selectOption("undecane");
  await field("Вещество").selectOption("propane");
  assert.doesNotMatch((await saved()).replace(/^#.*$/gm, ""), /этанол|ethanol’s|стандарт/i);
  await field("Вещество").selectOption("ethanol");
  await shows("ошибки распознавания");
});

test("a reference that leads nowhere is shown beside its text, and the other language is kept", async () => {
  await open("ethanol-publication");
  await shows("Библиография");
  await field("Текст").first().fill("См. {таблица:Я.9}.");
  await beside("table.0.text", "нет таблицы");
  await field("Текст").first().fill("См. <b>{таблица:residual}</b>.");
  await shows("См. <b>А.2</b>.");
  assert.match(await saved(), /This document has the equations/);
});

test("the chosen fluid gets a publication with the user's title page and table", async () => {
  await field("Вещество").selectOption("argon");
  await open("publication");
  await shows(/Аргон.*Приложение В.*Библиография/s);
  await unfold("Титульный лист");
  await field("Организация").fill("Лаборатория № 5");
  await shows("Лаборатория № 5");
  await press("Добавить таблицу");
  await shows(/Уравнение состояния.*на изобарах.*Библиография/s);
  assert.equal(await page.locator(".problem").count(), 0);
  await assertDownloadIsBuilt("pdf");
});
