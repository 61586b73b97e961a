// The job "One state".

import { calculatorSection } from "./calculator.js";
import { Desk } from "./desk.js";
import { box, folded } from "./dom.js";
import { bind, quantityField, selectField, withUsual } from "./fields.js";
import { filesSection } from "./files.js";
import { factsOf, fluidField, fluidPrompts, hasProperty, referenceField } from "./fluids.js";
import { historyButtons } from "./history.js";
import { prompt } from "./problems.js";
import { sentQuantity } from "./quantity.js";
import { offerRecord, recordFields } from "./record.js";
import { state } from "./store.js";
import { isCommonProperty, offeredProperties, ticksField, toggled } from "./ticks.js";
import { UNIT_KEYS, argumentUnits, otherUnits, scaleOf, unitOf } from "./units.js";
import { propertyChoices, symbolOf, titleOf, vocabulary } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./store.js").Tree} Tree */

/** In place of a second input. */
const SATURATION = "saturation";

function firstForm() {
  return {
    fluid: "ethanol",
    files: [],
    units: { temperature: "°C", pressure: "kPa" },
    first: "T",
    /** The second input that goes with each first one. */
    second: { T: "p", p: "T" },
    values: { T: { text: "20", unit: "°C" }, p: { text: "101.325", unit: "kPa" } },
    uncertainties: {},
  };
}

/**
 * @param {Tree} form
 * @returns {string[]}
 */
function inputsOf(form) {
  const solution = factsOf(form)?.solution;
  if (solution) {
    const measure = solution.measures.find((name) => name === form.measure) ?? solution.measures[0];
    return ["T", ...(solution.needs_pressure ? ["p"] : []), measure];
  }
  return [form.first, form.second[form.first]].filter((name) => name !== SATURATION);
}

/** @param {string} first */
function partnersOf(first) {
  const pairs = vocabulary().pairs.filter((pair) => pair.includes(first));
  return pairs.flat().filter((name) => name !== first);
}

/**
 * The ticked properties, including those that are not in view.
 * @param {Tree} form
 * @returns {string[]}
 */
function tickedProperties(form) {
  return form[ticksKey(form)] ?? [...(factsOf(form)?.properties ?? ["rho"]), "dh_vap"];
}

/**
 * Pure fluids share their ticks. A solution has other properties, and so ticks of its own.
 * @param {Tree} form
 */
function ticksKey(form) {
  return factsOf(form)?.solution ? `properties of ${form.fluid}` : "properties";
}

/** @param {Tree} form */
function shownProperties(form) {
  const offered = offeredProperties(inputsOf(form).length === 1).filter((name) => hasProperty(form, name));
  return { offered, chosen: offered.filter((name) => tickedProperties(form).includes(name)) };
}

/**
 * Only an input has an uncertainty of its own.
 * @param {Tree} form
 */
function uncertainInputs(form) {
  if (factsOf(form)?.solution) return inputsOf(form);
  return ["T", "p"].filter((name) => inputsOf(form).includes(name));
}

function request() {
  const form = state.point;
  const text = (/** @type {Tree} */ quantities, /** @type {string} */ name) =>
    String(sentQuantity(quantities[name], scaleOf(form, name, { isExplicit: true })) ?? "");
  const inputs = inputsOf(form).map((name) => [name, text(form.values, name)]);
  const uncertainty = (/** @type {string} */ name) =>
    uncertainInputs(form).includes(name) ? text(form.uncertainties, name) : "";
  const measures = uncertainInputs(form).filter((name) => name !== "T" && name !== "p");
  const fields = {
    fluid: form.fluid,
    inputs,
    properties: shownProperties(form).chosen,
    u_temperature: uncertainty("T"),
    u_pressure: uncertainty("p"),
    u_measures: measures.map((name) => [name, uncertainty(name)]).filter(([, size]) => size),
    reference: factsOf(form)?.solution ? undefined : form.reference,
    units: [...Object.keys(UNIT_KEYS), "v"].map((name) => [name, unitOf(form.units, name)]),
  };
  const problems = [
    ...fluidPrompts(form),
    ...inputs.flatMap(([, value], index) => (value ? [] : [prompt(`input.${index}`)])),
    ...(fields.properties.length > 0 ? [] : [prompt("properties", word("tickAProperty"))]),
  ];
  return { fields, files: form.files, problems };
}

const desk = new Desk({ route: "point", request });

/** @param {Tree} form */
function solutionRows(form) {
  const inputs = inputsOf(form);
  const values = inputs.map((name, index) =>
    quantityField(titleOf(name), bind(form.values, name, `input.${index}`), scaleOf(form, name)),
  );
  const choices = propertyChoices(factsOf(form)?.solution?.measures ?? []);
  const list = selectField(word("measure"), withUsual(bind(form, "measure"), inputs.at(-1)), choices);
  return [box("row", ...values.slice(0, -1)), list, ...values.slice(-1)];
}

/** @param {Tree} form */
function inputRows(form) {
  if (factsOf(form)?.solution) return solutionRows(form);
  /** @type {import("./vocabulary.js").Choice[]} */
  const seconds = [...propertyChoices(partnersOf(form.first)), [SATURATION, word("onSaturation")]];
  const lists = [
    selectField(word("firstInput"), bind(form, "first"), propertyChoices(["T", "p"])),
    selectField(word("secondInput"), bind(form.second, form.first, "second"), seconds),
  ];
  const value = (/** @type {string | undefined} */ name, /** @type {number} */ index) =>
    name && quantityField(titleOf(name), bind(form.values, name, `input.${index}`), scaleOf(form, name));
  return lists.map((list, index) => box("row", list, value(inputsOf(form)[index], index)));
}

/** @param {Tree} form */
function uncertaintyFields(form) {
  const fields = uncertainInputs(form).map((name) => {
    const binding = bind(
      form.uncertainties,
      name,
      ["T", "p"].includes(name) ? `u_${UNIT_KEYS[name]}` : "u_measure",
    );
    return quantityField(
      word("uncertaintyOf", symbolOf(name)),
      binding,
      scaleOf(form, name, { isDifference: true }),
    );
  });
  return folded("uncertainty", word("inputUncertainty"), box("row", ...fields));
}

function draw() {
  const form = state.point;
  const toggle = (/** @type {string} */ name, /** @type {boolean} */ isChosen) =>
    (form[ticksKey(form)] = toggled(tickedProperties(form), name, isChosen));
  const [title, subject] = [() => word("pointRecord"), factsOf(form)?.name ?? form.fluid];
  offerRecord(desk, { route: "point-report", form, record: form, title, subject });
  return [
    historyButtons(),
    fluidField(form),
    argumentUnits(form.units),
    ...inputRows(form),
    ticksField(word("properties"), {
      path: "properties",
      ...shownProperties(form),
      toggle,
      isCommon: isCommonProperty,
    }),
    uncertaintyFields(form),
    otherUnits(form.units, referenceField(form)),
    folded("record", word("record"), ...recordFields(form, form)),
    calculatorSection(desk, form),
    form.files.length > 0 && filesSection(form),
  ];
}

/** @type {import("./jobs.js").Job} */
export const point = { desk, draw, firstForm };
