// The page's own words in the language in use.

import { state } from "./store.js";
import { WORDS } from "./wordings.js";

/**
 * @param {string} key
 * @param {...(string | number)} fillings what stands for {0} and {1}
 */
export function word(key, ...fillings) {
  return WORDS[key][state.language === "ru" ? 1 : 0].replace(/\{(\d)\}/g, (_, index) =>
    String(fillings[index]),
  );
}
