// The job "Check": a user's table against the equations, or an instrument against its limit of error.

import { calibrationFields, particularsOf } from "./calibration.js";
import { Desk, documentOf } from "./desk.js";
import { box, button, element, folded, hint, openSections, removableLine } from "./dom.js";
import { bind, field, quantityField, selectField, textField, withUsual } from "./fields.js";
import { filesSection, lastPart } from "./files.js";
import { fluidField, fluidPrompts, hasProperty, referenceField } from "./fluids.js";
import { beforeStep, historyButtons } from "./history.js";
import { prompt, sentence } from "./problems.js";
import { offerRecord, recordFields } from "./record.js";
import { PHASES, applyAdvice, blankSettings, listedSettings, shareOf, sharesOf } from "./settings.js";
import { sheetView } from "./sheet.js";
import { checkedFile, earlierOffer, requestWith, setTable, sourceField } from "./source.js";
import { page, state } from "./store.js";
import { argumentUnits, scaleOf } from "./units.js";
import { listedProperties, propertyChoices, unitChoices } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./sheet.js").Sheet} Sheet */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./vocabulary.js").Choice} Choice */

/** The refusals of a table that has no T or no p, which a field can supply. */
const STILL_TO_ENTER = ["data.no_temperature", "data.no_pressure", "data.no_composition"];

function firstForm() {
  const units = { temperature: "°C", pressure: "kPa" };
  return { fluid: "ethanol", files: [], units, settings: blankSettings(), record: {}, sheets: [] };
}

function request() {
  const form = state.check;
  const problems = fluidPrompts(form);
  const isSkipped = (/** @type {string} */ sheet) => form.settings.skipped.includes(sheet);
  if (!checkedFile(form)) problems.push(prompt(undefined, word("checkIntroduction")));
  else if (form.sheets.length > 0 && form.sheets.every(isSkipped))
    problems.push(prompt(undefined, word("tickASheet")));
  return { ...requestWith(form, form.settings), problems };
}

/**
 * The program tells nothing of a sheet that is left out, so the form remembers their order.
 * @param {unknown} _request
 * @param {Tree} reply
 */
function heard(_request, reply) {
  const form = state.check;
  const names = (reply.sheets ?? []).map((/** @type {Sheet} */ sheet) => sheet.name);
  form.sheets = [...new Set([...form.sheets, ...names, ...form.settings.skipped])];
  form.heads = reply.heads ?? form.heads;
  form.isCalibration = reply.is_calibration;
  for (const problem of reply.problems ?? []) {
    problem.isPrompt = STILL_TO_ENTER.includes(problem.id);
    // The user has never seen the name that pasted cells are sent under.
    if (!form.file && problem.file === checkedFile(form)?.path) delete problem.file;
  }
}

/** @param {Tree} advice */
function adviceView({ text, sheet, settings }) {
  const apply = (/** @type {any} */ setting) => {
    beforeStep("applyingAdvice");
    applyAdvice(state.check, sheet, setting);
    page.redraw();
  };
  const labels = /** @type {Tree} */ ({
    disregard: "disregard",
    ignore: "notAValue",
    fluid: "takeThatFluid",
  });
  const buttons = settings.map((/** @type {Tree} */ own) =>
    button(word(labels[own.kind] ?? "applyAdvice"), () => apply(own)),
  );
  const place = sheet !== null && state.check.sheets.length > 1 ? `${sheet}: ` : "";
  return box("advice", element("span", {}, sentence(place + text)), ...buttons);
}

/**
 * The verdict, what would settle it and the sheets come before the program's own tables.
 * @param {Tree} reply
 */
function view(reply) {
  if (!reply.sheets) return checkedFile(state.check) ? undefined : [];
  /** @type {(string | null)[]} */
  const names = state.check.sheets;
  const sheetNamed = (/** @type {string | null} */ name) =>
    reply.sheets.find((/** @type {Sheet} */ own) => own.name === name);
  const [tables] = documentOf(reply) ?? [];
  return [
    tables?.querySelector(".headline"),
    ...(reply.advice ?? []).map(adviceView),
    ...names.map((name) => sheetView(name, sheetNamed(name), names.length > 1)),
    tables,
    reply.remarks &&
      folded(
        "remarks",
        word("remarks"),
        ...reply.remarks.map((/** @type {string} */ own) => hint(sentence(own))),
      ),
  ];
}

