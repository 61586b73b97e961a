// The job "Tables": the form of a grid, its preview and its downloads.

import { ask } from "./api.js";
import { AXES } from "./axis.js";
import { Desk } from "./desk.js";
import { box, button, fileButton, folded, hint, labelled } from "./dom.js";
import { at, bind, quantityField, select, textField, tickField } from "./fields.js";
import { adopt, fileAt, filesSection, mayName } from "./files.js";
import { fluidField, referenceField, templateField } from "./fluids.js";
import { ANCHOR, ARGUMENTS, OWN_REFERENCE, nameOfDocuments, requestOf, sourceOf } from "./grid.js";
import { beforeStep, historyButtons } from "./history.js";
import { laboratorySection } from "./laboratory.js";
import { formFrom } from "./opening.js";
import { refusals } from "./problems.js";
import { inOneLanguage, titlePageSection } from "./publication.js";
import { setTitleOfDocument, tieCaptions, titleOfDocument } from "./standard.js";
import { page, state } from "./store.js";
import { TableForm, setStatesFile, strangeField } from "./table-form.js";
import { isTable, measureOf, takes } from "./table.js";
import { gridText } from "./toml.js";
import { argumentUnits, otherUnits, scaleOf } from "./units.js";
import { symbolOf, vocabulary } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./api.js").Problem} Problem */
/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./table.js").Table} Table */

const FIRST_GRID = {
  fluid: "ethanol",
  units: { temperature: "°C" },
  table: [
    {
      kind: "isobars",
      pressures: [0.101325],
      temperatures: [{ from: 15, to: 25, step: 1 }],
      properties: ["rho", "cp", "w", "mu", "lambda"],
      charts: ["rho"],
    },
  ],
};

/** In the list of ready grids: the publication of whatever fluid is chosen. */
const ANY_PUBLICATION = "publication";
/** The parts that an empty publication gets with its first table, which goes before the bibliography. */
const PUBLICATION_PARTS = [
  { kind: "scope" },
  { kind: "equations" },
  { kind: "coefficients" },
  { kind: "bibliography" },
];

/** The text that the program last made of the form, and the fields that it was made of. */
let lastWritten = { fields: "", text: "" };

const desk = new Desk({
  route: "preview",
  request: () => requestOf(state.tables),
  heard: ({ fields }, { text }) => text && (lastWritten = { fields: JSON.stringify(fields), text }),
});

/** @param {Tree} earlier */
function firstForm(earlier = {}) {
  return { ...formFrom(structuredClone(FIRST_GRID), earlier), template: earlier.template };
}

/**
 * @param {string} name
 * @param {OwnFile | string} source a file, or the name of a built-in grid
 * @returns {Promise<Problem[]>}
 */
async function open(name, source) {
  const builtIn = typeof source === "string" ? source : undefined;
  const reply = await ask("open", { name, built_in: builtIn }, typeof source === "string" ? [] : [source]);
  if (reply.problems) return reply.problems;
  beforeStep(builtIn ? "pickingStandard" : "opening", "tables");
  const form = formFrom(reply.usual, state.tables);
  form.template ??= builtIn ? state.tables.template : "gost-ru";
  state.tables = { ...form, builtIn, source: { name, text: reply.original, comments: reply.comments } };
  tieCaptions(state.tables);
  desk.clear();
  return [];
}

/** @param {string} name */
async function openStandard(name) {
  if (name === ANY_PUBLICATION) {
    const { fluid, template } = state.tables;
    beforeStep("pickingStandard", "tables");
    state.tables = { ...formFrom({ fluid, title_page: {} }, state.tables), template };
    return page.redraw();
  }
  const problems = await open(`${name}.toml`, name);
  page.redraw();
  desk.notify(refusals(problems));
}

/** A form with blanks or faults is saved too, and so is one whose program has stopped. */
function save() {
  const { fields } = requestOf(state.tables);
  const comments = sourceOf(state.tables)?.comments;
  const isWritten = lastWritten.fields === JSON.stringify(fields);
  const substitute = () =>
    new Blob([isWritten ? lastWritten.text : gridText(fields.grid, fields.origins, comments)]);
  desk.download("save", { fields, files: [] }, fields.name, substitute);
}

function fileButtons() {
  const standards = select({ get: () => "", set: openStandard }, [
    ["", word("standardTables")],
    ...vocabulary().grids,
    [ANY_PUBLICATION, word("anyPublication")],
  ]);
  const begin = () => {
    beforeStep("beginning");
    state.tables = firstForm(state.tables);
    page.redraw();
  };
  return [
    box(
      "buttons",
      fileButton(word("openGrid"), ".toml,.txt", (files) => page.take(files, { kind: "grid" })),
      button(word("saveGrid"), save),
      button(word("newGrid"), begin),
    ),
    box("field", labelled(word("standardTables"), standards)),
  ];
}

/**
 * @param {Tree} grid
 * @returns {Table[]}
 */
function tablesOf(grid) {
  return formFrom(structuredClone(grid), {}).tables;
}

