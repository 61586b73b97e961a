// What the user has settled about one checked table. None of it passes to another table unasked.

import { factsOf } from "./fluids.js";
import { localised, sentQuantity, unitLabel } from "./quantity.js";
import { scaleOf } from "./units.js";
import { titleOf } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./store.js").Tree} Tree */
/**
 * @typedef {object} Correction
 * @property {string | null} sheet null in a text file
 * @property {string} column its number, or its head
 * @property {string} name of what it holds; empty to leave it out
 * @property {string} unit empty for that of its head
 */
/**
 * @typedef {object} Settings
 * @property {import("./quantity.js").Quantity} [temperature]
 * @property {import("./quantity.js").Quantity} [pressure]
 * @property {Record<string, import("./quantity.js").Quantity>} [compositions] of every row, by the share that each was typed as
 * @property {string} [share] the one that is chosen
 * @property {import("./quantity.js").Quantity} [u_temperature]
 * @property {import("./quantity.js").Quantity} [u_pressure]
 * @property {string} [tolerance]
 * @property {string} [limit]
 * @property {string} [phase]
 * @property {string} [property]
 * @property {string} [propertyUnit]
 * @property {string} [reference]
 * @property {Correction[]} corrections
 * @property {string[]} skipped sheets
 * @property {string[]} ignored labels of numbers beside a table
 * @property {string[]} disregarded words that are not about the values
 */

export const PHASES = ["liquid", "gas", "saturated-liquid", "saturated-vapour"];

/** @returns {Settings} */
export function blankSettings() {
  return { corrections: [], skipped: [], ignored: [], disregarded: [] };
}

/**
 * Sets what a column holds, or with no `naming` leaves that to its head.
 * @param {Settings} settings
 * @param {string | null} sheet
 * @param {string} column
 * @param {{ name: string, unit: string }} [naming]
 */
export function correct(settings, sheet, column, naming) {
  const others = settings.corrections.filter((own) => own.sheet !== sheet || own.column !== column);
  settings.corrections = naming ? [...others, { sheet, column, ...naming }] : others;
}

/**
 * Applies a setting that the program has advised.
 * @param {Tree} form
 * @param {string | null} sheet
 * @param {{ kind: string, value: string, column: string }} setting
 */
export function applyAdvice(form, sheet, { kind, value, column }) {
  const [name, unit = ""] = value.split(":");
  if (kind === "column") correct(form.settings, sheet, column, { name, unit });
  else if (kind === "fluid") form.fluid = value;
  else if (kind === "disregard") form.settings.disregarded.push(value);
  else if (kind === "ignore") form.settings.ignored.push(value);
  else form.settings[kind] = value;
}

/**
 * The settings as the program takes them.
 * @param {Tree} form
 * @param {Settings} settings
 */
export function sentSettings(form, settings) {
  const quantity = (/** @type {Settings["pressure"]} */ own, /** @type {string} */ property) =>
    sentQuantity(own, scaleOf(form, property, { isExplicit: true }));
  const place = (/** @type {Correction} */ { sheet, column }) =>
    sheet === null ? column : `${sheet}!${column}`;
  const naming = (/** @type {string} */ name, unit = "") => (unit ? `${name}:${unit}` : name);
  const corrections = settings.corrections.filter(
    ({ sheet }) => sheet === null || !settings.skipped.includes(sheet),
  );
  const share = shareOf(form, settings);
  const composition = share && settings.compositions?.[share]?.text.trim();
  return {
    temperature: quantity(settings.temperature, "T"),
    pressure: quantity(settings.pressure, "p"),
    composition: composition ? `${share}=${composition}` : undefined,
    u_temperature: quantity(settings.u_temperature, "T"),
    u_pressure: quantity(settings.u_pressure, "p"),
    tolerance: settings.tolerance,
    limit: settings.limit,
    phase: settings.phase,
    property: settings.property && naming(settings.property, settings.propertyUnit),
    reference: settings.reference,
    columns: corrections
      .filter((own) => own.name)
      .map((own) => `${place(own)}=${naming(own.name, own.unit)}`),
    ignored: [...corrections.filter((own) => !own.name).map(place), ...settings.ignored],
    skipped_sheets: settings.skipped,
    disregarded: settings.disregarded,
  };
}

