// The workbook that calculates, offered beside one state.

import { safeName } from "./desk.js";
import { box, button, element, hint } from "./dom.js";
import { bind, textField } from "./fields.js";
import { factsOf, fluidPrompts, templateOf, templatePrompts } from "./fluids.js";
import { letterheadOf } from "./laboratory.js";
import { state } from "./store.js";
import { word } from "./words.js";

/**
 * It needs only the fluid, and so is offered whatever the state's own fields hold.
 * @param {import("./desk.js").Desk} desk
 * @param {import("./store.js").Tree} form
 */
export function calculatorSection(desk, form) {
  const save = () => {
    const { fluid, rows = "" } = form;
    const request = {
      fields: { fluid, rows, template: templateOf(form), letterhead: letterheadOf(form) },
      files: [...state.laboratory.files, ...form.files],
      problems: [...fluidPrompts(form), ...templatePrompts(form)],
    };
    const name = `${word("calculator")} — ${factsOf(form)?.name ?? fluid}`;
    desk.download("calculator", request, `${safeName(name)}.xlsx`);
  };
  return element(
    "fieldset",
    {},
    element("legend", {}, word("calculator")),
    hint(factsOf(form)?.solution ? word("calculatorOfSolution") : word("calculatorIntroduction")),
    textField(word("journalRows"), bind(form, "rows"), "200"),
    box("buttons", button(word("downloadCalculator"), save)),
  );
}
