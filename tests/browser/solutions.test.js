// Spirit and moist air on the page.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { field, holds, page, paste, press, project, saved, shows, unfold } from "./harness.js";

test("a density and a temperature give the strength, and on request the shares of both", async () => {
  await press("Одно состояние");
  await field("Вещество").selectOption("water-ethanol");
  await field("Состав задан величиной").selectOption("rho");
  await field("Температура").fill("21,3");
  await field("Плотность").first().fill("807,4");
  await shows(/OIML R 22.*крепость.*95,72.*ГОСТ 3639/s);
  await unfold("Расширенная неопределенность исходных величин");
  await field("Неопределенность ρ").fill("0,1");
  await shows(/только вклады исходных величин.*Вклад ρ/s);
  await field("Вещество").selectOption("moist-air");
  await field("Состав задан величиной").selectOption("humidity");
  await field("Температура").fill("20");
  await field("Относительная влажность").fill("50");
  await shows(/CIPM-2007.*1,199314/s);
});

test("the working tables open, and are saved as they are built in", async () => {
  await field("Таблицы стандартов…").selectOption("alcoholometry");
  await shows(/Плотность по крепости и температуре.*998,20/s);
  assert.equal(await saved(), readFileSync(join(project, "grids/alcoholometry.toml"), "utf8"));
});

test("a table of a pure fluid becomes one of spirit once it has a composition", async () => {
  await field("Вещество").selectOption("water-ethanol");
  await page.locator("[data-key$=strengths] input").fill("50");
  await shows(/OIML R 22.*930,14/s);
  assert.doesNotMatch(await saved(), /pressures/);
});

test("a strength that was typed for a check never becomes a mass fraction or a humidity", async () => {
  await press("Сличение");
  await field("Вещество").selectOption("water-ethanol");
  await paste("t, °C\tПлотность, кг/м³\n20\t807,42");
  await field("Состав для всех строк").fill("96");
  await shows(/все оцененные значения \(1\) в допуске/);
  await field("Состав задан величиной").selectOption("mass_fraction");
  await holds("Состав для всех строк", "");
  await field("Состав задан величиной").selectOption("strength");
  await holds("Состав для всех строк", "96");
  await field("Вещество").selectOption("moist-air");
  await holds("Состав для всех строк", "");
});
