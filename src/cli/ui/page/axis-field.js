// The fields of an axis.

import { FORMS, blankPart, rangeKeys, textsOf, valuesIn } from "./axis.js";
import { box, button, crossButton, element, labelled } from "./dom.js";
import { at, bind, conversionHint, fieldName, following, input, nameWithUnit, select } from "./fields.js";
import { beforeStep } from "./history.js";
import { localised, ownUnit, shown } from "./quantity.js";
import { page } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./axis.js").Part} Part */
/** @typedef {import("./quantity.js").Scale} Scale */

/**
 * The unit that the part's numbers were typed in. If any has a unit of its own, it is the field's present unit, so
 * that nothing is converted.
 * @param {Part} part
 * @param {Scale} scale
 */
function typedIn(part, scale) {
  const texts = textsOf(part);
  if (texts.some(ownUnit) || !texts.some(Boolean)) return scale.unit;
  return part.form === "list" ? part.list.unit : part.range.unit;
}

/**
 * A browser would join the cells of a column with spaces, and 1 100 would be read as one number.
 * @param {ClipboardEvent} event
 * @param {HTMLInputElement} control
 */
function pasteCells(event, control) {
  const cells = (event.clipboardData?.getData("text") ?? "").trim().split(/\s*[\t\n]\s*/);
  if (cells.length < 2) return;
  event.preventDefault();
  control.setRangeText(cells.join("; "), control.selectionStart ?? 0, control.selectionEnd ?? 0, "end");
  control.dispatchEvent(new Event("input"));
}

/**
 * @param {string} name
 * @param {Part} part
 * @param {Scale} scale
 */
function listInput(name, part, scale) {
  const values = valuesIn(part.list.text).map((text) => shown(text, typedIn(part, scale), scale));
  const set = (/** @type {string} */ text) => (part.list = { text, unit: scale.unit });
  const control = input(values.join("; "), set, word("listExample"));
  control.onpaste = (event) => pasteCells(event, control);
  return labelled(`${name}: ${word("values")}`, control);
}

/**
 * To change an end or the step is to type the range anew, as it is shown.
 * @param {string} name
 * @param {Part} part
 * @param {Scale} scale
 */
function rangeInputs(name, part, scale) {
  const { range } = part;
  const unit = textsOf(part).some(ownUnit) ? scale.unit : range.unit;
  const inView = {
    from: shown(range.from, unit, scale),
    to: shown(range.to, unit, scale),
    step: shown(range.step, unit, { ...scale, isDifference: true }),
  };
  const controls = rangeKeys(part).flatMap((key) => {
    const set = (/** @type {string} */ text) => {
      if (key === "count") range.count = text;
      else Object.assign(range, Object.assign(inView, { [key]: text }), { unit: scale.unit });
    };
    const control = input(key === "count" ? range.count : inView[key], set);
    return [element("span", {}, word(key)), labelled(`${name}: ${word(key)}`, control)];
  });
  return box("row range", ...controls);
}

/**
 * @param {Part} part
 * @param {Scale} scale
 */
function typedText(part, scale) {
  const texts = textsOf(part).map(localised);
  return { text: texts.join(part.form === "list" ? "; " : "…"), unit: typedIn(part, scale) };
}

/**
 * @param {string} name
 * @param {Part} part
 * @param {Scale} scale
 * @param {(() => void) | false} remove
 */
function partFields(name, part, scale, remove) {
  const title = fieldName(name);
  following(() => title.replaceChildren(nameWithUnit(name, textsOf(part), scale)));
  const forms = select(
    bind(part, "form"),
    FORMS.map((form) => [form, word(form)]),
  );
  return box(
    "part",
    box(
      "head",
      title,
      labelled(`${name}: ${word("form")}`, forms),
      remove && crossButton(word("removePart"), remove),
    ),
    part.form === "list" ? listInput(name, part, scale) : rangeInputs(name, part, scale),
    conversionHint(() => typedText(part, scale), scale),
  );
}

/**
 * @param {string} name
 * @param {import("./fields.js").Binding} binding of its parts
 * @param {Scale} scale
 */
export function axisField(name, binding, scale) {
  if (!binding.get()?.length) binding.set([blankPart(scale.unit)]);
  /** @type {Part[]} */
  const parts = binding.get();
  const remove = (/** @type {number} */ index) => {
    beforeStep("removingValues");
    parts.splice(index, 1);
    page.redraw();
  };
  const add = () => {
    parts.push(blankPart(scale.unit));
    page.redraw();
  };
  const fields = parts.map((part, index) =>
    partFields(index === 0 ? name : word("andAlso"), part, scale, parts.length > 1 && (() => remove(index))),
  );
  const more = labelled(`${name}: ${word("addPart")}`, button(`+ ${word("addPart")}`, add, "link"));
  return at(binding.path, box("field", ...fields, more));
}
