// A request that is under way, with its progress and a way to stop it.

import { ask, shareDone } from "./api.js";
import { box, button, element, labelled } from "./dom.js";
import { word } from "./words.js";

/**
 * @typedef {object} Request
 * @property {import("./store.js").Tree} fields
 * @property {import("./api.js").SentFile[]} files
 * @property {import("./api.js").Problem[]} [problems] what the page has found itself; nothing is then asked
 */

/** In milliseconds. Quicker work shows no progress. */
const PROGRESS_INTERVAL = 300;

export class Task {
  #id = crypto.randomUUID();
  #cancellation = new AbortController();
  #bar = element("progress", {});
  #panel = box("progress");
  #label = "";

  /**
   * @param {string} job
   * @param {Request} request
   * @param {HTMLElement} place where its progress is shown
   */
  async run(job, { fields, files }, place) {
    const timer = setInterval(() => this.#showProgress(place), PROGRESS_INTERVAL);
    const reply = await ask(job, fields, files, { id: this.#id, signal: this.#cancellation.signal });
    clearInterval(timer);
    this.#panel.remove();
    return reply;
  }

  cancel() {
    this.#cancellation.abort();
  }

  /** @param {HTMLElement} place */
  async #showProgress(place) {
    if (this.#label !== word("working")) {
      this.#label = word("working");
      const stop = button(word("cancel"), () => this.cancel());
      this.#panel.replaceChildren(this.#label, labelled(this.#label, this.#bar), stop);
      place.append(this.#panel);
    }
    const share = await shareDone(this.#id);
    if (share !== null) this.#bar.value = share;
  }
}
