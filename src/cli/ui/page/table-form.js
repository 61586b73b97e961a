// The fields of one table.

import { axisField } from "./axis-field.js";
import { AXES } from "./axis.js";
import { box, button, crossButton, element, fileButton, folded, hint, removableLine } from "./dom.js";
import {
  at,
  bind,
  field,
  following,
  linesField,
  selectField,
  textField,
  tickField,
  withUsual,
} from "./fields.js";
import { adopt, dropFile, fileAt } from "./files.js";
import { factsOf, hasProperty } from "./fluids.js";
import { beforeStep } from "./history.js";
import { inOneLanguage } from "./publication.js";
import { captionOf, isAsOpened, paragraphsOf, setCaption } from "./standard.js";
import { page } from "./store.js";
import {
  USUAL_KEYS,
  axesInUse,
  axisChoices,
  blocksInUse,
  isTable,
  measureChoices,
  measureOf,
  shownCharts,
  shownProperties,
  takes,
  takesText,
  tickedCharts,
  tickedProperties,
} from "./table.js";
import { isCommonProperty, ticksField, toggled } from "./ticks.js";
import { valueText } from "./toml.js";
import { scaleOf } from "./units.js";
import { listedProperties, propertyChoices, titleOf, vocabulary } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./table.js").Table} Table */
/** @typedef {import("./vocabulary.js").Choice} Choice */

/**
 * What an opened file has and no field can hold.
 * @param {{ strange: import("./opening.js").Entry[] } | Tree} holder
 * @param {string} path
 */
export function strangeField(holder, path) {
  const line = (/** @type {import("./opening.js").Entry} */ entry) => {
    const remove = () => {
      beforeStep("removingEntry");
      holder.strange = holder.strange.filter((/** @type {Tree} */ own) => own !== entry);
      page.redraw();
    };
    const text = `${entry.key} = ${valueText(entry.value)}`;
    return removableLine(word("removeEntry", entry.key), remove, text);
  };
  return holder.strange.length > 0 && field(word("strange"), path, ...holder.strange.map(line));
}

/**
 * Gives a table its file of states. Another table's file of the same name is left to that table.
 * @param {Tree} form
 * @param {Table} table
 * @param {OwnFile} file
 */
export function setStatesFile(form, table, file) {
  const isAnothers = (/** @type {string} */ path) =>
    fileAt(form, path) &&
    form.tables.some((/** @type {Table} */ own) => own !== table && own.keys.file === path);
  if (isAnothers(table.keys.file)) delete table.keys.file;
  else dropFile(form, table.keys.file);
  let path = file.path;
  for (let copy = 2; isAnothers(path); copy += 1) path = file.path.replace(/(\.[^.]*)?$/, ` (${copy})$1`);
  adopt(form, table.keys, "file", { ...file, path });
}

/**
 * @param {string[][]} options the names of each
 * @returns {Choice[]}
 */
function namedChoices(options) {
  return options.map(([name]) => [name, word(name)]);
}

/**
 * @param {string[]} keys
 * @returns {Choice[]}
 */
function axisTitles(keys) {
  return keys.map((key) => [key, titleOf(AXES[key])]);
}

export class TableForm {
  /**
   * @param {Tree} form
   * @param {number} index
   */
  constructor(form, index) {
    this.form = form;
    this.index = index;
    /** @type {Table} */
    this.table = form.tables[index];
    this.path = `table.${index}`;
  }

