// One table of the form, and the keys of a grid that it comes to.
//
// It keeps whatever was entered under any kind. Only what its present kind shows is sent.

import { AXES, axisProblems, itemsOf } from "./axis.js";
import { lacking } from "./files.js";
import { factsOf, hasProperty } from "./fluids.js";
import { prompt } from "./problems.js";
import { offeredProperties } from "./ticks.js";
import { scaleOf } from "./units.js";
import { vocabulary } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./api.js").Problem} Problem */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {Record<string, import("./axis.js").Part[]>} Axes by the keys of `AXES` */
/**
 * @typedef {object} Table
 * @property {Tree} keys those that a grid has as they are, such as `kind` and `title`
 * @property {Axes} axes
 * @property {Axes[]} blocks
 * @property {Record<string, string>} running the axis that was chosen to run, for each kind
 * @property {string} [measure] the key of the axis that was chosen to give a solution's composition
 * @property {boolean} [keepsPressures] whether an opened file gives them to a solution that needs none
 * @property {string[]} [order] the properties as an opened file lists them
 * @property {number} [origin] its place in the opened file
 * @property {import("./standard.js").Caption} [standard]
 * @property {import("./opening.js").Entry[]} strange
 * @property {boolean} [isForCsv]
 */

/** @type {Tree} */
export const USUAL_KEYS = { property: "rho", axes: "p-h" };
const PLAIN_KEYS = [
  "property",
  "axes",
  "show",
  "saturation_rows",
  "fixed_points",
  "file",
  "sheet",
  "parts",
  "level",
];

/** @param {Table} table */
function keysOfKind(table) {
  return vocabulary().kinds.find((kind) => kind.names[0] === table.keys.kind)?.keys;
}

/**
 * Whether it has rows or is a diagram, and is not another part of a publication.
 * @param {Table} table
 */
export function isTable(table) {
  return vocabulary().kinds.find((kind) => kind.names[0] === table.keys.kind)?.is_table ?? true;
}

/**
 * Whether it may have paragraphs, and a name for references.
 * @param {Table} table
 */
export function takesText(table) {
  return table.keys.kind !== "bibliography";
}

/**
 * A kind that is not known takes whatever the file gave it, so that saving loses none of that.
 * @param {Table} table
 * @param {string} key
 */
export function takes(table, key) {
  if (key === "saturation_rows" && pureAxes(table).some((axis) => !["T", "p"].includes(AXES[axis])))
    return false;
  return keysOfKind(table)?.includes(key) ?? (key in table.keys || key === "blocks");
}

/**
 * The axes that a kind holds, and those of which one runs.
 * @param {Table} table
 */
export function axisChoices(table) {
  const keys = keysOfKind(table);
  if (!keys) return { held: Object.keys(table.axes), running: [] };
  const axes = keys.filter((key) => key in AXES);
  if (table.keys.kind === "saturation") return { held: [], running: axes };
  if (keys.includes("property")) return { held: ["pressures"], running: ["temperatures"] };
  return { held: axes.slice(0, 1), running: axes.slice(1) };
}

/**
 * The keys by which the table may give the composition. Empty unless it is a table on axes, of a solution.
 * @param {Tree} form
 * @param {Table} table
 */
export function measureChoices(form, table) {
  const measures = factsOf(form)?.solution?.measures ?? [];
  const keys = measures.flatMap((name) => Object.keys(AXES).filter((key) => AXES[key] === name));
  if (!keysOfKind(table)?.includes("temperatures") || table.keys.kind === "saturation") return [];
  return keys.filter((key) => table.keys.kind !== "isochores" || key === "densities");
}

/**
 * The axis that gives the composition.
 * @param {Tree} form
 * @param {Table} table
 */
export function measureOf(form, table) {
  const choices = measureChoices(form, table);
  return choices.find((key) => key === table.measure) ?? choices.at(0);
}

/**
 * The keys of the axes that its kind shows.
 * @param {Tree} form
 * @param {Table} table
 * @returns {string[]}
 */
export function axesInUse(form, table) {
  const measure = measureOf(form, table);
  if (!measure) return pureAxes(table);
  const hasPressures = factsOf(form)?.solution?.needs_pressure || table.keepsPressures;
  return ["temperatures", ...(hasPressures ? ["pressures"] : []), measure];
}

/** @param {Table} table */
function pureAxes(table) {
  const { held, running } = axisChoices(table);
  return running.length > 0 ? [...held, table.running[table.keys.kind] ?? running[0]] : held;
}

/** @param {Table} table */
export function blocksInUse(table) {
  return takes(table, "blocks") ? table.blocks : [];
}

/**
 * The ticked properties, including those that are not in view.
 * @param {Tree} form
 * @param {Table} table
 * @returns {string[]}
 */
export function tickedProperties(form, table) {
  return table.keys.properties ?? factsOf(form)?.properties ?? [];
}

