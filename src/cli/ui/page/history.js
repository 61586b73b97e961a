// Undoing the steps that replace or remove much of a form at once.

import { box, button } from "./dom.js";
import { page, state } from "./store.js";
import { word } from "./words.js";

/** @typedef {{ form: import("./store.js").Tree, step: string }} Moment a form, and the word for the step that left it */

const MOST_STEPS = 30;

/** @type {Record<string, { past: Moment[], undone: Moment[] }>} */
const histories = {};

/** @param {string} job */
function historyOf(job) {
  return (histories[job] ??= { past: [], undone: [] });
}

/**
 * Keeps a job's form, before a step that can be undone.
 * @param {string} step
 * @param {string} job
 */
export function beforeStep(step, job = state.job) {
  const history = historyOf(job);
  history.past = [...history.past, { form: structuredClone(state[job]), step }].slice(-MOST_STEPS);
  history.undone = [];
}

/**
 * The form that is left goes to the other list, so that what was typed since the step is not lost.
 * @param {"undo" | "redo"} name
 * @param {Moment[]} from
 * @param {Moment[]} to
 */
function travelButton(name, from, to) {
  const moment = from.at(-1);
  if (!moment) return false;
  const travel = () => {
    to.push({ form: state[state.job], step: moment.step });
    state[state.job] = moment.form;
    from.pop();
    page.redraw();
  };
  return button(word(name, word(moment.step)), travel, "link");
}

export function historyButtons() {
  const { past, undone } = historyOf(state.job);
  return box("history", travelButton("undo", past, undone), travelButton("redo", undone, past));
}
