// Choosing a fluid, its origin of h and s, and a template: built in, or from the user's own file.

import { box, fileButton, hint } from "./dom.js";
import { bind, field, select, selectField, withUsual } from "./fields.js";
import { adopt, fileAt, lacking, putFile } from "./files.js";
import { problemText, prompt } from "./problems.js";
import { page, state } from "./store.js";
import { propertyNamed, vocabulary } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./vocabulary.js").Choice} Choice */

const TEMPLATES = ["gost-ru", "gost-en", "plain"];
export const REFERENCES = ["standard", "nbp", "iir", "ashrae"];

/**
 * Undefined for a fluid file that is missing or at fault.
 * @param {Tree} form
 * @returns {import("./vocabulary.js").Facts | undefined}
 */
export function factsOf(form) {
  return vocabulary().facts[form.fluid] ?? fileAt(form, form.fluid)?.facts?.[state.language];
}

/**
 * Whether it makes sense to ask the form's fluid for this property.
 * @param {Tree} form
 * @param {string} name
 */
export function hasProperty(form, name) {
  return factsOf(form)?.offered.includes(name) ?? !propertyNamed(name)?.is_of_composition;
}

/**
 * Documents follow the page's language until their template is chosen.
 * @param {Tree} form
 * @returns {string}
 */
export function templateOf(form) {
  return form.template ?? `gost-${state.language}`;
}

/** @param {Tree} form */
export function fluidPrompts(form) {
  if (!form.fluid) return [prompt("fluid", word("chooseFromList"))];
  return isPath(form.fluid) ? lacking(form, form.fluid, "fluid") : [];
}

/** @param {Tree} form */
export function templatePrompts(form) {
  return isPath(templateOf(form)) ? lacking(form, form.template, "template") : [];
}

/** @param {string} name */
function isPath(name) {
  return /[./\\]/.test(name);
}

/**
 * A list with a button that adds a file to it. A file of another job is offered too, and is copied if chosen.
 * @param {Tree} form
 * @param {"fluid" | "template"} kind
 * @param {string} value
 * @param {Choice[]} builtIn
 */
function listWithOwnFiles(form, kind, value, builtIn) {
  /** @type {OwnFile[]} */
  const files = [state.tables, state.point, state.check, state.attest, state.verify, form].flatMap(
    (own) => own.files,
  );
  const offered = new Map(files.filter((file) => file.kind === kind).map((file) => [file.path, file]));
  const set = (/** @type {string} */ chosen) => {
    const file = offered.get(chosen);
    if (file) putFile(form, file);
    form[kind] = chosen;
  };
  const choices = [...builtIn, ...[...offered.keys()].map((path) => /** @type {Choice} */ ([path, path]))];
  const put = (/** @type {OwnFile} */ file) => adopt(form, form, kind, file);
  const load = fileButton(word("ownFile"), ".toml,.txt", (chosen) => page.take(chosen, { kind, put }));
  return box("row", select({ get: () => value, set }, choices), load);
}

/**
 * The fluid's range and source stand under the list.
 * @param {Tree} form
 * @param {Choice[]} first choices before the fluids
 */
export function fluidField(form, first = []) {
  const facts = factsOf(form);
  return field(
    word("fluid"),
    "fluid",
    listWithOwnFiles(form, "fluid", form.fluid ?? "", [...first, ...vocabulary().fluids]),
    facts && hint(facts.summary),
    ...(facts?.warnings ?? []).map((warning) => problemText(warning, "warning")),
  );
}

/** @param {Tree} form */
export function templateField(form) {
  const builtIn = TEMPLATES.map((name) => /** @type {Choice} */ ([name, word(name)]));
  return field(word("template"), "template", listWithOwnFiles(form, "template", templateOf(form), builtIn));
}

/**
 * An origin at which the fluid is never a saturated liquid is not offered.
 * @param {Tree} form
 * @param {Tree} holder of the key `reference`
 * @param {Choice[]} more
 */
export function referenceField(form, holder = form, more = []) {
  const possible = factsOf(form)?.references ?? REFERENCES;
  const names = REFERENCES.filter((name) => possible.includes(name) || name === holder.reference);
  const choices = names.map((name) => /** @type {Choice} */ ([name, word(name)]));
  return selectField(word("reference"), withUsual(bind(holder, "reference"), "standard"), [
    ...choices,
    ...more,
  ]);
}
