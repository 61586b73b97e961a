// Each check starts clean, and shows what it has not judged.

import assert from "node:assert/strict";
import { beforeEach, describe, test } from "node:test";
import {
  beside,
  button,
  caseFile,
  choose,
  field,
  holds,
  page,
  paste,
  press,
  sees,
  verdictIs,
} from "./harness.js";

const HEADS = "t, °C\tПлотность, кг/м³\n";
const RIGHT = `${HEADS}20\t789,42\n`;
const WRONG = `${HEADS}20\t809,42\n`;

const check = (name) => choose("Выбрать файл…", caseFile(name));
const cell = (mark, text) => page.locator(`td.${mark}`, { hasText: text }).waitFor();

async function pasteAtOneAtmosphere(text) {
  await paste(text);
  await field("p во всех строках").fill("101,325");
}

describe("a check", () => {
  beforeEach(() => press("Сличение"));

  test("of a new paste drops the pressure, the tolerance and the number", async () => {
    await pasteAtOneAtmosphere(RIGHT);
    await field("Свой допуск, %").fill("5");
    await field("Номер протокола").fill("17");
    await verdictIs("passes");
    await paste(WRONG);
    for (const name of ["p во всех строках", "Свой допуск, %", "Номер протокола"]) await holds(name, "");
    await beside("pressure", "введите", "prompt");
    await field("p во всех строках").fill("101,325");
    await verdictIs("fails");
  });

  test("of a new file drops the corrections, and offers them again", async () => {
    const inGrams = (density) => `t, °C\tp, МПа\tПлотность, кг/м³\n20\t0,1\t${density}\n`;
    await choose("Выбрать файл…", ["first.txt", inGrams("0,78942")]);
    await field("Столбец 3: единица").selectOption("g/cm3");
    await verdictIs("passes");
    await choose("Выбрать файл…", ["second.txt", inGrams("0,78941")]);
    await verdictIs("fails");
    await press("Применить их к этой таблице");
    await verdictIs("passes");
  });

  test("does not reuse corrections under other heads", async () => {
    await paste("t, °C\tp, МПа\tПлотность, кг/м³\n20\t0,1\t0,78942\n");
    await field("Столбец 3: единица").selectOption("g/cm3");
    await verdictIs("passes");
    await paste("t, °C\tp, МПа\tСкорость звука, м/с\n20\t0,1\t1159\n");
    await press("Применить их к этой таблице");
    await sees("Прежние настройки не применены");
    await holds("Столбец 3", "w");
  });

  test("corrects one sheet alone, and can leave a sheet out", async () => {
    await check("reading/sheets-differ.xlsx");
    const others = await field("Плотность: Столбец 4").inputValue();
    await field("Вязкость: Столбец 4").selectOption("mu");
    await field("Вязкость: Столбец 4: единица").selectOption("mPa s");
    await verdictIs("passes");
    await holds("Плотность: Столбец 4", others);
    await field("Вязкость: Столбец 4: единица").selectOption("Pa s");
    await verdictIs("fails");
    await field("Сличать лист Вязкость").uncheck();
    await verdictIs("passes");
    await sees("Этот лист исключен из сличения");
  });

  test("marks an unknown column, which can be said not to be used", async () => {
    await pasteAtOneAtmosphere("t, °C\tПлотность, кг/м³\tЗапас\n20\t789,42\t3,17\n");
    await verdictIs("incomplete");
    await page.locator("th.unjudged").waitFor();
    await field("Столбец 3").selectOption({ label: "Не используется" });
    await verdictIs("passes");
  });

  test("marks a cell that was not judged", async () => {
    await pasteAtOneAtmosphere(`${RIGHT}900\t785,13\n`);
    await verdictIs("incomplete");
    await cell("unjudged", "785,13");
  });

  test("has a button that applies a diagnosis", async () => {
    await pasteAtOneAtmosphere(`${HEADS}20\t0,78942\n25\t0,78513\n30\t0,78082\n`);
    await verdictIs("fails");
    await button("Это так: применить").first().click();
    await verdictIs("passes");
    await press("Отменить исправление");
    await verdictIs("fails");
  });

  test("shows a refused file, so that its column can be named", async () => {
    await check("lost-greek.csv");
    await page.locator(".problem").first().waitFor();
    await field("Столбец 3").selectOption("rho");
    await cell("failing", "999,45");
  });

  test("keeps its settings while one cell is retyped", async () => {
    await pasteAtOneAtmosphere(`${HEADS}20\t789,4`);
    await field("Или вставьте сюда ячейки из Excel").press("Control+End");
    await page.keyboard.type("2");
    await verdictIs("passes");
    assert.equal(await page.locator("td", { hasText: "789,42" }).first().textContent(), "789,42");
    await holds("p во всех строках", "101,325");
  });
});
