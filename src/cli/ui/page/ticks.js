// Choosing properties. The ticks stand in the order of the columns.

import { box, element, folded, labelled, openSections } from "./dom.js";
import { field, tick } from "./fields.js";
import { listedProperties, propertyNamed, titleOf } from "./vocabulary.js";
import { word } from "./words.js";

/**
 * The properties that may be ticked. An opened file's own order comes first, with any name that is at fault.
 * @param {boolean} isSaturation
 * @param {string[]} opened
 */
export function offeredProperties(isSaturation, opened = []) {
  const usual = listedProperties(true);
  const isInUsualOrder = usual.filter((name) => opened.includes(name)).join() === opened.join();
  const all = new Set(isInUsualOrder ? usual : [...opened, ...usual]);
  return [...all].filter((name) => isSaturation || !propertyNamed(name)?.is_saturation_only);
}

/**
 * @param {string[]} names
 * @param {string} name
 * @param {boolean} isChosen
 */
export function toggled(names, name, isChosen) {
  const others = names.filter((own) => own !== name);
  return isChosen ? [...others, name] : others;
}

/**
 * @typedef {object} Ticks
 * @property {string} path
 * @property {string[]} offered
 * @property {string[]} chosen
 * @property {(name: string, isChosen: boolean) => void} toggle
 * @property {(name: string) => boolean} [isCommon] those after the last such are folded away
 */

/**
 * @param {string} name
 * @param {Ticks} ticks
 */
export function ticksField(name, { path, offered, chosen, toggle, isCommon = () => true }) {
  const item = (/** @type {string} */ own) => {
    const { symbol, index } = propertyNamed(own) ?? {};
    const control = tick(chosen.includes(own), (isChosen) => toggle(own, isChosen));
    return element(
      "label",
      {},
      labelled(`${name}: ${titleOf(own)}`, control),
      element("span", { className: "symbol" }, symbol, element("sub", {}, index)),
      titleOf(own),
    );
  };
  const end = offered.map(isCommon).lastIndexOf(true) + 1;
  const rest = offered.slice(end);
  if (rest.some((own) => chosen.includes(own))) openSections.set(path, true);
  const more = rest.length > 0 && folded(path, word("moreProperties"), box("ticks", ...rest.map(item)));
  // The names of a composition are too long for two columns.
  const isWide = offered.some((own) => propertyNamed(own)?.is_of_composition);
  return field(name, path, box(isWide ? "ticks wide" : "ticks", ...offered.slice(0, end).map(item)), more);
}

/** @param {string} name */
export function isCommonProperty(name) {
  const property = propertyNamed(name);
  return name === "dh_vap" || (property ? property.is_standard || property.is_of_composition : true);
}