/**
 * @param {Tree} form
 * @param {Table} table
 */
export function shownProperties(form, table) {
  // What an opened file asks of its own fluid stays in view, so that a refusal of it can be mended.
  const asked = form.fluid === form.openedFluid ? table.order : [];
  const isOffered = (/** @type {string} */ name) => hasProperty(form, name) || asked?.includes(name);
  const offered = offeredProperties(table.keys.kind === "saturation", table.order).filter(isOffered);
  return { offered, chosen: offered.filter((name) => tickedProperties(form, table).includes(name)) };
}

/**
 * @param {Tree} form
 * @param {Table} table
 * @returns {string[]}
 */
function columnsOf(form, table) {
  return takes(table, "property")
    ? [table.keys.property ?? USUAL_KEYS.property]
    : shownProperties(form, table).chosen;
}

/**
 * The ticked charts, including those that are not in view.
 * @param {Tree} form
 * @param {Table} table
 * @returns {string[]}
 */
export function tickedCharts(form, table) {
  return table.keys.charts === true ? columnsOf(form, table) : table.keys.charts || [];
}

/**
 * A chart is of a column, or of the T or p that the table computes.
 * @param {Tree} form
 * @param {Table} table
 */
export function shownCharts(form, table) {
  const ticked = tickedCharts(form, table);
  const given = axesInUse(form, table).map((key) => AXES[key]);
  const isComputed = (/** @type {string} */ name) =>
    given.length > 0 ? !given.includes(name) : ticked.includes(name);
  const computable = factsOf(form)?.solution ? [] : ["T", "p"];
  const computed = table.keys.kind === "saturation" ? ["p"] : computable.filter(isComputed);
  const offered = [...computed, ...columnsOf(form, table)];
  return { offered, chosen: ticked.filter((name) => offered.includes(name)) };
}

/**
 * The keys that fix its states.
 * @param {Tree} form
 * @param {Table} table
 * @param {boolean} isExplicit whether every number has its unit
 */
export function stateKeys(form, table, isExplicit = false) {
  const keysOf = (/** @type {Axes} */ axes) => {
    const entries = axesInUse(form, table).map((key) => [
      key,
      itemsOf(axes[key], scaleOf(form, AXES[key], { isExplicit })),
    ]);
    return Object.fromEntries(entries.filter(([, items]) => items.length > 0));
  };
  /** @type {Tree} */
  const keys = { kind: table.keys.kind, ...keysOf(table.axes) };
  if (blocksInUse(table).length > 0) keys.blocks = table.blocks.map(keysOf);
  for (const key of PLAIN_KEYS.filter((own) => takes(table, own)))
    keys[key] = table.keys[key] ?? USUAL_KEYS[key];
  return keys;
}

/**
 * The keys that say what is shown of each state.
 * @param {Tree} form
 * @param {Table} table
 */
export function columnKeys(form, table) {
  const { properties, charts } = table.keys;
  const drawn = Array.isArray(charts) ? shownCharts(form, table).chosen : undefined;
  return {
    properties: takes(table, "properties") && properties ? shownProperties(form, table).chosen : undefined,
    charts: takes(table, "charts") && drawn?.length !== 0 ? (drawn ?? charts) : undefined,
  };
}

/**
 * An axis that a block leaves blank is the table's.
 * @param {Tree} keys as `stateKeys` gives them
 * @param {Table} table
 * @param {string} key
 * @param {string} path of the table
 * @returns {Problem[]}
 */
function problemsOfAxis(keys, table, key, path) {
  const own = axisProblems(table.axes[key], `${path}.${key}`);
  if (blocksInUse(table).length === 0)
    return keys[key] ? own : [prompt(`${path}.${key}`, word("enterValues"))];
  const ofBlocks = table.blocks.flatMap((block, index) => {
    const field = `${path}.blocks.${index}.${key}`;
    const isGiven = keys[key] || keys.blocks[index][key];
    return isGiven ? axisProblems(block[key], field) : [prompt(field, word("enterValues"))];
  });
  return [...own, ...ofBlocks];
}

/**
 * @param {Tree} form
 * @param {Table} table
 * @param {string} path
 * @returns {Problem[]}
 */
export function tableProblems(form, table, path) {
  if (!table.keys.kind) return [prompt(`${path}.kind`, word("chooseFromList"))];
  const keys = stateKeys(form, table);
  const problems = axesInUse(form, table).flatMap((key) => problemsOfAxis(keys, table, key, path));
  if (takes(table, "file"))
    problems.push(
      ...(keys.file
        ? lacking(form, keys.file, `${path}.file`)
        : [prompt(`${path}.file`, word("chooseStates"))]),
    );
  if (columnKeys(form, table).properties?.length === 0)
    problems.push(prompt(`${path}.properties`, word("tickAProperty")));
  return problems;
}
