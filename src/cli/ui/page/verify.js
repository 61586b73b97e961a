// The job "Verify": published values against computed ones.

import { Desk } from "./desk.js";
import { hint } from "./dom.js";
import { filesSection } from "./files.js";
import { factsOf, fluidField, fluidPrompts } from "./fluids.js";
import { historyButtons } from "./history.js";
import { offerRecord, recordFields } from "./record.js";
import { state } from "./store.js";
import { word } from "./words.js";

function request() {
  const form = state.verify;
  return { fields: { fluid: form.fluid }, files: form.files, problems: form.fluid ? fluidPrompts(form) : [] };
}

const desk = new Desk({ route: "verify", request });

function draw() {
  const form = state.verify;
  offerRecord(desk, {
    route: "verify-report",
    form,
    record: form,
    title: () => word("verifyRecord"),
    subject: factsOf(form)?.name ?? word("allFluids"),
  });
  return [
    historyButtons(),
    fluidField(form, [["", word("allFluids")]]),
    hint(word("verifyIntroduction")),
    ...recordFields(form, form),
    filesSection(form),
  ];
}

/** @type {import("./jobs.js").Job} */
export const verify = { desk, draw, firstForm: () => ({ fluid: "ethanol", files: [] }) };
