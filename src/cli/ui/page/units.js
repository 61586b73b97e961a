// The units of a form, as the section `[units]` of a grid holds them.

import { box, folded } from "./dom.js";
import { bind, selectField, withUsual } from "./fields.js";
import { factsOf } from "./fluids.js";
import { propertyNamed, unitChoices } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./store.js").Tree} Tree */

/**
 * The key that sets the unit of each property.
 * @type {Record<string, string>}
 */
export const UNIT_KEYS = {
  T: "temperature",
  p: "pressure",
  rho: "density",
  h: "enthalpy",
  s: "entropy",
  mu: "viscosity",
  lambda: "conductivity",
};

/**
 * @param {Tree} units
 * @param {string} property
 * @returns {string}
 */
export function unitOf(units, property) {
  const offered = propertyNamed(property)?.units ?? [];
  const molar = units.basis === "molar" ? offered.find((unit) => unit.molar_power !== 0) : undefined;
  return units[UNIT_KEYS[property]] ?? (molar ?? offered[0]).name;
}

/**
 * @param {Tree} form
 * @param {string} property
 * @param {Partial<import("./quantity.js").Scale>} more
 * @returns {import("./quantity.js").Scale}
 */
export function scaleOf(form, property, more = {}) {
  return { property, unit: unitOf(form.units, property), molarMass: factsOf(form)?.molar_mass, ...more };
}

/**
 * @param {Tree} units
 * @param {string} property
 */
function unitField(units, property) {
  const key = UNIT_KEYS[property];
  const binding = withUsual(bind(units, key, `units.${key}`), unitOf(units, property));
  return selectField(word(key), binding, unitChoices(property));
}

/** @param {Tree} units */
export function argumentUnits(units) {
  return box("row", unitField(units, "T"), unitField(units, "p"));
}

/** @param {Tree} units */
function basisField(units) {
  const set = (/** @type {string} */ basis) => {
    units.basis = basis;
    // A unit that was chosen would hold over the basis.
    for (const property of ["rho", "h", "s"]) delete units[UNIT_KEYS[property]];
  };
  return selectField(word("basis"), { ...bind(units, "basis", "units.basis"), set }, [
    ["mass", word("mass")],
    ["molar", word("molar")],
  ]);
}

/**
 * @param {Tree} units
 * @param {...import("./dom.js").Child} more
 */
export function otherUnits(units, ...more) {
  return folded(
    "units",
    word("otherUnits"),
    box("row", basisField(units), unitField(units, "rho")),
    box("row", unitField(units, "h"), unitField(units, "s")),
    box("row", unitField(units, "mu"), unitField(units, "lambda")),
    ...more,
  );
}
