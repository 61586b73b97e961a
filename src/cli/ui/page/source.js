// The table that is checked: a file, or pasted cells. Each new one starts with clean settings.

import { ask } from "./api.js";
import { box, button, crossButton, element, fileButton, hint, labelled } from "./dom.js";
import { at } from "./fields.js";
import { fileLine } from "./files.js";
import { beforeStep } from "./history.js";
import { refusals } from "./problems.js";
import { blankSettings, sentSettings, summaryOf } from "./settings.js";
import { page, state } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {import("./desk.js").Desk} Desk */
/** @typedef {import("./store.js").Tree} Tree */

const PASTED = "pasted.txt";
/** The refusals that show that settings were made for another form of table. */
const MISFITS = ["data.other_heads", "data.no_such_sheet", "data.no_such_column"];

/**
 * @param {Tree} form
 * @returns {import("./api.js").SentFile | undefined}
 */
export function checkedFile(form) {
  return form.file ?? (form.pasted?.trim() ? { path: PASTED, text: form.pasted } : undefined);
}

/**
 * @param {Tree} form
 * @param {Tree} settings
 */
export function requestWith(form, settings) {
  const file = checkedFile(form);
  const fields = {
    fluid: form.fluid,
    file: file?.path,
    ...sentSettings(form, /** @type {any} */ (settings)),
  };
  return { fields, files: file ? [...form.files, file] : form.files };
}

/**
 * What was entered before there was any table is meant for the first one, and stays.
 * @param {Desk} desk
 * @param {{ file?: OwnFile, pasted?: string }} table
 */
export function setTable(desk, { file, pasted }) {
  const form = state.check;
  if (checkedFile(form)) {
    const { settings, heads } = form;
    if (summaryOf(settings).length > 0) form.earlier = { settings, heads };
    Object.assign(form, { settings: blankSettings(), record: {} });
  }
  Object.assign(form, { file, pasted, heads: undefined, sheets: [] });
  desk.clear();
}

/**
 * To replace all the text, or to paste lines into it, is to give a new table. Anything less is a correction.
 * @param {Desk} desk
 * @param {Tree} form
 */
function pasteBox(desk, form) {
  const placeholder = word("pasteHint");
  const cells = element("textarea", {
    rows: 4,
    placeholder,
    wrap: "off",
    spellcheck: false,
    value: form.pasted ?? "",
  });
  let replaced = [0, 0];
  cells.addEventListener("beforeinput", () => (replaced = [cells.selectionStart, cells.selectionEnd]));
  cells.oninput = () => {
    const [start, end, earlier] = [...replaced, form.pasted ?? ""];
    const inserted = cells.value.slice(start, cells.value.length - (earlier.length - end));
    const isNew =
      end - start === earlier.length ||
      !earlier.trim() ||
      !cells.value.trim() ||
      inserted.trim().includes("\n");
    if (!isNew) {
      form.pasted = cells.value;
      return page.changed();
    }
    if (checkedFile(form)) beforeStep("takingTable");
    setTable(desk, { pasted: cells.value });
    page.redraw();
  };
  return labelled(placeholder, cells);
}

/**
 * @param {Desk} desk
 * @param {Tree} form
 */
export function sourceField(desk, form) {
  const put = (/** @type {OwnFile} */ file) => setTable(desk, { file });
  const choose = fileButton(word("chooseFile"), "", (files) => page.take(files, { kind: "data", put }));
  const remove = () => {
    beforeStep("removingFile");
    setTable(desk, {});
    page.redraw();
  };
  const whole = box(
    "drop",
    box("row", choose, hint(word("dropHint"))),
    form.file && fileLine(form.file, remove),
    box("field", pasteBox(desk, form)),
  );
  return at("source", whole);
}

/**
 * Corrections go by the numbers of columns, so they are reused only under the same heads.
 * @param {Desk} desk
 * @param {Tree} form
 */
async function reuse(desk, form) {
  const { settings, heads } = form.earlier;
  const { fields, files } = requestWith(form, settings);
  const table = checkedFile(form);
  const reply = await ask(
    "check",
    { ...fields, heads: settings.corrections.length > 0 ? heads : undefined },
    files,
  );
  if (JSON.stringify(checkedFile(state.check)) !== JSON.stringify(table)) return;
  /** @type {import("./api.js").Problem[]} */
  const misfits = (reply.problems ?? []).filter(
    (/** @type {Tree} */ own) => reply.mayPass || MISFITS.includes(own.id),
  );
  desk.notify(refusals(misfits.slice(0, 1).map(({ fault }) => ({ fault, remedy: word("notReused") }))));
  if (misfits.length > 0) return;
  beforeStep("reusing", "check");
  Object.assign(state.check, { settings, earlier: undefined });
  page.redraw();
}

/**
 * @param {Desk} desk
 * @param {Tree} form
 */
export function earlierOffer(desk, form) {
  if (!form.earlier || !checkedFile(form)) return undefined;
  const dismiss = () => {
    delete form.earlier;
    page.redraw();
  };
  return box(
    "offer",
    box("head", element("span", {}, word("earlierSettings")), crossButton(word("dismiss"), dismiss)),
    element("ul", {}, ...summaryOf(form.earlier.settings).map((text) => element("li", {}, text))),
    button(word("reuse"), () => reuse(desk, form)),
  );
}
