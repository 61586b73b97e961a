// A field holds a quantity, and what is sent is what is seen.
// 789,42 kg/m³ is ethanol at 20 °C and 1 atm, which is 17,136 mol/dm³.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  beside,
  choose,
  downloaded,
  field,
  holds,
  nameOf,
  optionsOf,
  page,
  press,
  result,
  saved,
  sees,
  shows,
  unfold,
} from "./harness.js";

const pickStandard = async () => {
  await field("Таблицы стандартов…").selectOption("ethanol-control");
  await shows("Таблица В.1");
};

test("a change of unit converts a range, there and back", async () => {
  await field("Единица температуры").selectOption("K");
  await holds("Температура: от", "288,15");
  await holds("Температура: шаг", "1");
  await shows(/293,15.*789,42/s);
  await field("Единица температуры").selectOption("°F");
  await holds("Температура: от", "59");
  await holds("Температура: шаг", "1,8");
  await field("Единица температуры").selectOption("°C");
  await holds("Температура: от", "15");
  assert.match(await saved(), /from = 15, to = 25, step = 1/);
});

test("a standard's blocks keep their pressures under another unit", async () => {
  await pickStandard();
  await field("Единица давления (абс.)").selectOption("bar");
  const pressures = field("Давление: Значения");
  assert.equal(await pressures.nth(0).inputValue(), "1; 10; 50; 100");
  assert.equal(await pressures.nth(1).inputValue(), "1; 50; 500; 1000");
  // Table В.1 of GOST R 8.991 at 300 K and 100 MPa.
  await shows(/Таблица В.1.*846,/s);
});

test("a hidden axis and an uncertainty are converted too", async () => {
  await unfold("Расширенная неопределенность исходных величин");
  await field("Неопределенность p").fill("0,001");
  await field("Неопределенность T").fill("0,05");
  await field("Вид").selectOption("constants");
  await field("Единица давления (абс.)").selectOption("kPa");
  await field("Единица температуры").selectOption("K");
  await field("Вид").selectOption("isobars");
  await holds("Давление: Значения", "101,325");
  await holds("Неопределенность p", "1");
  await holds("Неопределенность T", "0,05");
});

test("a change of basis converts a density", async () => {
  await press("Одно состояние");
  await field("Первая величина").selectOption("p");
  await field("Вторая величина").selectOption("rho");
  await field("Плотность").first().fill("789,42");
  await unfold("Другие единицы");
  await field("Величины").selectOption("molar");
  assert.match(await field("Плотность").first().inputValue(), /^17,1358/);
  await shows(/Температура.*(20,00|19,99)/s);
});

test("every field shows its unit", async () => {
  assert.match(await nameOf("table.0.temperatures"), /, °[СC]$/);
  assert.equal(await nameOf("table.0.pressures"), "Давление, МПа");
  assert.equal(await nameOf("argument_uncertainty.pressure"), "Неопределенность p, МПа");
  await press("Одно состояние");
  assert.equal(await nameOf("input.1"), "Давление, кПа");
  await press("Сличение");
  assert.equal(await nameOf("pressure"), "p во всех строках, кПа");
});

test("a unit after a list holds for all of it", async () => {
  await field("Давление: Значения").fill("1; 2; 5 бар");
  assert.equal(await nameOf("table.0.pressures"), "Давление, бар");
  await shows(/p = 0,10* МПа.*p = 0,20* МПа.*p = 0,50* МПа/s);
  await field("Давление: Значения").fill("1 бар; 2");
  await beside("table.0.pressures", "Неясно, в какой единице задано 2");
});

test("a range and single values are not added together unless the user adds them", async () => {
  await field("Температура: как задается").selectOption("list");
  await field("Температура: Значения").fill("30");
  await shows("780,8");
  assert.doesNotMatch(await result().textContent(), /789,42/);
  await field("Температура: как задается").selectOption("byStep");
  await shows("789,42");
  assert.doesNotMatch(await result().textContent(), /780,8/);
  await press("Температура: добавить значения");
  await field("И еще: Значения").fill("30");
  await shows(/789,42.*780,8/s);
});

test("one state answers in the chosen units", async () => {
  await press("Одно состояние");
  await field("Первая величина").selectOption("p");
  await field("Вторая величина").selectOption("saturation");
  await shows(/78,4\d*.*°[СC]|°[СC].*78,4/s);
  await field("Единица температуры").selectOption("K");
  await shows("351,5");
});

test("a property that the form no longer shows cannot block it", async () => {
  await field("Вид").selectOption("saturation");
  await field("Свойства: Теплота парообразования").check();
  await shows("насыщения");
  await field("Вид").selectOption("isobars");
  await field("Свойства: Плотность").uncheck();
  await shows("p = 0,101325");
  assert.doesNotMatch(await saved(), /dh_vap|rho/);

  await press("Одно состояние");
  await field("Вторая величина").selectOption("saturation");
  await shows("Теплота парообразования");
  await field("Вторая величина").selectOption("p");
  await shows("789,42");
});

test("the ticks have names, and are the columns in their order", async () => {
  await field("Свойства: Плотность").uncheck();
  await field("Свойства: Энтальпия").check();
  await field("Свойства: Плотность").check();
  const ticked = page.locator("[data-key='table.0.properties'] label:has(:checked)");
  assert.equal(await ticked.first().textContent(), "ρПлотность");
  const heads = (await downloaded("CSV")).bytes.toString().split("\n")[0];
  assert.match(heads, /\brho\b.*\bh\b.*\bcp\b.*\bw\b.*\bmu\b.*\blambda\b/);
  assert.deepEqual(await ticked.locator(".symbol").allTextContents(), ["ρ", "h", "cp", "w", "μ", "λ"]);
});

test("a standard's title and number go with its states, and with its fluid", async () => {
  await pickStandard();
  await field("Давление: Значения").first().fill("0,1; 7");
  await sees("Номер и название из стандарта сняты");
  await shows(/Таблица Б.2.*Таблица 2 — Свойства в однофазной области/s);
  assert.doesNotMatch(await result().textContent(), /Таблица В\.1|Этанол\. Контрольные/);
  await field("Давление: Значения").first().fill("0,1; 1; 5; 10");
  await shows("Таблица В.1");

  await field("Вещество").selectOption("water");
  assert.doesNotMatch(await saved(), /Б\.2|В\.1|онтрольные/);
});

test("a saved copy of a standard's grid loses its titles in the same way", async () => {
  await pickStandard();
  const copy = await saved();
  await press("Новое");
  await choose("Открыть задание…", ["копия.toml", copy]);
  await shows("Таблица В.1");
  await field("Вещество").selectOption("water");
  assert.doesNotMatch(await saved(), /title|number/);
});

test("the choice of table for CSV stays", async () => {
  await press("Добавить таблицу");
  await field("Таблица для CSV").selectOption("1");
  await field("Вид").nth(1).selectOption("saturation");
  await shows("насыщения");
  await holds("Таблица для CSV", "1");
  const { name, bytes } = await downloaded("CSV");
  assert.match(name, /-2\.csv$/);
  assert.match(bytes.toString(), /saturated|liquid/);
});

test("pairs that are always refused are not offered", async () => {
  await press("Одно состояние");
  assert.deepEqual(await optionsOf("Первая величина"), ["T", "p"]);
  const seconds = await optionsOf("Вторая величина");
  assert.ok(seconds.includes("rho") && !seconds.includes("T") && !seconds.includes("h"), seconds.join());
});
