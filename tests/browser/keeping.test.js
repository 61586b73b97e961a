// Nothing that was typed is lost.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  beside,
  button,
  caseFile,
  choose,
  field,
  holds,
  openTab,
  page,
  press,
  project,
  restart,
  run,
  saved,
  sees,
  shows,
  stop,
  unfold,
  write,
} from "./harness.js";

const HEADING = "ООО «Тест»";

test("another kind of table and back restores the axes and the properties", async () => {
  await field("Давление: Значения").fill("1; 5");
  await field("Свойства: Скорость звука").uncheck();
  const before = await saved();
  for (const kind of ["saturation", "lookup", "isochores", "constants", "diagram", "isobars"])
    await field("Вид").selectOption(kind);
  await holds("Давление: Значения", "1; 5");
  assert.equal(await saved(), before);
});

for (const [name, replace] of [
  ["«Новое»", () => press("Новое")],
  ["открытие задания", () => choose("Открыть задание…", caseFile("grids/comments.toml"))],
  ["выбор таблиц стандарта", () => field("Таблицы стандартов…").selectOption("ethanol-control")],
]) {
  test(`${name} keeps the heading and signatures, and can be undone`, async () => {
    await field("Давление: Значения").fill("7");
    await unfold("Лаборатория");
    await field("Строки над заголовком").fill(HEADING);
    await field("Кто подписывает, по одному в строке").fill("Проверил");
    await replace();
    await button(`Отменить ${name}`).waitFor();
    assert.notEqual(await field("Давление: Значения").first().inputValue(), "7");
    await shows(/ООО «Тест».*Проверил/s);
    await press(`Отменить ${name}`);
    await holds("Давление: Значения", "7");
    await press(`Вернуть ${name}`);
    assert.notEqual(await field("Давление: Значения").first().inputValue(), "7");
  });
}

test("the form and its files survive a restart, and the old tab says that it is stale", async () => {
  await choose("Из файла…", caseFile("fluids/decane.toml"));
  await field("Давление: Значения").fill("7");
  await shows("decane.toml");
  await restart();
  await field("Давление: Значения").fill("8");
  await page.locator(".banner", { hasText: "Эта вкладка устарела" }).waitFor();
  await openTab();
  await holds("Давление: Значения", "8");
  await shows("decane.toml");
});

test("a grid can be saved while the program is stopped", async () => {
  await choose("Открыть задание…", caseFile("grids/comments.toml"));
  await shows("Таблица 3");
  await stop();
  await field("Давление: Значения").first().fill("7,5");
  await page.locator(".banner", { hasText: "Программа не отвечает" }).waitFor();
  const text = await saved();
  assert.match(text, /цеха 1.*7\.5.*цеха 2/s);
  run("build", write("grid.toml", text), "--format", "csv");
});

test("comments stay with their tables", async () => {
  await choose("Открыть задание…", caseFile("grids/comments.toml"));
  await shows("Таблица 3");
  await field("Давление: Значения").first().fill("7");
  await button("Удалить таблицу").nth(1).click();
  const text = await saved();
  assert.match(text, /цеха 1\n.*7\]? # по паспорту насоса 1.*цеха 3\n.*= 3 # по паспорту насоса 3/s);
  assert.doesNotMatch(text, /цеха 2|насоса 2/);
});

test("keys in any letter case are shown, and are edited where they stand", async () => {
  const path = caseFile("grids/capitals.toml");
  await choose("Открыть задание…", path);
  await shows("998,2");
  await holds("Вещество", "water");
  await holds("Единица температуры", "°C");
  await field("Температура: Значения").fill("10; 30");
  assert.equal(await saved(), readFileSync(path, "utf8").replace("10, 20", "10, 30"));
});

test("the folders of a path are kept", async () => {
  const grid = `fluid = 'вещества\\decane.toml'\n[[table]]\nkind = "points"\nfile = "data/states.csv"\n`;
  await choose("Открыть задание…", ["grid.toml", grid]);
  await beside("table.0.file", "data/states.csv", "prompt");
  await choose("Из файла…", caseFile("fluids/decane.toml"));
  await choose("Выбрать файл…", ["states.csv", "T [K],p [MPa]\n301.5,1\n"]);
  await shows("301,5");
  assert.equal(await saved(), grid);
});

test("an entry that the form cannot hold is shown, and saved until it is removed", async () => {
  const grid = `fluid = "ethanol"\n[[table]]\nkind = "constants"\ncolour = "red"\n`;
  await choose("Открыть задание…", ["grid.toml", grid]);
  await sees('colour = "red"');
  assert.equal(await saved(), grid);
  await press("Удалить запись colour");
  await shows("46,06844");
});

test("an opened grid is saved as it was, and a change loses none of it", async () => {
  const path = join(project, "grids/undecane-full.toml");
  await choose("Открыть задание…", path);
  await shows("247,541");
  assert.equal(await saved(), readFileSync(path, "utf8"));
  await unfold("Заголовок, дата и шаблон");
  await field("Заголовок документа").fill("Наши таблицы");
  const lines = (await saved()).split("\n");
  assert.equal(lines.filter((line) => !line.includes("Наши таблицы")).join("\n"), readFileSync(path, "utf8"));
});
