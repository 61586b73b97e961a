// The form of the job "Tables" from a grid, in the usual spelling that the program gives it.

import { AXES, isAxis, isText, partsOf } from "./axis.js";
import { ANCHOR, ARGUMENTS, OWN_REFERENCE } from "./grid.js";
import { LETTERHEAD_KEYS } from "./laboratory.js";
import { TITLE_PAGE_KEYS, isProse, isWords } from "./publication.js";
import { state } from "./store.js";
import { axisChoices } from "./table.js";
import { UNIT_KEYS, unitOf } from "./units.js";

/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./table.js").Table} Table */
/** @typedef {{ section?: string, key: string, value: unknown }} Entry what a file has and no field can hold */
/** @typedef {Record<string, (value: any) => boolean>} Shapes what each key may hold */

const isFlag = (/** @type {unknown} */ value) => typeof value === "boolean";
const isName = (/** @type {unknown} */ value) => typeof value === "string";
const isTexts = (/** @type {unknown} */ value) => Array.isArray(value) && value.every(isText);
const isSection = (/** @type {any} */ value) => value?.constructor === Object;

/**
 * @param {string[]} keys
 * @param {(value: any) => boolean} fits
 * @returns {Shapes}
 */
function alike(keys, fits) {
  return Object.fromEntries(keys.map((key) => [key, fits]));
}

/**
 * Parts the keys that fit their shapes from those that do not.
 * @param {Tree} keys
 * @param {Shapes} shapes
 * @param {string} [section]
 * @returns {[Tree, Entry[]]}
 */
function sorted(keys, shapes, section) {
  const fits = (/** @type {[string, unknown]} */ [key, value]) =>
    Object.hasOwn(shapes, key) && shapes[key](value);
  const strange = Object.entries(keys).filter((entry) => !fits(entry));
  return [
    Object.fromEntries(Object.entries(keys).filter(fits)),
    strange.map(([key, value]) => ({ section, key, value })),
  ];
}

const AXIS_SHAPES = alike(Object.keys(AXES), isAxis);
const isBlock = (/** @type {any} */ block) => isSection(block) && sorted(block, AXIS_SHAPES)[1].length === 0;

/** @type {Shapes} */
const TABLE_SHAPES = {
  ...AXIS_SHAPES,
  ...alike(["kind", "property", "axes", "show", "file"], isName),
  ...alike(["sheet", "id", "level"], isText),
  ...alike(["number", "title", "annex"], isWords),
  text: isProse,
  parts: isTexts,
  ...alike(["saturation_rows", "fixed_points"], isFlag),
  properties: isTexts,
  charts: (value) => isFlag(value) || isTexts(value),
  blocks: (value) => Array.isArray(value) && value.every(isBlock),
};

/** @type {Shapes} */
const GRID_SHAPES = {
  ...alike(["fluid", "template", "logo"], isName),
  title: isWords,
  date: isText,
  ...alike(["heading", "signatures"], isTexts),
  ...alike(["propagate", "compact"], isFlag),
  ...alike(["units", "argument_uncertainty", "title_page", "sources"], isSection),
  reference: (value) => isName(value) || isSection(value),
  table: (value) => Array.isArray(value) && value.every(isSection),
};

/**
 * @param {Tree} written
 * @param {Tree} units
 * @returns {Table}
 */
function tableFrom(written, units) {
  const [{ blocks = [], ...fitting }, strange] = sorted(written, TABLE_SHAPES);
  const axesOf = (/** @type {Tree} */ own) => {
    const given = Object.keys(AXES).filter((key) => key in own);
    return Object.fromEntries(given.map((key) => [key, partsOf(own[key], unitOf(units, AXES[key]))]));
  };
  const keys = Object.fromEntries(Object.entries(fitting).filter(([key]) => !(key in AXES)));
  /** @type {Table} */
  const table = {
    keys,
    axes: axesOf(fitting),
    blocks: blocks.map(axesOf),
    running: {},
    order: keys.properties,
    strange,
  };
  const running = axisChoices(table).running.find((key) => [fitting, ...blocks].some((own) => key in own));
  if (running) table.running[keys.kind] = running;
  const given = Object.keys(AXES).filter((key) => [fitting, ...blocks].some((own) => key in own));
  table.measure = given.find((key) => !["T", "p"].includes(AXES[key]));
  table.keepsPressures = given.includes("pressures") && given.length > 2;
  return table;
}

/**
 * @param {Tree} keys
 * @param {string} section
 * @param {Record<string, string>} properties
 * @param {Tree} units
 * @returns {[Tree, Entry[]]}
 */
function quantitiesFrom(keys, section, properties, units) {
  const [fitting, strange] = sorted(
    isSection(keys[section]) ? keys[section] : {},
    alike(Object.keys(properties), isText),
    section,
  );
  const entry = (/** @type {string} */ key) => [
    key,
    { text: String(fitting[key]), unit: unitOf(units, properties[key]) },
  ];
  return [Object.fromEntries(Object.keys(fitting).map(entry)), strange];
}

/**
 * The heading, signatures and logo of an opened grid, where they differ from the laboratory's. If neither has any,
 * those of the earlier form stay.
 * @param {Tree} keys
 * @param {Tree} earlier
 */
function letterheadFrom(keys, earlier) {
  /** @type {Tree} */
  const own = {};
  for (const key of LETTERHEAD_KEYS) {
    const text = key in keys ? [keys[key]].flat().join("\n") : undefined;
    const laboratory = state.laboratory[key]?.trim();
    if (text === undefined && !laboratory) own[key] = earlier[key];
    else if (text?.trim() !== laboratory) own[key] = text;
  }
  return own;
}

/**
 * The earlier form leaves its fluids, templates and logos, but not its files of states.
 * @param {Tree} grid
 * @param {Tree} earlier
 * @returns {Tree}
 */
export function formFrom(grid, earlier) {
  const [keys, strange] = sorted(grid, GRID_SHAPES);
  const [units, strangeUnits] = sorted(
    keys.units ?? {},
    alike([...Object.values(UNIT_KEYS), "basis"], isName),
    "units",
  );
  const [anchor, strangeAnchor] = quantitiesFrom(keys, "reference", ANCHOR, units);
  const [uncertainties, strangeUncertainties] = quantitiesFrom(
    keys,
    "argument_uncertainty",
    ARGUMENTS,
    units,
  );
  const [titlePage, strangeTitles] = sorted(
    keys.title_page ?? {},
    alike(TITLE_PAGE_KEYS, isWords),
    "title_page",
  );
  const { fluid, template, title, date, propagate, compact, reference, sources } = keys;
  const hasTitlePage = keys.title_page !== undefined;
  /** @type {Tree[]} */
  const tables = keys.table?.length > 0 || hasTitlePage ? (keys.table ?? []) : [{}];
  return {
    fluid,
    openedFluid: fluid,
    template,
    namesTemplate: template !== undefined,
    units,
    keys: {
      title,
      date,
      propagate,
      compact,
      sources,
      reference: isSection(reference) ? OWN_REFERENCE : reference,
    },
    hasTitlePage,
    titlePage,
    anchor,
    uncertainties,
    letterhead: letterheadFrom(keys, earlier.letterhead ?? {}),
    tables: tables.map((table, origin) => ({ ...tableFrom(table, units), origin })),
    strange: [...strange, ...strangeUnits, ...strangeAnchor, ...strangeUncertainties, ...strangeTitles],
    files: (earlier.files ?? []).filter((/** @type {Tree} */ file) => file.kind !== "data"),
  };
}
