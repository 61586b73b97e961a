// What the page downloads equals what the command line writes, and bears the laboratory's letterhead.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  beside,
  downloaded,
  field,
  holds,
  openTab,
  page,
  paste,
  press,
  run,
  shows,
  unfold,
  verdictIs,
  write,
  written,
} from "./harness.js";

const JOURNAL = "t, °C\tp, кПа\tПлотность, кг/м³\n20\t101,3\t789,42\n25\t101,3\t795,13\n";
const HEADING = '<b>ООО "Тест"</b>';
const LETTERHEAD = `extends = "gost-ru"\nheading = ['${HEADING}']\nsignatures = ["Проверил"]\n`;

async function enterLaboratory() {
  await unfold("Лаборатория");
  await field("Строки над заголовком").fill(HEADING);
  await field("Кто подписывает, по одному в строке").fill("Проверил");
}

async function assertDownloadIs(format, name) {
  assert.ok((await downloaded(format)).bytes.equals(written(name)), name);
}

test("the downloads of a table are those of build", async () => {
  await field("Вещество").selectOption("undecane");
  await field("Температура: шаг").fill("2,5");
  await enterLaboratory();
  await shows(/<b>ООО "Тест"<\/b>.*17,5.*Проверил/s);
  assert.equal(await page.locator("figure svg").count(), 1);

  const { name, bytes } = await downloaded("Сохранить");
  write(name, bytes);
  run("build", name, "--format", "xlsx,pdf,docx,csv");
  for (const end of [".xlsx", ".pdf", ".docx", "-1.csv"])
    await assertDownloadIs(end.split(".")[1].toUpperCase(), `out/${name.replace(".toml", end)}`);
});

test("every kind of table can be chosen", async () => {
  for (const [kind, text] of [
    ["lookup", "789,42"],
    ["matrix", "789,42"],
    ["isotherms", "789,42"],
    ["saturation", "насыщения"],
    ["constants", "46,06844"],
    ["diagram", "Рисунок 1"],
  ]) {
    await field("Вид").selectOption(kind);
    await shows(text);
  }
});

test("the laboratory is entered once, is remembered, and is on every record with a date and a number", async () => {
  await enterLaboratory();
  await openTab();
  const form = ["--template", write("own.toml", LETTERHEAD), "--number", "17", "--date", "21.12.2026"];
  const numberRecord = async () => {
    await holds("Строки над заголовком", HEADING);
    await field("Номер протокола").fill("17");
    await field("Дата протокола").fill("21.12.2026");
  };

  await press("Сличение");
  await paste(JOURNAL);
  await numberRecord();
  await verdictIs("fails");
  write("pasted.txt", JOURNAL);
  run("check", "pasted.txt", "--fluid", "ethanol", ...form, "--report", "check.pdf");
  await assertDownloadIs("PDF", "check.pdf");

  await press("Верификация");
  await numberRecord();
  await verdictIs("passes");
  run("verify", "ethanol", ...form, "--report", "record.docx");
  await assertDownloadIs("DOCX", "record.docx");
});

test("a record in English is that of the command line, dated today", async () => {
  await press("English");
  await press("Verify");
  await shows("305");
  const today = new Date().toLocaleDateString("ru");
  run("verify", "ethanol", "--template", "gost-en", "--date", today, "--report", "record.docx");
  await assertDownloadIs("DOCX", "record.docx");
});

test("the calculator is that of the command line, whatever the state's fields hold", async () => {
  await enterLaboratory();
  await press("Одно состояние");
  await field("Вещество").selectOption("undecane");
  await field("Температура").fill("");
  await field("Строк в журнале расчетов").fill("десять");
  await press("Скачать калькулятор");
  await beside("rows", "от 1 до 5000");

  await field("Строк в журнале расчетов").fill("10");
  run(
    "calculator",
    "undecane",
    "--rows",
    "10",
    "--template",
    write("own.toml", LETTERHEAD),
    "-o",
    "own.xlsx",
  );
  await assertDownloadIs("Скачать калькулятор", "own.xlsx");
});
