// The grid that the form of the job "Tables" comes to.

import { safeName } from "./desk.js";
import { lacking } from "./files.js";
import { factsOf, fluidPrompts, templateOf, templatePrompts } from "./fluids.js";
import { filesWithLogo, letterheadOf } from "./laboratory.js";
import { prompt } from "./problems.js";
import { inLanguage } from "./publication.js";
import { sentQuantity } from "./quantity.js";
import { areAllAsOpened, captionOf, paragraphsOf, titleOfDocument } from "./standard.js";
import { columnKeys, isTable, stateKeys, tableProblems, takesText } from "./table.js";
import { scaleOf } from "./units.js";
import { word } from "./words.js";

/** @typedef {import("./api.js").Problem} Problem */
/** @typedef {import("./opening.js").Entry} Entry */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./table.js").Table} Table */

/** In place of a named origin of h and s. */
export const OWN_REFERENCE = "own";
/**
 * The property of each key of an origin, and of each key of `argument_uncertainty`.
 * @type {Record<string, string>}
 */
export const ANCHOR = { temperature: "T", h: "h", s: "s" };
/** @type {Record<string, string>} */
export const ARGUMENTS = {
  temperature: "T",
  pressure: "p",
  density: "rho",
  strength: "strength",
  mass_fraction: "mass_fraction",
  reading: "reading",
  mass_reading: "mass_reading",
  humidity: "humidity",
};

/** @param {Tree} keys */
function withoutBlanks(keys) {
  const isBlank = (/** @type {any} */ value) =>
    value === undefined || value === "" || (value.constructor === Object && Object.keys(value).length === 0);
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => !isBlank(value)));
}

/**
 * What the form could not hold is saved as it was, until the user removes it or fills in its field.
 * @param {Tree} keys
 * @param {Entry[]} strange
 */
function withStrange(keys, strange) {
  const all = withoutBlanks(keys);
  for (const { section, key, value } of strange) {
    if (section) all[section] = { [key]: value, ...all[section] };
    else all[key] ??= value;
  }
  return all;
}

/**
 * @param {Tree} form
 * @param {Tree} quantities
 * @param {Record<string, string>} properties
 */
function quantityKeys(form, quantities, properties) {
  const entry = (/** @type {string} */ key) => [
    key,
    sentQuantity(quantities[key], scaleOf(form, properties[key])),
  ];
  return withoutBlanks(Object.fromEntries(Object.keys(properties).map(entry)));
}

/**
 * @param {Tree} form
 * @param {Table} table
 */
function tableKeys(form, table) {
  const caption = {
    number: isTable(table) ? captionOf(form, table, "number") : undefined,
    title: captionOf(form, table, "title"),
    annex: table.keys.annex,
  };
  const prose = takesText(table) ? { id: table.keys.id, text: paragraphsOf(form, table) } : {};
  return withStrange(
    { ...stateKeys(form, table), ...columnKeys(form, table), ...caption, ...prose },
    table.strange,
  );
}

/** @param {Tree} form */
function gridOf(form) {
  const { reference } = form.keys;
  const isTemplateImplied = templateOf(form) === "gost-ru" && !form.namesTemplate;
  const keys = {
    fluid: form.fluid,
    template: isTemplateImplied ? undefined : templateOf(form),
    ...form.keys,
    title: titleOfDocument(form),
    ...letterheadOf(form),
    units: form.units,
    reference: reference === OWN_REFERENCE ? quantityKeys(form, form.anchor, ANCHOR) : reference,
    argument_uncertainty: quantityKeys(form, form.uncertainties, ARGUMENTS),
    table: form.tables.map((/** @type {Table} */ table) => tableKeys(form, table)),
  };
  const grid = withStrange(keys, form.strange);
  // Even a blank one makes the grid a publication.
  if (form.hasTitlePage) grid.title_page = { ...grid.title_page, ...form.titlePage };
  return grid;
}

/**
 * @param {Entry[]} strange
 * @param {string} field
 * @returns {Problem[]}
 */
function strangeProblems(strange, field) {
  return strange.length > 0 ? [{ field, fault: word("strangeEntries"), remedy: word("strangeRemedy") }] : [];
}

/**
 * @param {Tree} form
 * @returns {Problem[]}
 */
function problemsOf(form) {
  const blankAnchors = Object.keys(ANCHOR).filter((key) => !form.anchor[key]?.text.trim());
  return [
    ...strangeProblems(form.strange, "strange"),
    ...fluidPrompts(form),
    ...(form.tables.length === 0 && !form.hasTitlePage ? [prompt("table", word("addTable"))] : []),
    ...form.tables.flatMap((/** @type {Table} */ table, /** @type {number} */ index) => [
      ...strangeProblems(table.strange, `table.${index}.strange`),
      ...tableProblems(form, table, `table.${index}`),
    ]),
    ...templatePrompts(form),
    ...(form.letterhead.logo ? lacking(form, form.letterhead.logo, "logo") : []),
    ...(form.keys.reference === OWN_REFERENCE ? blankAnchors.map((key) => prompt(`reference.${key}`)) : []),
  ];
}

/**
 * The opened file, for as long as its name and comments are true of the form.
 * @param {Tree} form
 * @returns {{ name: string, text: string, comments: Tree } | undefined}
 */
export function sourceOf(form) {
  return form.builtIn && !areAllAsOpened(form) ? undefined : form.source;
}

/** @param {string} name */
function stemOf(name) {
  return name.replace(/(\.toml)?(\.txt)?$/i, "");
}

/**
 * What its documents are called.
 * @param {Tree} form
 */
export function nameOfDocuments(form) {
  const names = [
    inLanguage(form, titleOfDocument(form)),
    stemOf(sourceOf(form)?.name ?? ""),
    factsOf(form)?.name,
  ];
  return names.map((name) => safeName(String(name ?? ""))).find(Boolean) ?? "thermotab";
}

/**
 * @param {Tree} form
 * @returns {import("./task.js").Request}
 */
export function requestOf(form) {
  const source = sourceOf(form);
  const fields = {
    name: source?.name ?? `${nameOfDocuments(form)}.toml`,
    original: source?.text ?? "",
    origins: form.tables.map((/** @type {Table} */ table) => (source ? (table.origin ?? null) : null)),
    grid: gridOf(form),
  };
  return { fields, files: filesWithLogo(form), problems: problemsOf(form) };
}