const desk = new Desk({ route: "check", request, heard, view });

/**
 * The settings that have no field of their own, each with a way to take it back.
 * @param {import("./settings.js").Settings} settings
 */
function correctionsField(settings) {
  const all = listedSettings(settings).map(({ text, remove }) => {
    const takeBack = () => {
      remove();
      page.redraw();
    };
    return removableLine(word("removeCorrection", sentence(text)), takeBack, sentence(text));
  });
  return all.length > 0 ? field(word("corrections"), "corrections", ...all) : undefined;
}

/** @param {Tree} settings */
function propertyFields(settings) {
  const binding = bind(settings, "property");
  const set = (/** @type {string} */ name) => {
    binding.set(name);
    delete settings.propertyUnit;
  };
  const units = unitChoices(settings.property).filter(([, label]) => label);
  return box(
    "row",
    selectField(word("unnamedProperty"), { ...binding, set }, [
      ["", "—"],
      ...propertyChoices(listedProperties(true).filter((name) => hasProperty(state.check, name))),
    ]),
    units.length > 0 &&
      selectField(word("itsUnit"), bind(settings, "propertyUnit"), [["", word("unitAsWritten")], ...units]),
  );
}

/** @param {Tree} form */
function conditionFields(form) {
  const { settings } = form;
  return element(
    "fieldset",
    {},
    element("legend", {}, word("missingArguments")),
    argumentUnits(form.units),
    box(
      "row",
      quantityField(word("everyTemperature"), bind(settings, "temperature"), scaleOf(form, "T")),
      quantityField(word("everyPressure"), bind(settings, "pressure"), scaleOf(form, "p")),
    ),
    ...compositionFields(form),
  );
}

/** @param {Tree} form */
function compositionFields(form) {
  const { settings } = form;
  const share = shareOf(form, settings);
  if (!share) return [];
  settings.compositions ??= {};
  return [
    selectField(word("measure"), withUsual(bind(settings, "share"), share), propertyChoices(sharesOf(form))),
    quantityField(
      word("everyComposition"),
      bind(settings.compositions, share, "composition"),
      scaleOf(form, share),
    ),
  ];
}

/** @param {Tree} form */
function moreSettings(form) {
  const { settings } = form;
  const phases = PHASES.map((name) => /** @type {Choice} */ ([name, word(name)]));
  // What bears on the verdict is never out of sight.
  if (settings.phase || settings.property || settings.reference) openSections.set("reading", true);
  return folded(
    "reading",
    word("moreSettings"),
    selectField(word("unnamedPhase"), bind(settings, "phase"), [["", "—"], ...phases]),
    propertyFields(settings),
    referenceField(form, settings),
  );
}

function draw() {
  const form = state.check;
  const { settings, record } = form;
  const subject = form.file ? lastPart(form.file.path).replace(/\.[^.]*$/, "") : word("pastedCells");
  const title = () => word(form.isCalibration ? "calibrationRecord" : "checkRecord");
  const more = () => ({ particulars: particularsOf(record) });
  offerRecord(desk, { route: "check-report", form, record, title, subject, more });
  return [
    historyButtons(),
    fluidField(form),
    sourceField(desk, form),
    earlierOffer(desk, form),
    correctionsField(settings),
    conditionFields(form),
    textField(word("tolerance"), bind(settings, "tolerance"), word("toleranceExample")),
    ...calibrationFields(form),
    moreSettings(form),
    ...recordFields(form, record),
    filesSection(form),
  ];
}

/** @type {import("./jobs.js").Job} */
export const check = {
  desk,
  draw,
  firstForm,
  placeFor: (file) => (file.kind === "data" ? () => setTable(desk, { file }) : undefined),
};
