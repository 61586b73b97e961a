// The job "Attest": a blank of control states, and a program's answers to it.

import { Desk, documentOf, safeName } from "./desk.js";
import { box, button, element, fileButton, folded, hint, removableLine } from "./dom.js";
import { at, bind, field, select, selectField, textField, tickField } from "./fields.js";
import { dropFile, fileLine, filesSection, lacking, lastPart, putFile } from "./files.js";
import { REFERENCES, factsOf, fluidField, fluidPrompts, templateOf, templatePrompts } from "./fluids.js";
import { beforeStep, historyButtons } from "./history.js";
import { prompt, refusals, sentence } from "./problems.js";
import { offerRecord, recordFields } from "./record.js";
import { page, state } from "./store.js";
import { vocabulary } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./vocabulary.js").Choice} Choice */

/**
 * @param {Tree} form
 * @returns {OwnFile[]}
 */
function answersOf(form) {
  return form.files.filter((/** @type {OwnFile} */ file) => file.isAnswer);
}

/**
 * What the blank and the verdict both rest on.
 * @param {Tree} form
 */
function setRequest(form) {
  const isBuiltIn = vocabulary().grids.some(([name]) => name === form.grid);
  const gridPrompts = () => (isBuiltIn ? [] : lacking(form, form.grid, "grid"));
  return {
    fields: { fluid: form.fluid, grid: form.grid, uncertainties: form.uncertainties },
    files: form.files,
    problems: form.grid ? gridPrompts() : fluidPrompts(form),
  };
}

function request() {
  const form = state.attest;
  const { fields, files, problems } = setRequest(form);
  const answers = answersOf(form).map((file) => file.path);
  if (answers.length === 0) problems.push(prompt(undefined, word("attestIntroduction")));
  const { tolerance, reference, program, programFile } = form;
  return {
    fields: { ...fields, answers, tolerance, reference, program, program_file: programFile },
    files,
    problems,
  };
}

/** @param {Tree} reply */
function view(reply) {
  if (answersOf(state.attest).length === 0) return [];
  const remarks = (reply.remarks ?? []).map((/** @type {string} */ own) => hint(sentence(own)));
  const tables = documentOf(reply);
  return tables && [...tables, folded("remarks", word("remarks"), ...remarks)];
}

const desk = new Desk({ route: "attest", request, view });

/** @param {Tree} form */
function subjectOf(form) {
  return form.grid ? lastPart(form.grid).replace(/\.toml$/i, "") : (factsOf(form)?.name ?? form.fluid);
}

/** @param {OwnFile} file */
function setGrid(file) {
  putFile(state.attest, file);
  state.attest.grid = file.path;
}

/**
 * Files that are given together are one answer, and take the place of the earlier one.
 * @param {OwnFile} file
 */
function addAnswer(file) {
  const form = state.attest;
  for (const earlier of answersOf(form)) if (earlier.batch !== file.batch) dropFile(form, earlier.path);
  putFile(form, { ...file, isAnswer: true });
}

/** @param {Tree} form */
function setField(form) {
  const own = form.files.filter((/** @type {OwnFile} */ file) => file.kind === "grid");
  /** @type {Choice[]} */
  const choices = [
    ["", word("publishedValues")],
    ...vocabulary().grids,
    ...own.map((/** @type {OwnFile} */ file) => [file.path, file.path]),
  ];
  const load = fileButton(word("ownGrid"), ".toml,.txt", (files) =>
    page.take(files, { kind: "grid", put: setGrid }),
  );
  return field(word("controlSet"), "grid", box("row", select(bind(form, "grid"), choices), load));
}

/** @param {Tree} form */
function blankButtons(form) {
  const save = (/** @type {string} */ format) => {
    const { fields, files, problems } = setRequest(form);
    const request = {
      fields: { ...fields, template: templateOf(form), format },
      files: files.filter((/** @type {OwnFile} */ file) => !file.isAnswer),
      problems: [...problems, ...templatePrompts(form)],
    };
    desk.download("attest-blank", request, `${safeName(`${word("blank")} — ${subjectOf(form)}`)}.${format}`);
  };
  const buttons = ["xlsx", "csv"].map((format) =>
    button(word("blankAs", format.toUpperCase()), () => save(format)),
  );
  return box("buttons", ...buttons);
}

/** @param {Tree} form */
function answerField(form) {
  const line = (/** @type {OwnFile} */ file) =>
    fileLine(file, () => {
      beforeStep("removingFile");
      dropFile(form, file.path);
      page.redraw();
    });
  const take = (/** @type {File[]} */ files) => page.take(files, { kind: "data", put: addAnswer });
  const choose = fileButton(word("chooseAnswer"), "", take, true);
  return at("answers", box("drop", box("row", choose, hint(word("dropHint"))), ...answersOf(form).map(line)));
}

/**
 * Only the name and the checksum are kept, so the file may be larger than a request.
 * @param {File} file
 */
async function takeProgram(file) {
  try {
    const digest = await crypto.subtle.digest("SHA-256", await file.arrayBuffer());
    const digits = [...new Uint8Array(digest)].map((byte) => byte.toString(16).padStart(2, "0"));
    state.attest.programFile = [file.name, digits.join("")];
    page.redraw();
  } catch {
    desk.notify(refusals([{ fault: word("unreadable", file.name), remedy: word("unreadableRemedy") }]));
  }
}

/** @param {Tree} form */
function programFields(form) {
  const remove = () => {
    delete form.programFile;
    page.redraw();
  };
  const [name, sha256] = form.programFile ?? [];
  const checksum = name && element("small", {}, `SHA-256: ${sha256.slice(0, 16)}…`);
  return [
    textField(word("testedProgram"), bind(form, "program"), word("testedProgramExample")),
    box(
      "buttons",
      fileButton(word("chooseProgram"), "", ([file]) => takeProgram(file)),
    ),
    name && removableLine(word("removeFile", name), remove, name, " ", checksum),
  ];
}

function draw() {
  const form = state.attest;
  const origins = REFERENCES.map((name) => /** @type {Choice} */ ([name, word(name)]));
  const title = () => word("attestRecord");
  offerRecord(desk, { route: "attest-report", form, record: form.record, title, subject: subjectOf(form) });
  return [
    historyButtons(),
    setField(form),
    !form.grid && fluidField(form),
    tickField(word("askUncertainties"), bind(form, "uncertainties")),
    blankButtons(form),
    answerField(form),
    textField(word("tolerance"), bind(form, "tolerance"), word("halfDigit")),
    selectField(word("answersOrigin"), bind(form, "reference"), [["", word("originOfSet")], ...origins]),
    ...programFields(form),
    ...recordFields(form, form.record),
    filesSection(form),
  ];
}

/** @type {import("./jobs.js").Job} */
export const attest = {
  desk,
  draw,
  firstForm: () => ({ fluid: "ethanol", files: [], record: {} }),
  placeFor(file) {
    if (file.kind === "grid") return () => setGrid(file);
    return file.kind === "data" ? () => addAnswer(file) : undefined;
  },
};
