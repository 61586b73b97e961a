// A standard's titles and table numbers. They stand only while the form has that fluid and those states, and the
// paragraphs of its publication while it has that fluid and its origin of h and s.

import { stateKeys } from "./table.js";
import { vocabulary } from "./vocabulary.js";

/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./table.js").Table} Table */
/** @typedef {{ states: string, subject?: string, number?: any, title?: any, text?: any }} Caption */

/** @param {Tree} form */
function subjectOf(form) {
  return JSON.stringify([form.fluid, form.keys.reference ?? "standard"]);
}

/**
 * The same text whatever units the form shows.
 * @param {Tree} form
 * @param {Table} table
 */
function statesOf(form, table) {
  return JSON.stringify([
    form.fluid,
    form.keys.reference ?? "standard",
    { ...stateKeys(form, table, true), show: undefined },
  ]);
}

/** @param {unknown} title */
function hasStandardWords(title) {
  return vocabulary().standard_titles.some((words) => JSON.stringify(title ?? "").includes(words));
}

/**
 * Ties the captions of a form that was just opened. A saved copy of a standard's grid is known by its titles.
 * @param {Tree} form
 */
export function tieCaptions(form) {
  const isStandard = (/** @type {Tree} */ keys) => Boolean(form.builtIn) || hasStandardWords(keys.title);
  for (const table of /** @type {Table[]} */ (form.tables)) {
    table.standard = { states: statesOf(form, table) };
    if (!isStandard(table.keys)) continue;
    const { number, title, text, ...others } = table.keys;
    Object.assign(table.standard, { number, title, text, subject: subjectOf(form) });
    table.keys = others;
  }
  if (isStandard(form.keys)) {
    form.standardTitle = form.keys.title;
    delete form.keys.title;
  }
}

/**
 * @param {Tree} form
 * @param {Table} table
 */
export function isAsOpened(form, table) {
  return table.standard?.states === statesOf(form, table);
}

/** @param {Tree} form */
export function areAllAsOpened(form) {
  return form.tables.every((/** @type {Table} */ table) => isAsOpened(form, table));
}

/**
 * What the user has typed, even a blank, holds over the standard's.
 * @param {Tree} form
 * @param {Table} table
 * @param {"number" | "title"} key
 */
export function captionOf(form, table, key) {
  return table.keys[key] ?? (isAsOpened(form, table) ? table.standard?.[key] : undefined);
}

/**
 * @param {Tree} form
 * @param {Table} table
 */
export function paragraphsOf(form, table) {
  return table.keys.text ?? (table.standard?.subject === subjectOf(form) ? table.standard?.text : undefined);
}

/** @param {Tree} form */
export function titleOfDocument(form) {
  return form.keys.title ?? (areAllAsOpened(form) ? form.standardTitle : undefined);
}

/**
 * Sets a table's number or title. One that still has the standard's wording is dropped when the fluid or the states
 * change; any other text stays.
 * @param {Tree} form
 * @param {Table} table
 * @param {"number" | "title"} key
 * @param {any} text in one language or in each
 */
export function setCaption(form, table, key, text) {
  const standard = isAsOpened(form, table) ? table.standard : undefined;
  const isStandards = standard && (key === "title" ? hasStandardWords(text) : text === standard.number);
  table.keys[key] = isStandards ? undefined : text;
  if (isStandards) standard[key] = text;
}

/**
 * As `setCaption`, for the title of the document.
 * @param {Tree} form
 * @param {any} text
 */
export function setTitleOfDocument(form, text) {
  const isStandards = areAllAsOpened(form) && hasStandardWords(text);
  form.keys.title = isStandards ? undefined : text;
  if (isStandards) form.standardTitle = text;
}
