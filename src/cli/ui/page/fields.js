// The plain controls of a form, each bound to one key of the state.

import { box, element, hint, labelled } from "./dom.js";
import { isBare, localised, ownUnit, shown, unitLabel } from "./quantity.js";
import { page } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./dom.js").Child} Child */
/** @typedef {import("./quantity.js").Scale} Scale */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./vocabulary.js").Choice} Choice */
/** @typedef {{ get: () => any, set: (value: any) => void, path?: string }} Binding */

/**
 * What follows the state while the user types, when the form is not drawn anew.
 * @type {(() => void)[]}
 */
export const followers = [];

/** @param {() => void} follow */
export function following(follow) {
  followers.push(follow);
  follow();
}

/**
 * @param {Tree} tree
 * @param {string} key
 * @param {string} path by which problems name the field
 * @returns {Binding}
 */
export function bind(tree, key, path = key) {
  const set = (/** @type {any} */ value) => {
    if (value === "" || value === undefined) delete tree[key];
    else tree[key] = value;
  };
  return { get: () => tree[key], set, path };
}

/**
 * @param {Binding} binding
 * @param {any} usual what the field shows until it is set
 * @returns {Binding}
 */
export function withUsual(binding, usual) {
  return { ...binding, get: () => binding.get() ?? usual };
}

/**
 * @template {HTMLElement} Part
 * @param {string | undefined} path
 * @param {Part} part where the problems of this path are shown
 */
export function at(path, part) {
  if (path) part.dataset.key = path;
  return part;
}

/** @param {string} name */
export function fieldName(name) {
  return element("span", { className: "name" }, name);
}

/**
 * @param {string} name
 * @param {string | undefined} path
 * @param {...Child} children
 */
export function field(name, path, ...children) {
  const made = at(path, box("field", fieldName(name), ...children));
  for (const control of made.querySelectorAll("input, select, textarea"))
    if (!control.hasAttribute("aria-label")) labelled(name, control);
  return made;
}

/**
 * @param {string} value
 * @param {(text: string) => void} set
 */
export function input(value, set, placeholder = "") {
  const made = element("input", { value, placeholder, autocomplete: "off", spellcheck: false });
  made.oninput = () => {
    set(made.value);
    page.changed();
  };
  return made;
}

/**
 * A value that is none of the choices, as a grid file may hold, is offered as it is written.
 * @param {Binding} binding
 * @param {Choice[]} choices
 */
export function select(binding, choices) {
  const value = String(binding.get() ?? choices[0][0]);
  const all = choices.some(([own]) => own === value) ? choices : [...choices, [value, value || "—"]];
  const made = element(
    "select",
    {},
    ...all.map(([own, label]) => new Option(label, own, false, own === value)),
  );
  made.onchange = () => {
    binding.set(made.value);
    page.redraw();
  };
  return made;
}

/**
 * @param {boolean} checked
 * @param {(isChecked: boolean) => void} set
 */
export function tick(checked, set) {
  const made = element("input", { type: "checkbox", checked });
  made.onchange = () => {
    set(made.checked);
    page.redraw();
  };
  return made;
}

/**
 * @param {string} name
 * @param {Binding} binding
 */
export function textField(name, binding, placeholder = "") {
  const text = () => String(binding.get() ?? "");
  const control = input(text(), binding.set, placeholder);
  following(() => control.value === text() || (control.value = text()));
  return field(name, binding.path, control);
}

/**
 * @param {string} name
 * @param {Binding} binding
 * @param {Choice[]} choices
 */
export function selectField(name, binding, choices) {
  return field(name, binding.path, select(binding, choices));
}

/**
 * @param {string} name
 * @param {Binding} binding
 */
export function linesField(name, binding, placeholder = "") {
  const made = element("textarea", { rows: 2, placeholder, value: binding.get() ?? "" });
  made.oninput = () => {
    binding.set(made.value);
    page.changed();
  };
  return field(name, binding.path, made);
}

/**
 * @param {string} name
 * @param {Binding} binding
 * @param {boolean} usual what the key means when it is left out
 */
export function tickField(name, binding, usual = false) {
  const control = tick(binding.get() ?? usual, (isChecked) =>
    binding.set(isChecked === usual ? undefined : isChecked),
  );
  return at(
    binding.path,
    box("field", element("label", { className: "tick" }, labelled(name, control), name)),
  );
}

/**
 * A name with the unit that the values are read in: their own, if they were typed with one.
 * @param {string} name
 * @param {string[]} texts
 * @param {Scale} scale
 */
export function nameWithUnit(name, texts, scale) {
  const own = new Set(texts.map(ownUnit).filter(Boolean));
  const unit = own.size > 0 ? [...own].join("; ") : unitLabel(scale.property, scale.unit);
  return unit ? `${name}, ${unit}` : name;
}

/**
 * Says what was typed, while a field shows it converted.
 * @param {() => { text: string, unit: string } | undefined} typed
 * @param {Scale} scale
 */
export function conversionHint(typed, scale) {
  const made = hint("");
  following(() => {
    const { text, unit } = typed() ?? { text: "", unit: scale.unit };
    made.hidden = unit === scale.unit;
    made.textContent = made.hidden ? "" : word("typedAs", `${text} ${unitLabel(scale.property, unit)}`);
  });
  return made;
}

/**
 * @param {string} name
 * @param {Binding} binding of a quantity
 * @param {Scale} scale
 */
export function quantityField(name, binding, scale) {
  const { text = "", unit = scale.unit } = binding.get() ?? {};
  const set = (/** @type {string} */ typed) => binding.set(typed && { text: typed, unit: scale.unit });
  const control = input(shown(text, unit, scale), set);
  const typed = () => {
    const quantity = binding.get();
    return quantity && isBare(quantity.text) ? { ...quantity, text: localised(quantity.text) } : undefined;
  };
  const made = field(name, binding.path, control, conversionHint(typed, scale));
  following(() => made.firstElementChild?.replaceChildren(nameWithUnit(name, [control.value], scale)));
  return made;
}
