// Showing a problem, beside its field if it has one.

import { element } from "./dom.js";
import { state } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./api.js").Problem} Problem */

/** A first word that is plainly no unit, symbol or file name, whose case has a meaning. */
const ORDINARY_WORD = /^([а-яё]+|[a-z]{3,}|a|an|at|in|no|on|it|if)[ ,:]/;

/** @param {string} text */
export function sentence(text) {
  const quoted = text.replace(/`([^`]*)`/g, state.language === "ru" ? "«$1»" : "“$1”");
  return ORDINARY_WORD.test(quoted) ? quoted[0].toUpperCase() + quoted.slice(1) : quoted;
}

/**
 * A prompt to fill in a field.
 * @param {string | undefined} field
 * @param {string} fault
 * @returns {Problem}
 */
export function prompt(field, fault = word("enterValue")) {
  return { field, fault, isPrompt: true };
}

/** @param {Problem} problem */
export function problemText(problem, className = problem.isPrompt ? "prompt" : "problem") {
  const { fault, remedy, file, line, key } = problem;
  const where = [file, `${word("line")} ${line}`].filter(Boolean).join(", ");
  const place = line && !key && !problem.isPrompt ? ` (${where})` : "";
  const text = element(
    "p",
    { className },
    sentence(fault) + place,
    remedy && element("span", {}, sentence(remedy)),
  );
  text.setAttribute("role", className === "problem" ? "alert" : "status");
  return text;
}

/**
 * Problems as notices of a desk.
 * @param {Problem[]} problems
 */
export function refusals(problems) {
  return problems.map((problem) => ({ problem, className: "problem" }));
}

/**
 * The field of this path, or of the nearest path that holds it.
 * @param {Element} form
 * @param {string | null | undefined} path
 * @returns {HTMLElement | null}
 */
export function fieldAt(form, path) {
  if (!path) return null;
  return (
    form.querySelector(`[data-key="${CSS.escape(path)}"]`) ??
    fieldAt(form, path.split(".").slice(0, -1).join("."))
  );
}

/** @param {Element} form */
export function clearFields(form) {
  form.querySelectorAll(".beside").forEach((old) => old.remove());
  form.querySelectorAll("[aria-invalid]").forEach((control) => control.removeAttribute("aria-invalid"));
}

/**
 * @param {HTMLElement} field
 * @param {HTMLElement} text as `problemText` makes it
 */
export function putBeside(field, text) {
  if ([...field.querySelectorAll(".beside")].some((own) => own.textContent === text.textContent)) return;
  text.classList.add("beside");
  field.append(text);
  if (text.matches(".problem") && field.matches(".field"))
    field
      .querySelectorAll("input, select, textarea")
      .forEach((own) => own.setAttribute("aria-invalid", "true"));
  field.closest("details")?.setAttribute("open", "");
}

/** @param {HTMLElement} field */
export function goTo(field) {
  field.closest("details")?.setAttribute("open", "");
  field.scrollIntoView({ block: "center" });
  const control = field.querySelector("input, textarea") ?? field.querySelector("select, button");
  if (control instanceof HTMLElement) control.focus({ preventScroll: true });
}
