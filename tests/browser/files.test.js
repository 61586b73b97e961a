// Files belong to their job, and each goes where it belongs.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  beside,
  button,
  caseFile,
  choose,
  downloaded,
  drop,
  field,
  holds,
  press,
  saved,
  sees,
  shows,
  unfold,
  verdictIs,
  write,
} from "./harness.js";

/** At 28,35 °C. */
const STATES = "T [K],p [MPa]\n301.5,1\n";
const TEMPLATE = 'extends = "gost-ru"\nheading = ["Из шаблона"]\n';

async function giveStates() {
  await field("Вид").selectOption("points");
  await choose("Выбрать файл…", ["data.csv", STATES]);
  await shows("28,35");
}

test("a checked file does not replace a grid's data of the same name", async () => {
  await giveStates();
  await press("Сличение");
  await choose("Выбрать файл…", ["data.csv", "T [K],p [MPa],rho [kg/m3]\n293.15,0.1,789.42\n"]);
  await verdictIs("passes");
  await press("Таблицы");
  await field("Свойства: Энтальпия").check();
  await shows("28,35");
});

test("a file is listed, and can be removed and brought back", async () => {
  await giveStates();
  await press("Убрать data.csv");
  await beside("table.0.file", "Выберите файл data.csv", "prompt");
  await press("Отменить удаление файла");
  await shows("28,35");
});

test("a file of 40 MB is refused, and every tab works on", async () => {
  await press("Сличение");
  await choose("Выбрать файл…", write("large.csv", Buffer.alloc(40e6, "1;2\n")));
  await sees("Файл large.csv не принят");
  await press("Одно состояние");
  await shows("789,42");
  await press("Таблицы");
  await field("Давление: Значения").fill("7");
  await shows("p = 7");
});

test("a fluid file that is opened as a grid stays the fluid", async () => {
  await choose("Из файла…", caseFile("fluids/decane.toml"));
  await shows("decane.toml");
  await choose("Открыть задание…", caseFile("fluids/decane.toml"));
  await sees("Файл decane.toml выбран как вещество");
  await field("Давление: Значения").fill("7");
  await shows(/p = 7.*decane\.toml|decane\.toml.*p = 7/s);
});

test("a dropped grid, template, logo and table each go to their place", async () => {
  await press("Сличение");
  await drop(caseFile("grids/capitals.toml"));
  await shows("998,2");
  await drop(write("own.toml", TEMPLATE), caseFile("logo.png"));
  await shows("Из шаблона");
  assert.match(await saved(), /template = "own.toml"/);
  assert.match(await saved(), /logo = "logo.png"/);
  await drop(caseFile("reading/zero.csv"));
  await button("Убрать zero.csv").waitFor();
  await holds("Свой допуск, %", "");
});

test("a template that is dropped on one state stays with that job", async () => {
  await press("Одно состояние");
  await drop(write("own.toml", TEMPLATE));
  await sees("выбран как шаблон");
  assert.equal(await button("Одно состояние").getAttribute("aria-current"), "true");
  await press("Таблицы");
  assert.doesNotMatch(await saved(), /own\.toml/);
});

test("a logo is chosen with no template, and reaches a record", async () => {
  await unfold("Лаборатория");
  await choose("Выбрать изображение…", ["logo.png", "no picture"]);
  await sees(/logo\.png.*(PNG|JPEG)|PNG или JPEG/);
  await choose("Выбрать изображение…", caseFile("logo.png"));
  await button("Убрать logo.png").waitFor();
  await shows("789,42");
  assert.ok((await downloaded("DOCX")).bytes.includes("media/"));
  await press("Верификация");
  await verdictIs("passes");
  assert.ok((await downloaded("PDF")).bytes.includes("/Image"));
});
