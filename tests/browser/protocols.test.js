// Attestation and calibration on the page give the verdicts and the bytes of the command line.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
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
  page,
  paste,
  press,
  run,
  sees,
  shows,
  unfold,
  verdictIs,
  write,
  written,
} from "./harness.js";

const GRID = `fluid = "ethanol"\n[[table]]\nkind = "isotherms"\ntemperatures = 300\npressures = 0.1\nproperties = ["rho"]\n`;
const answerOf = (density) => `T, K;p, MPa;ρ, кг/м³\n300;0,1;${density}\n`;
const FILING = ["--number", "5", "--date", "24.12.2026"];

async function fileRecord() {
  await field("Номер протокола").fill("5");
  await field("Дата протокола").fill("24.12.2026");
}

async function assertDownloadIs(name, file) {
  const download = await downloaded(name);
  assert.ok(download.bytes.equals(written(file)), file);
  return download.name;
}

test("a program is attested through the blank", async () => {
  await press("Аттестация");
  for (const format of ["csv", "xlsx"]) {
    run("attest", "ethanol", "--blank", `blank.${format}`);
    await assertDownloadIs(`Скачать бланк ${format.toUpperCase()}`, `blank.${format}`);
  }
  assert.ok(await button("PDF").isDisabled());
  await drop(write("empty.csv", written("blank.csv")));
  await shows("нет в ответе — 305");

  run("build", "ethanol-control", "--format", "csv");
  const answers = [1, 2].map((table) => write(`${table}.csv`, written(`out/ethanol-control-${table}.csv`)));
  await drop(...answers);
  await verdictIs("passes");
  await field("Требовать и неопределенности").check();
  await field("Аттестуемая программа").fill("Расчет 2.1");
  await choose("Ее файл, для контрольной суммы…", write("tested.dll", "any bytes"));
  await sees("tested.dll");
  await fileRecord();
  await shows("(610)");
  const flags = ["--uncertainties", "--program", "Расчет 2.1", "--program-file", "tested.dll", ...FILING];
  for (const format of ["pdf", "docx", "xlsx"]) {
    run("attest", "ethanol", "1.csv", "2.csv", ...flags, "--report", `record.${format}`);
    await assertDownloadIs(format.toUpperCase(), `record.${format}`);
  }
});

test("a dropped grid is the set, and a new answer takes the place of the last", async () => {
  await press("Аттестация");
  await drop(write("my.toml", GRID), write("first.csv", answerOf("783,6")));
  await verdictIs("fails");
  await holds("Контрольный набор", "my.toml");
  await field("Свой допуск, %").fill("0,1 кг/м³");
  await verdictIs("passes");
  await field("Свой допуск, %").fill("1 м/с");
  await beside("tolerance", "не относится");
  await field("Свой допуск, %").fill("");
  await drop(write("second.csv", answerOf("783,54")));
  await verdictIs("passes");
  await page.reload();
  await shows("контрольного набора (1)");
  await field("Контрольный набор").selectOption("");
  await shows("нет в ответе — 304");
});

test("an instrument is calibrated from its journal", async () => {
  const journal = caseFile("protocols/density-journal.csv");
  await press("Сличение");
  await field("Вещество").selectOption("water");
  await drop(journal);
  await shows("превышает предел, — 1 из 5");
  await holds("Столбец 7", "limit_rho");
  await unfold("Прибор, эталоны и условия");
  await field("Средство измерений").fill("Плотномер");
  await field("Заводской номер").fill("81234");
  await fileRecord();
  write("density-journal.csv", readFileSync(journal));
  const fields = ["--field", "instrument=Плотномер", "--field", "serial=81234", ...FILING];
  run("check", "density-journal.csv", "--fluid", "water", ...fields, "--report", "record.pdf");
  assert.equal(await assertDownloadIs("PDF", "record.pdf"), "Протокол калибровки № 5.pdf");

  await paste("t, °C\tp, кПа\tПлотность, кг/м³\n20\t101,325\t998,25\n");
  await holds("Заводской номер", "");
  await field("Предел допускаемой погрешности").fill("0,05 кг/м³");
  await verdictIs("passes");
  await unfold("Расширенная неопределенность исходных величин");
  await field("Неопределенность T").fill("0,1");
  await shows("больше трети");
  await field("Предел допускаемой погрешности").fill("0,05 К/с");
  await beside("limit", "не предел");
});

test("one state has the record of its budget", async () => {
  await press("Одно состояние");
  await unfold("Расширенная неопределенность исходных величин");
  await field("Неопределенность T").fill("0,05");
  await unfold("Номер, дата и подписи протокола");
  await fileRecord();
  await shows("Бюджет");
  const state = ["-T", "20C", "-p", "101.325kPa", "--u-temperature", "0.05", "--propagate"];
  run("point", "ethanol", ...state, ...FILING, "--report", "record.pdf");
  await assertDownloadIs("PDF", "record.pdf");
});
