// An axis of a table: parts that are added together, each a list of values or a range.

import { prompt } from "./problems.js";
import { isBare, ownUnit, plainNumber, sent, withFollowingUnits } from "./quantity.js";
import { word } from "./words.js";

/** @typedef {import("./api.js").Problem} Problem */
/** @typedef {import("./quantity.js").Scale} Scale */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {{ from: string, to: string, step: string, count: string, unit: string }} Range */
/**
 * @typedef {object} Part it keeps what was typed in every form, and one of them counts
 * @property {string} form one of `FORMS`
 * @property {import("./quantity.js").Quantity} list
 * @property {Range} range
 * @property {string} [spacing] as an opened file writes it
 */

export const FORMS = ["list", "byStep", "byCount", "logarithmic"];
const RANGE_KEYS = ["from", "to", "step", "count", "spacing"];

/**
 * The property on each axis.
 * @type {Record<string, string>}
 */
export const AXES = {
  temperatures: "T",
  pressures: "p",
  densities: "rho",
  enthalpies: "h",
  entropies: "s",
  qualities: "x",
  strengths: "strength",
  mass_fractions: "mass_fraction",
  readings: "reading",
  mass_readings: "mass_reading",
  humidities: "humidity",
};

/**
 * @param {string} unit
 * @returns {Part}
 */
export function blankPart(unit) {
  return { form: "list", list: { text: "", unit }, range: { from: "", to: "", step: "", count: "", unit } };
}

/** @param {unknown} value */
export function isText(value) {
  return typeof value === "string" || typeof value === "number";
}

/**
 * Whether the fields can hold an axis of a file.
 * @param {unknown} items
 */
export function isAxis(items) {
  const isRange = (/** @type {Tree} */ range) =>
    range?.constructor === Object &&
    Object.entries(range).every(([key, value]) => RANGE_KEYS.includes(key) && isText(value)) &&
    ["linear", "log", undefined].includes(range.spacing) &&
    !("step" in range && ("count" in range || range.spacing === "log"));
  return Array.isArray(items) && items.every((item) => isText(item) || isRange(item));
}

/**
 * @param {Tree} range
 * @param {string} unit
 * @returns {Part}
 */
function rangePart(range, unit) {
  const [step, count] = [range.step, range.count].map((own) => String(own ?? ""));
  const ends = [range.from, range.to].map((own) => String(own ?? ""));
  // In a file, a bare end is in the grid's unit whatever the other end has.
  const [from, to] = ends.map((end) => (isBare(end) && ends.some(ownUnit) ? `${end} ${unit}` : end));
  const form = range.spacing === "log" ? "logarithmic" : count ? "byCount" : "byStep";
  return { ...blankPart(unit), form, range: { from, to, step, count, unit }, spacing: range.spacing };
}

/**
 * Bare numbers and those with units go into separate lists, where none can take another's unit.
 * @param {any[]} items as `isAxis` accepts them
 * @param {string} unit of the file's bare numbers
 */
export function partsOf(items, unit) {
  /** @type {Part[]} */
  const parts = [];
  items.forEach((item, index) => {
    const [text, before] = [String(item), items[index - 1]];
    if (!isText(item)) parts.push(rangePart(item, unit));
    else if (isText(before) && isBare(String(before)) === isBare(text))
      parts[parts.length - 1].list.text += `; ${text}`;
    else parts.push({ ...blankPart(unit), list: { text, unit } });
  });
  return parts;
}

/** @param {string} text */
export function valuesIn(text) {
  const values = text.split(";").map((value) => value.trim());
  return values.filter(Boolean);
}

/**
 * The values of a list, or the ends of a range.
 * @param {Part} part
 */
export function textsOf({ form, list, range }) {
  return form === "list" ? valuesIn(list.text) : [range.from, range.to];
}

/**
 * The keys of a range that are in view.
 * @param {Part} part
 * @returns {("from" | "to" | "step" | "count")[]}
 */
export function rangeKeys(part) {
  return ["from", "to", part.form === "byStep" ? "step" : "count"];
}

/**
 * @param {Part} part
 * @param {Scale} scale
 * @returns {any[]}
 */
function itemsOfPart(part, scale) {
  const texts = withFollowingUnits(textsOf(part));
  if (part.form === "list") return texts.map((text) => sent(text, part.list.unit, scale));
  const { step, count, unit } = part.range;
  // The program reads a bare step in the unit of the first end.
  const bareStep = plainNumber(step) ?? step.trim();
  const values = {
    from: sent(texts[0], unit, scale),
    to: sent(texts[1], unit, scale),
    step: texts.some(ownUnit) ? bareStep : sent(step, unit, scale),
    count: plainNumber(count) ?? count.trim(),
  };
  const entries = rangeKeys(part).map((key) => [key, values[key]]);
  const range = Object.fromEntries(entries.filter(([, value]) => value !== ""));
  if (Object.keys(range).length === 0) return [];
  if (part.form === "logarithmic") range.spacing = "log";
  else if (part.spacing === "linear") range.spacing = "linear";
  return [range];
}

/**
 * The axis as a grid has it. A part that is blank adds nothing.
 * @param {Part[] | undefined} parts
 * @param {Scale} scale
 */
export function itemsOf(parts, scale) {
  return (parts ?? []).flatMap((part) => itemsOfPart(part, scale));
}

/**
 * What is still to be typed in an axis, and what could be read in two ways.
 * @param {Part[] | undefined} parts
 * @param {string} field
 * @returns {Problem[]}
 */
export function axisProblems(parts, field) {
  return (parts ?? []).flatMap((part) => {
    const texts = withFollowingUnits(textsOf(part));
    const loose = texts.some(ownUnit) && texts.find(isBare);
    if (loose) return [{ field, fault: word("looseNumber", loose), remedy: word("looseNumberRemedy") }];
    const blanks = part.form === "list" ? [] : rangeKeys(part).filter((key) => !part.range[key].trim());
    const isBegun = blanks.length > 0 && blanks.length < rangeKeys(part).length;
    return isBegun ? [prompt(field, word("finishRange", blanks.map((key) => word(key)).join(", ")))] : [];
  });
}