/** @param {Tree} form */
function addTable(form) {
  const unopened = { origin: undefined, standard: undefined, strange: [], isForCsv: false };
  if (form.tables.length === 0 && form.hasTitlePage)
    form.tables = tablesOf({ table: PUBLICATION_PARTS }).map((own) => ({ ...own, ...unopened }));
  /** @type {Table} */
  const copy = structuredClone(form.tables.filter(isTable).at(-1) ?? tablesOf(FIRST_GRID)[0]);
  const keys = {
    ...copy.keys,
    number: undefined,
    title: undefined,
    annex: undefined,
    id: undefined,
    text: undefined,
  };
  const place = form.tables.length - Number(form.tables.at(-1)?.keys.kind === "bibliography");
  form.tables.splice(place, 0, { ...copy, keys, ...unopened });
  page.redraw();
}

/** @param {Tree} form */
function documentFields(form) {
  const title = {
    path: "title",
    get: () => titleOfDocument(form),
    set: (/** @type {unknown} */ text) => setTitleOfDocument(form, text),
  };
  return folded(
    "document",
    word("document"),
    textField(word("documentTitle"), inOneLanguage(form, title)),
    textField(word("date"), bind(form.keys, "date"), word("dateExample")),
    templateField(form),
    tickField(word("compact"), bind(form.keys, "compact"), true),
  );
}

/** @param {Tree} form */
function originFields(form) {
  const anchor = Object.entries(ANCHOR).map(([key, property]) =>
    quantityField(property, bind(form.anchor, key, `reference.${key}`), scaleOf(form, property)),
  );
  return [
    referenceField(form, form.keys, [[OWN_REFERENCE, word("ownReference")]]),
    form.keys.reference === OWN_REFERENCE && box("row", ...anchor),
  ];
}

/** @param {Tree} form */
function uncertaintyFields(form) {
  const inputs = form.tables.flatMap(
    (/** @type {Table} */ table) => AXES[measureOf(form, table) ?? ""] ?? [],
  );
  const isShown = (/** @type {string[]} */ [key, property]) =>
    ["T", "p", ...inputs].includes(property) || form.uncertainties[key]?.text.trim();
  const fields = Object.entries(ARGUMENTS)
    .filter(isShown)
    .map(([key, property]) => {
      const binding = bind(form.uncertainties, key, `argument_uncertainty.${key}`);
      return quantityField(
        word("uncertaintyOf", symbolOf(property)),
        binding,
        scaleOf(form, property, { isDifference: true }),
      );
    });
  const propagate = tickField(word("propagate"), bind(form.keys, "propagate"));
  return at(
    "argument_uncertainty",
    folded("uncertainty", word("inputUncertainty"), box("row", ...fields), propagate),
  );
}

/** @param {Tree} form */
function offerDownloads(form) {
  /** @type {Table[]} */
  const tables = form.tables.filter(isTable);
  const table = Math.max(
    0,
    tables.findIndex((own) => own.isForCsv),
  );
  const set = (/** @type {string} */ chosen) =>
    tables.forEach((own, index) => (own.isForCsv = index === Number(chosen)));
  const list = select(
    { get: () => table, set },
    tables.map((own, index) => [String(index), word("csvOf", form.tables.indexOf(own) + 1)]),
  );
  const download = (/** @type {string} */ format) => {
    const request = requestOf(form);
    const stem = nameOfDocuments(form) + (format === "csv" && tables.length > 1 ? `-${table + 1}` : "");
    desk.download("build", { ...request, fields: { ...request.fields, format, table } }, `${stem}.${format}`);
  };
  desk.offer(
    word("download"),
    ["xlsx", "pdf", "docx", "csv"],
    download,
    tables.length > 1 && labelled(word("csvTable"), list),
  );
}

function draw() {
  const form = state.tables;
  offerDownloads(form);
  return [
    historyButtons(),
    ...fileButtons(),
    strangeField(form, "strange"),
    fluidField(form),
    argumentUnits(form.units),
    ...form.tables.map((/** @type {Table} */ _, /** @type {number} */ index) =>
      new TableForm(form, index).draw(),
    ),
    form.tables.length === 0 && form.hasTitlePage && hint(word("usualPublication")),
    at(
      "table",
      box(
        "buttons",
        button(word("addTable"), () => addTable(form)),
      ),
    ),
    documentFields(form),
    titlePageSection(form),
    laboratorySection(form),
    otherUnits(form.units, ...originFields(form)),
    uncertaintyFields(form),
    filesSection(form),
  ];
}

/**
 * The table that waits for this file, or that has an earlier copy of it, or that has none yet.
 * @param {OwnFile} file
 */
function tableFor(file) {
  const form = state.tables;
  /** @type {Table[]} */
  const tables = form.tables.filter((/** @type {Table} */ table) => takes(table, "file"));
  const naming = tables.filter((table) => mayName(table.keys.file, file));
  const isWaiting = (/** @type {Table} */ table) => !fileAt(form, table.keys.file);
  return naming.find(isWaiting) ?? naming[0] ?? tables.find(isWaiting);
}

/** @param {OwnFile} file */
function placeFor(file) {
  const form = state.tables;
  const table = file.kind === "data" ? tableFor(file) : undefined;
  if (table) return () => setStatesFile(form, table, file);
  if (file.kind === "logo" && mayName(form.letterhead.logo, file))
    return () => adopt(form, form.letterhead, "logo", file);
}

/** @type {import("./jobs.js").Job} */
export const tables = { desk, draw, firstForm, placeFor };

/** @param {OwnFile} file */
export function openGrid(file) {
  return open(file.path, file);
}
