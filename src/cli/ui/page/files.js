// The files of one job. Each is known by the path that its form writes.

import { box, element, fileButton, hint, removableLine } from "./dom.js";
import { at } from "./fields.js";
import { beforeStep } from "./history.js";
import { prompt } from "./problems.js";
import { page, state } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {{ files: OwnFile[] } | import("./store.js").Tree} Holder */

/**
 * @param {Holder} holder
 * @param {string | undefined} path
 * @returns {OwnFile | undefined}
 */
export function fileAt(holder, path) {
  return holder.files.find((/** @type {OwnFile} */ file) => file.path === path);
}

/**
 * Adds a file, in place of any other at its path.
 * @param {Holder} holder
 * @param {OwnFile} file
 */
export function putFile(holder, file) {
  dropFile(holder, file.path);
  holder.files.push(file);
}

/**
 * @param {Holder} holder
 * @param {string | undefined} path
 */
export function dropFile(holder, path) {
  holder.files = holder.files.filter((/** @type {OwnFile} */ file) => file.path !== path);
}

/** @param {string} path */
export function lastPart(path) {
  return path.split(/[\\/]/).at(-1) ?? path;
}

/**
 * A browser tells a file's name but not its folder, and Windows ignores letter case.
 * @param {unknown} path
 * @param {OwnFile} file
 */
export function mayName(path, file) {
  return lastPart(String(path ?? "")).toLowerCase() === lastPart(file.path).toLowerCase();
}

/**
 * Attaches the file, and names it under `key`. If that key already ends in the file's name, its path is kept.
 * @param {Holder} holder
 * @param {import("./store.js").Tree} tree
 * @param {string} key
 * @param {OwnFile} file
 */
export function adopt(holder, tree, key, file) {
  if (!mayName(tree[key], file)) tree[key] = file.path;
  putFile(holder, { ...file, path: tree[key] });
}

/**
 * A prompt for a file that a field names and the job lacks.
 * @param {Holder} holder
 * @param {string} path
 * @param {string} field
 */
export function lacking(holder, path, field) {
  return fileAt(holder, path) ? [] : [prompt(field, word("chooseThisFile", path))];
}

/** @param {number} bytes */
export function sizeText(bytes) {
  const [size, unit] =
    bytes < 1 << 20 ? [Math.ceil(bytes / 1024), "kibibytes"] : [bytes / (1 << 20), "mebibytes"];
  return word(unit, size.toLocaleString(state.language, { maximumFractionDigits: 1 }));
}

/**
 * @param {OwnFile} file
 * @param {() => void} remove
 */
export function fileLine(file, remove) {
  const about = element("small", {}, `${word(`${file.kind}File`)}, ${sizeText(file.size)}`);
  return removableLine(word("removeFile", file.path), remove, file.path, " ", about);
}

/** @param {Holder} holder */
export function filesSection(holder) {
  const line = (/** @type {OwnFile} */ file) =>
    fileLine(file, () => {
      beforeStep("removingFile");
      dropFile(holder, file.path);
      page.redraw();
    });
  const put = (/** @type {OwnFile} */ file) => putFile(holder, file);
  const attach = fileButton(word("attach"), "", (files) => page.take(files, { kind: "any", put }));
  const heading = element("span", { className: "name section" }, word("files"));
  // The answers of an attestation have a field of their own.
  const listed = holder.files.filter((/** @type {OwnFile} */ file) => !file.isAnswer);
  const help = listed.length === 0 && hint(word("attachHint"));
  return at("files", box("files", heading, ...listed.map(line), help, box("buttons", attach)));
}
