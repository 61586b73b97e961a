// Makes the pictures of the manual by following its steps: `npm run pictures`.
// Needs LibreOffice Calc, pdftoppm and pngquant.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeEach, test } from "node:test";
import {
  downloaded,
  drop,
  field,
  page,
  press,
  project,
  run,
  shows,
  unfold,
  verdictIs,
  write,
  written,
} from "./harness.js";

const DOTS_PER_INCH = 120;
const DOTS_PER_MM = DOTS_PER_INCH / 25.4;

beforeEach(() => page.setViewportSize({ width: 1180, height: 760 }));

function save(name, png) {
  const path = join(project, "docs", name.includes("page") ? "" : "ru/pictures", `${name}.png`);
  execFileSync("pngquant", ["64", "--nofs", "--strip", "--force", "--output", path, "-"], { input: png });
}

async function photograph(name) {
  await page.evaluate(() => {
    document.activeElement.blur();
    document.querySelector(".form").scrollTo(0, 0);
  });
  await page.mouse.move(0, 0);
  save(name, await page.screenshot());
}

/** The top of one page, so many millimetres high. */
function savePage(name, pdf, number, millimetres) {
  const height = Math.round(millimetres * DOTS_PER_MM);
  const flags = `-png -r ${DOTS_PER_INCH} -f ${number} -l ${number} -H ${height} -`;
  save(name, execFileSync("pdftoppm", flags.split(" "), { input: pdf }));
}

/** The file that a chapter shows under this name. */
function example(chapter, name) {
  const text = readFileSync(join(project, `docs/ru/${chapter}.md`), "utf8");
  return write(name, text.split(`${name}\n`)[1].split("```")[0]);
}

async function fileRecord() {
  await field("Номер протокола").fill("12");
  await field("Дата протокола").fill("11.01.2027");
}

test("table", async () => {
  await photograph("table");
  savePage("table-pdf", (await downloaded("PDF")).bytes, 1, 128);
  await press("English");
  await shows("Density");
  await photograph("page-en");
});

test("calculator", async () => {
  await press("Одно состояние");
  const path = write("book.xlsx", (await downloaded("Скачать калькулятор")).bytes);
  const firstPage = 'pdf:calc_pdf_Export:{"PageRange":{"type":"string","value":"1"}}';
  const flags = ["--headless", `-env:UserInstallation=file://${dirname(path)}/profile`];
  execFileSync("localc", [...flags, "--convert-to", firstPage, path], {
    cwd: dirname(path),
    env: { ...process.env, LC_ALL: "ru_RU.UTF-8" },
  });
  savePage("calculator", written("book.pdf"), 1, 150);
});

test("check", async () => {
  await press("Сличение");
  await drop(example("check", "измерения.csv"));
  await verdictIs("fails");
  await photograph("check");
});

test("calibration", async () => {
  await press("Сличение");
  await field("Вещество").selectOption("water");
  await drop(example("calibration", "журнал.csv"));
  await unfold("Прибор, эталоны и условия");
  await field("Средство измерений").fill("Плотномер");
  await field("Заводской номер").fill("81234");
  await fileRecord();
  await verdictIs("fails");
  savePage("calibration", (await downloaded("PDF")).bytes, 1, 220);
});

test("attestation", async () => {
  await press("Аттестация");
  run("build", "ethanol-control", "--format", "csv");
  await drop(...[1, 2].map((own) => write(`ответ-${own}.csv`, written(`out/ethanol-control-${own}.csv`))));
  await verdictIs("passes");
  await photograph("attestation");
});

test("publication", async () => {
  await field("Таблицы стандартов…").selectOption("ethanol-publication");
  await shows("Библиография");
  savePage("publication", (await downloaded("PDF")).bytes, 4, 180);
});

test("spirit", async () => {
  await page.setViewportSize({ width: 1180, height: 560 });
  await press("Одно состояние");
  await field("Вещество").selectOption("water-ethanol");
  await field("Состав задан величиной").selectOption("rho");
  await field("Температура").fill("21,3");
  await field("Плотность").first().fill("807,4");
  await shows("95,72");
  await photograph("spirit");
});

test("verification", async () => {
  await page.setViewportSize({ width: 1180, height: 560 });
  await press("Верификация");
  await verdictIs("passes");
  await photograph("verification");
});
