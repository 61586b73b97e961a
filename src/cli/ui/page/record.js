// A record to sign: its number, date, template and letterhead.

import { safeName } from "./desk.js";
import { box } from "./dom.js";
import { bind, textField } from "./fields.js";
import { templateField, templateOf, templatePrompts } from "./fluids.js";
import { laboratorySection, letterheadOf } from "./laboratory.js";
import { state } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./store.js").Tree} Tree */

/**
 * @param {Tree} form
 * @param {Tree} record which holds its number and date
 */
export function recordFields(form, record) {
  const today = new Date().toLocaleDateString("ru");
  return [
    box(
      "row",
      textField(word("recordNumber"), bind(record, "number")),
      textField(word("recordDate"), bind(record, "date"), word("today", today)),
    ),
    templateField(form),
    laboratorySection(form),
  ];
}

/**
 * @typedef {object} Offer
 * @property {string} route
 * @property {Tree} form
 * @property {Tree} record
 * @property {() => string} title
 * @property {() => Tree} [more] fields that only the record needs
 * @property {string} subject what names the file if the record has no number
 */

/**
 * @param {import("./desk.js").Desk} desk
 * @param {Offer} offer
 */
export function offerRecord(desk, { route, form, record, title, subject, more }) {
  desk.offer(word("downloadRecord"), ["pdf", "xlsx", "docx"], (format) => {
    const { number = "", date = "" } = record;
    const { fields, files, problems = [] } = desk.job.request();
    const request = {
      fields: {
        ...fields,
        ...more?.(),
        template: templateOf(form),
        letterhead: letterheadOf(form),
        number,
        date,
        format,
      },
      files: [...state.laboratory.files, ...files],
      problems: [...problems, ...templatePrompts(form)],
    };
    const name = number.trim() ? word("numbered", title(), number.trim()) : `${title()} — ${subject}`;
    desk.download(route, request, `${safeName(name)}.${format}`);
  });
}
