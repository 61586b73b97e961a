// A user's sheet as it was read, with each column's meaning open to correction.

import { box, element, hint, labelled } from "./dom.js";
import { select, tick } from "./fields.js";
import { localised } from "./quantity.js";
import { correct, meaningOf, propertyIn } from "./settings.js";
import { state } from "./store.js";
import { toggled } from "./ticks.js";
import { unitChoices, vocabulary } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./settings.js").Settings} Settings */
/** @typedef {import("./vocabulary.js").Choice} Choice */
/** @typedef {{ number: number, naming: [string, string] | null, meaning: string, is_unknown: boolean }} Column */
/**
 * @typedef {object} Sheet
 * @property {string | null} name
 * @property {[line: number, cells: string[]][]} rows
 * @property {Column[]} columns
 * @property {[line: number, column: number, computed: number][]} failures
 * @property {[line: number, column: number, reason: string][]} gaps
 */

/** In place of a name: the column is left to its head. */
const UNCORRECTED = "?";

/** The names that a column can be given. */
function namesOffered() {
  const { properties } = vocabulary();
  const all = properties.map((property) => property.names[0]);
  const standard = properties.filter((property) => property.is_standard).map((property) => property.names[0]);
  return [
    "",
    ...all,
    "phase",
    "T_s",
    "p_s",
    ...standard.map((name) => `${name}′`),
    ...standard.map((name) => `${name}″`),
    ...["T", "p", ...standard].map((name) => `u_${name}`),
    ...[...standard, "nu"].map((name) => `limit_${name}`),
  ];
}

/**
 * @param {string} name
 * @returns {Choice[]}
 */
function unitsOf(name) {
  const units = unitChoices(propertyIn(name)).filter(([, label]) => label);
  return /^(u|limit)_/.test(name) ? [["%", "%"], ...units] : units;
}

/**
 * What the program has read, where it has; or else what the user has asked for.
 * @param {Column | undefined} column
 * @param {import("./settings.js").Correction | undefined} correction
 * @returns {[name: string, unit: string]}
 */
function namingOf(column, correction) {
  if (column?.naming) return column.naming;
  if (correction) return [correction.name, correction.unit];
  return [!column || column.is_unknown ? UNCORRECTED : "", ""];
}

/**
 * @param {Sheet} sheet
 * @param {number} number
 */
function columnHead(sheet, number) {
  const column = sheet.columns.find((own) => own.number === number);
  const correction = state.check.settings.corrections.find(
    (/** @type {import("./settings.js").Correction} */ own) =>
      own.sheet === sheet.name && own.column === String(number),
  );
  const [name, unit] = namingOf(column, correction);
  const set = (/** @type {string} */ ownName, /** @type {string} */ ownUnit) => {
    const naming = ownName === UNCORRECTED ? undefined : { name: ownName, unit: ownUnit };
    correct(state.check.settings, sheet.name, String(number), naming);
  };
  // The unit that was read stays, if the new meaning can have it.
  const setName = (/** @type {string} */ own) =>
    set(own, unitsOf(own).some(([known]) => known === unit) ? unit : "");

  const names = new Set([
    ...(correction ? [UNCORRECTED] : []),
    ...(name === UNCORRECTED ? [name] : []),
    ...namesOffered(),
    name,
  ]);
  const uncorrected = word(column?.is_unknown && !correction ? "unknownColumn" : "asWritten");
  const choices = [...names].map(
    (own) => /** @type {Choice} */ ([own, own === UNCORRECTED ? uncorrected : meaningOf(own)]),
  );
  const label = [sheet.name, `${word("column")} ${number}`].filter(Boolean).join(": ");
  /** @type {Choice[]} */
  const units = unit ? unitsOf(name) : [["", word("unitAsWritten")], ...unitsOf(name)];
  return element(
    "th",
    { className: column?.is_unknown ? "unjudged" : "", title: column?.meaning ?? "" },
    labelled(label, select({ get: () => name, set: setName }, choices)),
    unitsOf(name).length > 0 &&
      labelled(`${label}: ${word("unit")}`, select({ get: () => unit, set: (own) => set(name, own) }, units)),
  );
}

/**
 * The class and the explanation of each marked cell, by its line and column.
 * @param {Sheet} sheet
 */
function marksOf(sheet) {
  /** @type {Map<string, { className: string, title: string }>} */
  const marks = new Map();
  for (const [line, column, reason] of sheet.gaps)
    marks.set(`${line}:${column}`, { className: "unjudged", title: word("notJudged", reason) });
  for (const [line, column, computed] of sheet.failures) {
    const text = localised(String(Number(computed.toPrecision(6))));
    marks.set(`${line}:${column}`, { className: "failing", title: word("disagrees", text) });
  }
  return marks;
}

/** @param {Sheet} sheet */
function cellsOf(sheet) {
  const width = Math.max(0, ...sheet.rows.map(([, cells]) => cells.length));
  const numbers = Array.from({ length: width }, (_, index) => index + 1);
  const marks = marksOf(sheet);
  const row = (/** @type {Sheet["rows"][0]} */ [line, cells]) => {
    const cell = (/** @type {number} */ number) => {
      const text = cells[number - 1] ?? "";
      return element("td", marks.get(`${line}:${number}`) ?? { title: text }, localised(text));
    };
    return element("tr", {}, element("th", {}, String(line)), ...numbers.map(cell));
  };
  const head = element("tr", {}, element("td", {}), ...numbers.map((number) => columnHead(sheet, number)));
  return box(
    "scroll",
    element("table", {}, element("thead", {}, head), element("tbody", {}, ...sheet.rows.map(row))),
  );
}

/** @param {Sheet} sheet */
function legendOf({ failures, gaps }) {
  const key = (/** @type {string} */ className) => element("span", { className }, word(`${className}Key`));
  return box("legend", failures.length > 0 && key("failing"), gaps.length > 0 && key("unjudged"));
}

/**
 * @param {string | null} name
 * @param {Sheet | undefined} sheet
 * @param {boolean} isOneOfSeveral
 */
export function sheetView(name, sheet, isOneOfSeveral) {
  const isSkipped = state.check.settings.skipped.includes(name);
  const setUsed = (/** @type {boolean} */ isUsed) => {
    const { settings } = state.check;
    settings.skipped = toggled(settings.skipped, name ?? "", !isUsed);
  };
  const use = isOneOfSeveral && labelled(word("useSheet", name ?? ""), tick(!isSkipped, setUsed));
  const title = element(
    "h3",
    {},
    element("label", { className: "tick" }, use, name === null ? word("asRead") : word("sheetAsRead", name)),
  );
  if (isSkipped || !sheet) return box("sheet", title, isSkipped && hint(word("sheetSkipped")));
  return box("sheet", title, cellsOf(sheet), legendOf(sheet));
}
