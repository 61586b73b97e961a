// What the library offers, in the page's language.

import { ask } from "./api.js";
import { state } from "./store.js";

/** @typedef {[value: string, label: string]} Choice */
/** @typedef {{ name: string, label: string, size: number, molar_power: number, offset: number }} Unit */
/**
 * @typedef {object} Property
 * @property {string[]} names
 * @property {string} title
 * @property {string} symbol
 * @property {string} index
 * @property {boolean} is_standard
 * @property {boolean} is_saturation_only
 * @property {boolean} is_of_composition
 * @property {Unit[]} units
 */
/**
 * @typedef {object} Facts of one fluid
 * @property {string} name
 * @property {string} summary
 * @property {import("./api.js").Problem[]} warnings
 * @property {number} molar_mass
 * @property {string[]} properties those of a table that names none
 * @property {string[]} offered all that a table may name
 * @property {{ measures: string[], needs_pressure: boolean } | null} solution null for a pure fluid
 * @property {string[]} references
 * @property {boolean} has_uncertainties
 * @property {boolean} has_uncertainty_ranges
 */
/**
 * @typedef {object} Vocabulary
 * @property {Property[]} properties
 * @property {{ names: string[], keys: string[], is_table: boolean }[]} kinds
 * @property {string[][]} parts of the equations
 * @property {string[][]} diagrams
 * @property {string[][]} shows
 * @property {string[][]} pairs of the properties that fix a state; the first is T or p
 * @property {Choice[]} fluids
 * @property {Record<string, Facts>} facts
 * @property {Choice[]} grids
 * @property {string[]} standard_titles
 */

/** Each by its code, with its own name. */
export const LANGUAGES = { ru: "Русский", en: "English" };

/** @type {Record<string, Vocabulary>} */
const vocabularies = {};

/**
 * Both languages are fetched at once, so that a switch needs no answer from the program.
 * @returns {Promise<import("./api.js").Problem | undefined>}
 */
export async function fetchVocabularies() {
  for (const language of Object.keys(LANGUAGES)) {
    const reply = await ask("vocabulary", {}, [], { language });
    if (reply.problems) return reply.problems[0];
    vocabularies[language] = /** @type {Vocabulary} */ (reply);
  }
}

export function vocabulary() {
  return vocabularies[state.language];
}

/** @param {string} name */
export function propertyNamed(name) {
  return vocabulary().properties.find((property) => property.names[0] === name);
}

/** @param {string} name */
export function titleOf(name) {
  return propertyNamed(name)?.title ?? name;
}

/** @param {string} name */
export function symbolOf(name) {
  const property = propertyNamed(name);
  return property ? property.symbol + property.index : name;
}

/** The names of the properties that a table may list, in the usual order of its columns. */
export function listedProperties(isSaturation = false) {
  const fitting = vocabulary().properties.filter((property) => isSaturation || !property.is_saturation_only);
  return fitting.map((property) => property.names[0]).filter((name) => name !== "T" && name !== "p");
}

/**
 * @param {string[]} names
 * @returns {Choice[]}
 */
export function propertyChoices(names) {
  return names.map((name) => [name, titleOf(name)]);
}

/**
 * @param {string} property
 * @returns {Choice[]}
 */
export function unitChoices(property) {
  return propertyNamed(property)?.units.map((unit) => [unit.name, unit.label]) ?? [];
}
