// What the user has entered. Each tab keeps its own, and a new tab starts from the latest of any.

/** @typedef {Record<string, any>} Tree */

/** The number changes whenever an earlier state could be misread. */
const KEY = "thermotab-1";

/** @param {() => Storage} storage a function, since merely naming a storage throws where the browser forbids it */
function recall(storage) {
  try {
    return JSON.parse(storage().getItem(KEY) ?? "null");
  } catch {
    return null;
  }
}

/** @type {Tree} */
export const state = recall(() => sessionStorage) ?? recall(() => localStorage) ?? {};
state.language ??= navigator.language.startsWith("ru") ? "ru" : "en";
state.job ??= "tables";

/** False if the browser would not keep it. */
export function remember() {
  const text = JSON.stringify(state);
  try {
    sessionStorage.setItem(KEY, text);
    localStorage.setItem(KEY, text);
    return true;
  } catch {
    return false;
  }
}

/** What any control may ask of the page. `main.js` supplies it. */
export const page = {
  /** A text was typed: the state is kept, and the result follows it. */
  changed() {},
  /** The same, and the form is drawn anew. */
  redraw() {},
  /** @type {(files: File[], wish?: import("./intake.js").Wish) => void} */
  take() {},
};
