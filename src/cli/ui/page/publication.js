// What a publication adds to the form: a title page, and words that a grid may give in each language.

import { isText } from "./axis.js";
import { folded, hint } from "./dom.js";
import { at, bind, linesField, textField, tickField } from "./fields.js";
import { templateOf } from "./fluids.js";
import { state } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./fields.js").Binding} Binding */
/** @typedef {import("./store.js").Tree} Tree */

export const TITLE_PAGE_KEYS = [
  "organisation",
  "designation",
  "title",
  "subtitle",
  "place",
  "year",
  "udc",
  "ics",
];

/**
 * @param {any} value
 * @param {(value: any) => boolean} fits
 */
function isInEachLanguage(value, fits) {
  return value?.constructor === Object && Object.keys(value).length === 2 && fits(value.ru) && fits(value.en);
}

/** @param {unknown} value */
export function isWords(value) {
  return isText(value) || isInEachLanguage(value, isText);
}

/** @param {unknown} value */
export function isProse(value) {
  const fits = (/** @type {unknown} */ own) => [own].flat().every(isText);
  return fits(value) || isInEachLanguage(value, fits);
}

/**
 * The language of the form's documents: that of a built-in template, or else the page's.
 * @param {Tree} form
 */
function languageOf(form) {
  return (
    /** @type {Tree} */ ({ "gost-en": "en", "gost-ru": "ru", plain: "ru" })[templateOf(form)] ??
    state.language
  );
}

/**
 * @param {Tree} form
 * @param {any} words
 * @returns {string | undefined}
 */
export function inLanguage(form, words) {
  const own = words?.constructor === Object ? words[languageOf(form)] : words;
  return own === undefined ? undefined : [own].flat().join("\n\n");
}

/**
 * A field shows and changes the words of the documents' language, and leaves those of the other.
 * @param {Tree} form
 * @param {Binding} binding
 * @returns {Binding}
 */
export function inOneLanguage(form, binding) {
  const set = (/** @type {string} */ text) => {
    const words = binding.get();
    binding.set(text && words?.constructor === Object ? { ...words, [languageOf(form)]: text } : text);
  };
  return { ...binding, get: () => inLanguage(form, binding.get()), set };
}

/**
 * What was typed stays while the page is switched off.
 * @param {Tree} form
 */
export function titlePageSection(form) {
  const own = (/** @type {string} */ key) => {
    const binding = inOneLanguage(form, bind(form.titlePage, key, `title_page.${key}`));
    return (key === "organisation" ? linesField : textField)(word(`titlePage_${key}`), binding);
  };
  const fields = form.hasTitlePage ? TITLE_PAGE_KEYS.map(own) : [];
  const section = folded(
    "title_page",
    word("titlePage"),
    tickField(word("hasTitlePage"), bind(form, "hasTitlePage", "")),
    ...fields,
    form.hasTitlePage && hint(word("titlePageHint")),
  );
  return at("title_page", section);
}
