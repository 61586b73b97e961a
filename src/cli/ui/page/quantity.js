// A quantity: what was typed, and the unit that the field had then.
//
// It is always sent in that unit. Under another unit it is only shown converted, so no change of
// units, there and back, can alter it. A number typed with a unit of its own is left as it is.

import { state } from "./store.js";
import { propertyNamed } from "./vocabulary.js";

/** @typedef {{ text: string, unit: string }} Quantity */
/**
 * @typedef {object} Scale what a field holds, and the unit that it has now
 * @property {string} property
 * @property {string} unit
 * @property {number} [molarMass]
 * @property {boolean} [isDifference] as a step or an uncertainty is
 * @property {boolean} [isExplicit] whether even a number in this unit is sent with it
 */

/** All that the program may read as a number, such as 1 013,25 or 2·10⁻³. */
const NUMBER = /^[-−–+.,\s]*\d([\d\s\-−–+,.·⋅∙×*^xхeEеЕ⁻⁺⁰¹²³⁴-⁹]*[\d⁰¹²³⁴-⁹])?[.,]?/;
const PLAIN_NUMBER = /^[-+]?((\d+|\d{1,3}( \d{3})+)(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** A conversion that ends within so many digits is exact, and any other is rounded to fewer. */
const EXACT_DIGITS = 10;
const ROUNDED_DIGITS = 7;

/** @param {string} text */
export function plainNumber(text) {
  const plain = text.trim().replace(",", ".").replace(/[−–]/g, "-").replace(/\s/g, " ");
  const number = Number(plain.replaceAll(" ", ""));
  return PLAIN_NUMBER.test(plain) && Number.isFinite(number) ? number : undefined;
}

/**
 * The unit that follows the number, as it was typed; empty if none does.
 * @param {string} text
 */
export function ownUnit(text) {
  const number = text.trim().match(NUMBER);
  return number ? text.trim().slice(number[0].length).trim() : "";
}

/** @param {string} text */
export function isBare(text) {
  return NUMBER.test(text.trim()) && !ownUnit(text);
}

/**
 * With the decimal sign of the page's language.
 * @param {string} text
 */
export function localised(text) {
  if (plainNumber(text) === undefined) return text;
  return state.language === "ru" ? text.replace(".", ",") : text.replace(",", ".");
}

/**
 * @param {string} property
 * @param {string} name
 */
function unitNamed(property, name) {
  return propertyNamed(property)?.units.find((unit) => unit.name === name);
}

/**
 * @param {string} property
 * @param {string} name
 */
export function unitLabel(property, name) {
  return unitNamed(property, name)?.label ?? name;
}

/**
 * NaN if a unit or the molar mass is not known here.
 * @param {number} number
 * @param {string} typedIn
 * @param {Scale} scale
 */
function converted(number, typedIn, { property, unit, molarMass = NaN, isDifference }) {
  const [from, to] = [unitNamed(property, typedIn), unitNamed(property, unit)];
  if (!from || !to) return NaN;
  const factor = (from.size / to.size) * molarMass ** (from.molar_power - to.molar_power);
  const hasOffset = !isDifference && from.offset !== to.offset;
  // A difference of two large numbers leaves dust where it should leave zero.
  const value = hasOffset
    ? Number(((number + from.offset) * factor - to.offset).toFixed(10))
    : number * factor;
  const rounded = (/** @type {number} */ digits) => Number(value.toPrecision(digits));
  return rounded(EXACT_DIGITS) === rounded(14) ? rounded(EXACT_DIGITS) : rounded(ROUNDED_DIGITS);
}

/**
 * One value as its field shows it.
 * @param {string} text
 * @param {string} typedIn
 * @param {Scale} scale
 */
export function shown(text, typedIn, scale) {
  if (typedIn === scale.unit || !isBare(text)) return localised(text);
  const number = converted(plainNumber(text) ?? NaN, typedIn, scale);
  if (Number.isFinite(number)) return localised(String(number));
  return `${localised(text.trim())} ${unitLabel(scale.property, typedIn)}`;
}

/**
 * One value as the program takes it.
 * @param {string} text
 * @param {string} typedIn
 * @param {Scale} scale
 */
export function sent(text, typedIn, scale) {
  if (!isBare(text)) return text.trim();
  const number = plainNumber(text) ?? text.trim();
  const needsUnit = (scale.isExplicit || typedIn !== scale.unit) && unitLabel(scale.property, typedIn) !== "";
  return needsUnit ? `${number} ${typedIn}` : number;
}

/**
 * Undefined for a field that is blank.
 * @param {Quantity | undefined} quantity
 * @param {Scale} scale
 */
export function sentQuantity(quantity, scale) {
  return quantity?.text.trim() ? sent(quantity.text, quantity.unit, scale) : undefined;
}

/**
 * Gives each bare number the unit that follows it, so that 1; 2; 5 бар is all in bar.
 * @param {string[]} texts
 */
export function withFollowingUnits(texts) {
  return texts.map((text, index) => {
    const unit = isBare(text) && texts.slice(index).map(ownUnit).find(Boolean);
    return unit ? `${text.trim()} ${unit}` : text;
  });
}