  draw() {
    const { table } = this;
    const remove = () => {
      beforeStep("removingTable");
      this.form.tables.splice(this.index, 1);
      page.redraw();
    };
    const whole = element(
      "fieldset",
      {},
      element("legend", {}, `${word(isTable(table) ? "table" : "part")} ${this.index + 1}`),
      strangeField(table, `${this.path}.strange`),
      this.#kind(),
      ...this.#axes(),
      takes(table, "file") && this.#statesFile(),
      takes(table, "sheet") && textField(word("sheet"), this.#bind("sheet"), word("sheetExample")),
      takes(table, "axes") &&
        selectField(word("axes"), this.#bind("axes"), namedChoices(vocabulary().diagrams)),
      takes(table, "property") && this.#property(),
      takes(table, "properties") && this.#properties(),
      ...(isTable(table) ? [this.#details()] : this.#part()),
      this.#lostCaption(),
      this.form.tables.length > 1 &&
        box("buttons", button(word(isTable(table) ? "removeTable" : "removeWholePart"), remove)),
    );
    return at(this.path, whole);
  }

  /** @param {string} key */
  #bind(key) {
    return withUsual(bind(this.table.keys, key, `${this.path}.${key}`), USUAL_KEYS[key]);
  }

  #kind() {
    const isPossible = (/** @type {string[]} */ [name]) =>
      name !== "uncertainty-ranges" ||
      name === this.table.keys.kind ||
      factsOf(this.form)?.has_uncertainty_ranges;
    const kinds = vocabulary().kinds.map((kind) => kind.names);
    return selectField(
      word("kind"),
      withUsual(this.#bind("kind"), ""),
      namedChoices(kinds.filter(isPossible)),
    );
  }

  #axes() {
    const { form, table } = this;
    const { running } = axisChoices(table);
    const measure = measureOf(form, table);
    const list = measure
      ? selectField(
          word("measure"),
          withUsual(bind(table, "measure", ""), measure),
          axisTitles(measureChoices(form, table)),
        )
      : running.length > 1 &&
        selectField(word("running"), bind(table.running, table.keys.kind, ""), axisTitles(running));
    const fields = this.#axisFields(table.axes, this.path);
    if (blocksInUse(table).length === 0) return [...fields.slice(0, -1), list, ...fields.slice(-1)];
    const add = () => {
      table.blocks.push({});
      page.redraw();
    };
    return [
      list,
      ...table.blocks.map((_, index) => this.#block(index)),
      box("buttons", button(word("addBlock"), add)),
      box("block", element("span", { className: "section" }, word("sharedAxes")), ...fields),
    ];
  }

  /**
   * @param {import("./table.js").Axes} axes
   * @param {string} path
   */
  #axisFields(axes, path) {
    return axesInUse(this.form, this.table).map((key) =>
      axisField(titleOf(AXES[key]), bind(axes, key, `${path}.${key}`), scaleOf(this.form, AXES[key])),
    );
  }

  /** @param {number} index */
  #block(index) {
    const [name, path] = [`${word("block")} ${index + 1}`, `${this.path}.blocks.${index}`];
    const remove = () => {
      beforeStep("removingValues");
      this.table.blocks.splice(index, 1);
      page.redraw();
    };
    const head = box(
      "head",
      element("span", { className: "name section" }, name),
      crossButton(word("removeBlock"), remove),
    );
    return at(path, box("block", head, ...this.#axisFields(this.table.blocks[index], path)));
  }

  #statesFile() {
    const put = (/** @type {OwnFile} */ file) => setStatesFile(this.form, this.table, file);
    const choose = fileButton(word("chooseFile"), "", (files) => page.take(files, { kind: "data", put }));
    return field(
      word("statesFile"),
      `${this.path}.file`,
      box("row", hint(this.table.keys.file ?? ""), choose),
    );
  }

  #property() {
    const { form, table } = this;
    const names = listedProperties().filter(
      (name) => hasProperty(form, name) || name === table.keys.property,
    );
    return selectField(word("property"), this.#bind("property"), propertyChoices(names));
  }

  #properties() {
    const { form, table } = this;
    return ticksField(word("properties"), {
      path: `${this.path}.properties`,
      ...shownProperties(form, table),
      toggle: (name, isChosen) =>
        (table.keys.properties = toggled(tickedProperties(form, table), name, isChosen)),
      isCommon: isCommonProperty,
    });
  }

  #charts() {
    const { form, table } = this;
    return ticksField(word("charts"), {
      path: `${this.path}.charts`,
      ...shownCharts(form, table),
      toggle: (name, isChosen) => (table.keys.charts = toggled(tickedCharts(form, table), name, isChosen)),
    });
  }

  /** @param {"number" | "title"} key */
  #caption(key) {
    const { form, table } = this;
    const binding = {
      path: `${this.path}.${key}`,
      get: () => captionOf(form, table, key),
      set: (/** @type {unknown} */ text) => setCaption(form, table, key, text),
    };
    return textField(word(key), inOneLanguage(form, binding));
  }

  /** The fields of a part of a publication that is no table. */
  #part() {
    const { table } = this;
    const isSubsection = {
      path: `${this.path}.level`,
      get: () => Number(table.keys.level) === 2,
      set: (/** @type {boolean} */ isChosen) => (table.keys.level = isChosen ? 2 : undefined),
    };
    return [
      this.#caption("title"),
      takes(table, "level") && tickField(word("subsection"), isSubsection),
      takes(table, "parts") && folded(`${this.path}.parts`, word("parts"), ...this.#equationParts()),
      ...this.#place(),
    ];
  }

  #equationParts() {
    const { keys } = this.table;
    const choice = (/** @type {string[]} */ [name]) => {
      const set = (/** @type {boolean} */ isChosen) => {
        const parts = toggled(keys.parts ?? [], name, isChosen);
        keys.parts = parts.length > 0 ? parts : undefined;
      };
      return tickField(word(`part_${name}`), { get: () => keys.parts?.includes(name), set });
    };
    return [
      at(`${this.path}.parts`, box("field", hint(word("partsHint")))),
      ...vocabulary().parts.map(choice),
    ];
  }

  /** Its paragraphs, and where it stands in a publication. */
  #place() {
    const { form, table } = this;
    const paragraphs = {
      path: `${this.path}.text`,
      get: () => paragraphsOf(form, table),
      set: (/** @type {unknown} */ text) => (table.keys.text = text),
    };
    const annex = textField(word("annex"), inOneLanguage(form, this.#bind("annex")));
    if (!takesText(table)) return [annex];
    const text = linesField(word("paragraphs"), inOneLanguage(form, paragraphs), word("paragraphsExample"));
    text.classList.add("prose");
    return [text, box("row", annex, textField(word("id"), this.#bind("id")))];
  }

  #lostCaption() {
    const { form, table } = this;
    const note = hint(word("captionLost"));
    following(
      () => (note.hidden = !(table.standard?.number || table.standard?.title) || isAsOpened(form, table)),
    );
    return note;
  }

  #details() {
    const { table } = this;
    const usualShow = factsOf(this.form)?.has_uncertainties === false ? "values" : "both";
    return folded(
      `${this.path}.details`,
      word("tableDetails"),
      takes(table, "charts") && this.#charts(),
      takes(table, "show") &&
        selectField(word("show"), withUsual(this.#bind("show"), usualShow), namedChoices(vocabulary().shows)),
      takes(table, "saturation_rows") && tickField(word("saturationRows"), this.#bind("saturation_rows")),
      takes(table, "fixed_points") && tickField(word("fixedPoints"), this.#bind("fixed_points")),
      box("row caption", this.#caption("number"), this.#caption("title")),
      ...this.#place(),
    );
  }
}