/**
 * The property in a column's name, such as `rho` in `u_rho′`.
 * @param {string} name
 */
export function propertyIn(name) {
  return name.replace(/^(u|limit)_/, "").replace(/(_s|′|″| .*)$/, "");
}

/**
 * A column's name in words.
 * @param {string} name
 */
export function meaningOf(name) {
  if (name === "" || name === "phase") return word(name || "notUsed");
  if (name === "T_s" || name === "p_s") return word(name);
  const title = titleOf(propertyIn(name));
  const isVapour = /″|gas|vapour/.test(name);
  const side = isVapour ? "gas" : /′|liquid/.test(name) ? "liquid" : "";
  const phase = /′|″|saturated/.test(name) ? PHASES[isVapour ? 3 : 2] : side;
  const whole = phase ? `${title} (${word(phase).toLowerCase()})` : title;
  if (name.startsWith("limit_")) return `${word("limitOf")}: ${whole}`;
  return name.startsWith("u_") ? `${word("uncertainty")}: ${whole}` : whole;
}

/** @param {Correction} correction */
function correctionText({ sheet, column, name, unit }) {
  const label = unitLabel(propertyIn(name), unit === "degC" ? "°C" : unit);
  const place = [sheet, word("columnNamed", column)].filter(Boolean).join(", ");
  return `${place} — ${[meaningOf(name), label].filter(Boolean).join(", ")}`;
}

/**
 * The items of the settings that are lists, in words.
 * @param {Settings} settings
 */
export function listedSettings(settings) {
  const described = (/** @type {any[]} */ list, /** @type {(item: any) => string} */ describe) =>
    list.map((item, index) => ({ text: describe(item), remove: () => list.splice(index, 1) }));
  return [
    ...described(settings.corrections, correctionText),
    ...described(settings.skipped, (sheet) => word("sheetLeftOut", sheet)),
    ...described(settings.ignored, (label) => word("labelIgnored", label)),
    ...described(settings.disregarded, (words) => word("wordsDisregarded", words)),
  ];
}

/**
 * Each setting in a few words.
 * @param {Settings} settings
 */
export function summaryOf(settings) {
  const quantity = (
    /** @type {string} */ property,
    /** @type {Settings["pressure"]} */ own,
    name = property,
  ) => {
    if (!own?.text.trim()) return "";
    const unit = /\p{L}/u.test(own.text) ? "" : ` ${unitLabel(property, own.unit)}`;
    return `${name} = ${localised(own.text)}${unit}`;
  };
  const { tolerance, limit, phase, property, reference } = settings;
  return [
    quantity("T", settings.temperature),
    quantity("p", settings.pressure),
    ...Object.entries(settings.compositions ?? {}).map(
      ([share, own]) => own?.text.trim() && `${titleOf(share)}: ${localised(own.text)}`,
    ),
    quantity("T", settings.u_temperature, "U(T)"),
    quantity("p", settings.u_pressure, "U(p)"),
    limit && `${word("limit")}: ${limit}`,
    tolerance && `${word("tolerance")}: ${tolerance}`,
    phase && `${word("phase")}: ${PHASES.includes(phase) ? word(phase).toLowerCase() : phase}`,
    property && `${word("property")}: ${titleOf(property)}`,
    reference && word("reference"),
    ...listedSettings(settings).map(({ text }) => text),
  ].filter((text) => typeof text === "string" && text !== "");
}

/**
 * The properties that may be given for every row. A density or a reading changes from row to row with T.
 * @param {Tree} form
 */
export function sharesOf(form) {
  const measures = factsOf(form)?.solution?.measures ?? [];
  return measures.filter((name) => ["strength", "mass_fraction", "humidity"].includes(name));
}

/**
 * The chosen measure of composition. Undefined for a pure fluid.
 * @param {Tree} form
 * @param {Settings} settings
 */
export function shareOf(form, settings) {
  return sharesOf(form).find((name) => name === settings.share) ?? sharesOf(form).at(0);
}
