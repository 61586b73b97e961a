// The laboratory's heading, signatures and logo: entered once, for every document.

import { contents } from "./contents.js";
import { box, button, element, fileButton, folded, hint } from "./dom.js";
import { bind, field, linesField } from "./fields.js";
import { adopt, fileAt, fileLine } from "./files.js";
import { beforeStep } from "./history.js";
import { page, state } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {import("./store.js").Tree} Tree */

export const LETTERHEAD_KEYS = ["heading", "signatures", "logo"];

/** @type {Map<string, string>} */
const pictures = new Map();

/**
 * An opened grid's own `letterhead` holds over the laboratory's, key by key.
 * @param {Tree} form
 * @param {string} key
 */
function isOwn(form, key) {
  return form.letterhead?.[key] !== undefined;
}

/**
 * Blank lines count only between others.
 * @param {string} text
 */
function linesOf(text) {
  return text.trim() ? text.replace(/^\s*\n|\n\s*$/g, "").split("\n") : [];
}

/**
 * The keys as a grid or a template has them.
 * @param {Tree} form
 */
export function letterheadOf(form) {
  /** @type {Tree} */
  const keys = {};
  for (const key of LETTERHEAD_KEYS) {
    const text = form.letterhead?.[key] ?? state.laboratory[key] ?? "";
    const value = key === "logo" ? text : linesOf(text);
    // A grid's own empty list hides the lines of its template.
    if (value.length > 0 || (isOwn(form, key) && key !== "logo")) keys[key] = value;
  }
  return keys;
}

/**
 * The files of a job, with the laboratory's logo if its documents bear that.
 * @param {Tree} form
 * @returns {OwnFile[]}
 */
export function filesWithLogo(form) {
  return isOwn(form, "logo") ? form.files : [...form.files, ...state.laboratory.files];
}

/** @param {OwnFile | undefined} file */
export function setLogo(file) {
  Object.assign(state.laboratory, { logo: file?.path, files: file ? [file] : [] });
}

/** @param {OwnFile} file */
function picture(file) {
  if (!pictures.has(file.id)) pictures.set(file.id, URL.createObjectURL(contents.get(file.id) ?? new Blob()));
  return element("img", { className: "logo", alt: word("logo"), src: pictures.get(file.id) });
}

/** @param {Tree} form */
function logoField(form) {
  const hasOwn = isOwn(form, "logo");
  const file = hasOwn ? fileAt(form, form.letterhead.logo) : state.laboratory.files[0];
  const put = hasOwn ? (/** @type {OwnFile} */ own) => adopt(form, form.letterhead, "logo", own) : setLogo;
  const remove = () => {
    if (hasOwn) form.letterhead.logo = "";
    else setLogo(undefined);
    page.redraw();
  };
  const choose = fileButton(word("chooseLogo"), ".png,.jpg,.jpeg", (files) =>
    page.take(files, { kind: "logo", put }),
  );
  return field(
    word("logo"),
    "logo",
    file && fileLine(file, remove),
    box("buttons", file && picture(file), choose),
  );
}

/** @param {Tree} form */
function ownLetterheadNote(form) {
  const keys = LETTERHEAD_KEYS.filter((key) => isOwn(form, key));
  if (keys.length === 0) return [hint(word("laboratoryHint"))];
  const useLaboratory = () => {
    beforeStep("replacingLetterhead");
    form.letterhead = {};
    page.redraw();
  };
  const keep = () => {
    for (const key of keys) {
      const logo = fileAt(form, form.letterhead.logo);
      // A logo whose file is still to be chosen stays with the grid.
      if (key === "logo" && !logo) continue;
      if (key === "logo") setLogo(logo);
      else state.laboratory[key] = form.letterhead[key];
      delete form.letterhead[key];
    }
    page.redraw();
  };
  return [
    hint(word("ownLetterhead", keys.map((key) => word(`${key}Short`)).join(", "))),
    box(
      "buttons",
      button(word("keepLetterhead"), keep, "link"),
      button(word("useLaboratory"), useLaboratory, "link"),
    ),
  ];
}

/** @param {Tree} form */
export function laboratorySection(form) {
  const lines = (/** @type {string} */ key) => {
    const set = (/** @type {string} */ text) => (form.letterhead[key] = text);
    const binding = isOwn(form, key) ? { ...bind(form.letterhead, key), set } : bind(state.laboratory, key);
    return linesField(word(key), binding, word(`${key}Example`));
  };
  return folded(
    "laboratory",
    word("laboratory"),
    ...ownLetterheadNote(form),
    lines("heading"),
    lines("signatures"),
    logoField(form),
  );
}
