// The fields that make a check a calibration: the limit of error, the uncertainties of T and p, and the instrument.

import { box, folded, openSections } from "./dom.js";
import { at, bind, quantityField, textField } from "./fields.js";
import { scaleOf } from "./units.js";
import { word } from "./words.js";

/** @typedef {import("./store.js").Tree} Tree */

/** By the names that the program knows, in the order of the record. */
const PARTICULARS = ["instrument", "serial", "standards", "conditions"];

/**
 * Those that are filled in, as the program takes them.
 * @param {Tree} record
 */
export function particularsOf(record) {
  return PARTICULARS.filter((name) => record[name]?.trim()).map((name) => `${name}=${record[name]}`);
}

/** @param {Tree} form */
export function calibrationFields(form) {
  const { settings, record } = form;
  const uncertainty = (/** @type {string} */ name, /** @type {string} */ key) =>
    quantityField(
      word("uncertaintyOf", name),
      bind(settings, key),
      scaleOf(form, name, { isDifference: true }),
    );
  // What bears on the verdict is never out of sight.
  if (settings.u_temperature || settings.u_pressure) openSections.set("arguments", true);
  const particulars = PARTICULARS.map((name) => textField(word(name), bind(record, name)));
  return [
    textField(word("limit"), bind(settings, "limit"), word("limitExample")),
    folded(
      "arguments",
      word("inputUncertainty"),
      box("row", uncertainty("T", "u_temperature"), uncertainty("p", "u_pressure")),
    ),
    at("particulars", folded("particulars", word("particulars"), ...particulars)),
  ];
}
