// One job's half of the page: its form, and a result that is either current or plainly stale.

import { box, button, crossButton, download, element, hint, refill } from "./dom.js";
import { clearFields, fieldAt, goTo, problemText, putBeside } from "./problems.js";
import { state } from "./store.js";
import { Task } from "./task.js";
import { word } from "./words.js";

/** @typedef {import("./api.js").Problem} Problem */
/** @typedef {import("./dom.js").Child} Child */
/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {import("./task.js").Request} Request */
/**
 * @typedef {object} Job
 * @property {string} route
 * @property {() => Request} request
 * @property {(reply: Tree) => Child[] | undefined} [view] none keeps the earlier result, as a stale one
 * @property {(request: Request, reply: Tree) => void} [heard]
 */

/** In milliseconds: a pause in typing. */
const PAUSE = 100;

/**
 * The library has escaped every text in its HTML.
 * @param {Tree} reply
 */
export function documentOf(reply) {
  return reply.html === undefined ? undefined : [element("div", { innerHTML: reply.html })];
}

export class Desk {
  form = box("form");
  toolbar = box("toolbar");
  #progress = box("");
  #status = box("status");
  #messages = box("messages");
  #result = element("div", { className: "result", tabIndex: 0 });
  output = box("output", this.toolbar, this.#progress, this.#status, this.#messages, this.#result);

  /** The request that the result answers, or soon will. */
  #asked = "";
  /** @type {Task | undefined} */
  #task;
  /** @type {Tree} */
  #reply = {};
  #isStale = false;
  /** @type {Set<string>} */
  #downloading = new Set();
  /**
   * What became of each download. It stands until the form changes or that download is tried again.
   * @type {Map<string, { form: string, problems: Problem[], warnings: Problem[] }>}
   */
  #outcomes = new Map();
  /** @type {{ problem: Problem, className: string }[]} */
  #notices = [];

  /** @param {Job} job */
  constructor(job) {
    this.job = job;
  }

  /** Brings the result up to date with the form. */
  async update() {
    const request = this.job.request();
    const asked = JSON.stringify([state.language, request]);
    if (asked === this.#asked) return this.#paint();
    this.#asked = asked;
    this.#task?.cancel();
    const task = (this.#task = new Task());
    if (request.problems?.length) return this.#show({ problems: request.problems });

    this.#result.setAttribute("aria-busy", "true");
    this.#paint();
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    if (task !== this.#task) return;
    const reply = await task.run(this.job.route, request, this.#progress);
    if (task !== this.#task) return;
    this.job.heard?.(request, reply);
    this.#show(reply);
  }

  /** Forgets the result and all that was said, when they are of another language or another file. */
  clear() {
    this.#task?.cancel();
    this.#task = undefined;
    this.#asked = "";
    this.#reply = {};
    this.#notices = [];
    this.#outcomes.clear();
    this.#result.replaceChildren();
  }

  /**
   * Says what became of the user's files, in place of what was said of the earlier ones.
   * @param {{ problem: Problem, className: string }[]} notices
   */
  notify(notices) {
    this.#notices = notices;
    this.#paint();
  }

  /**
   * @param {string} title
   * @param {string[]} formats
   * @param {(format: string) => void} save
   * @param {Child} more
   */
  offer(title, formats, save, more = undefined) {
    const buttons = formats.map((format) => button(format.toUpperCase(), () => save(format), "primary"));
    refill(this.toolbar, () => [title, ...buttons, more]);
  }

  /**
   * @param {string} route
   * @param {Request} request
   * @param {string} name of the file
   * @param {() => Blob} [substitute] what is saved if the program cannot answer
   */
  async download(route, request, name, substitute) {
    const format = name.slice(name.lastIndexOf(".") + 1).toUpperCase();
    if (this.#downloading.has(name)) return;
    this.#downloading.add(name);
    const reply = request.problems?.length
      ? { problems: request.problems }
      : await new Task().run(route, request, this.#progress);
    this.#downloading.delete(name);

    const content = reply.content ?? substitute?.();
    if (content) download(name, content);
    this.#outcomes.set(format, {
      form: this.#formText(),
      problems: content ? [] : reply.problems,
      warnings: (reply.warnings ?? []).map((/** @type {string} */ fault) => ({ fault })),
    });
    this.#paint();
  }

  #formText() {
    return JSON.stringify([
      state.tables,
      state.point,
      state.check,
      state.attest,
      state.verify,
      state.laboratory,
    ]);
  }

  /** @param {Tree} reply */
  #show(reply) {
    const view = (this.job.view ?? documentOf)(reply);
    if (view) refill(this.#result, () => view);
    this.#reply = reply;
    this.#isStale = !view && this.#result.hasChildNodes();
    this.#result.className = `result ${view ? (reply.verdict ?? "") : "stale"}`;
    this.#result.setAttribute("aria-busy", "false");
    this.#paint();
  }

  #paint() {
    clearFields(this.form);
    /** @type {Problem[]} */
    const problems = this.#reply.problems ?? [];
    refill(this.#status, () => (problems.length > 0 ? this.#reasons(problems) : []));
    this.#status.classList.toggle(
      "calm",
      problems.every((problem) => problem.isPrompt),
    );
    const warnings = (this.#reply.warnings ?? []).map((/** @type {Problem} */ own) =>
      this.#place(own, "warning"),
    );
    refill(this.#messages, () => [...this.#noticeTexts(), ...this.#outcomeTexts(), ...warnings]);
    this.toolbar.querySelectorAll("button").forEach((own) => (own.disabled = problems.length > 0));
  }

  /**
   * Why there is no current result, and the way to one.
   * @param {Problem[]} problems
   */
  #reasons(problems) {
    const retry = () => {
      this.#asked = "";
      this.update();
    };
    const pointers = new Map(
      problems.map((problem) => [fieldAt(this.form, problem.field) ?? problem, problem]),
    );
    problems.forEach((problem) => this.#place(problem));
    return [
      this.#isStale && element("strong", {}, word("stale")),
      ...[...pointers.values()].map((problem) => this.#pointer(problem)),
      this.#reply.mayPass && button(word("retry"), retry),
    ];
  }

  /**
   * Puts the text beside its field. A text that has none is returned.
   * @param {Problem} problem
   * @param {string} [className]
   */
  #place(problem, className) {
    const [field, text] = [fieldAt(this.form, problem.field), problemText(problem, className)];
    if (!field) return text;
    putBeside(field, text);
  }

  /**
   * A link to the problem's field, which may be out of view; or else the problem itself.
   * @param {Problem} problem
   */
  #pointer(problem) {
    const field = fieldAt(this.form, problem.field);
    if (!field) return problemText(problem);
    const name = field.querySelector(".name, legend, summary")?.textContent ?? "";
    const text = word(problem.isPrompt ? "fillField" : "mendField", name) + this.#whichTable(field);
    return button(text, () => goTo(field), "link");
  }

  /**
   * Several tables have fields of the same names.
   * @param {HTMLElement} field
   */
  #whichTable(field) {
    const index = /^table\.(\d+)\./.exec(field.dataset.key ?? "")?.[1];
    const areSeveral = this.form.querySelector('[data-key="table.1"]');
    return index && areSeveral ? ` (${word("table").toLowerCase()} ${Number(index) + 1})` : "";
  }

  #noticeTexts() {
    return this.#notices.map((notice) => {
      const dismiss = () => this.notify(this.#notices.filter((own) => own !== notice));
      return box("row", problemText(notice.problem, notice.className), crossButton(word("dismiss"), dismiss));
    });
  }

  #outcomeTexts() {
    const current = [...this.#outcomes].filter(([, { form }]) => form === this.#formText());
    return current.flatMap(([format, { problems, warnings }]) => {
      problems.forEach((problem) => this.#place(problem));
      return [
        problems.length > 0 && element("strong", { className: "failed" }, word("notDownloaded", format)),
        ...problems.map((problem) => this.#pointer(problem)),
        warnings.length > 0 && hint(word("downloadedWithWarnings", format)),
        ...warnings.map((warning) => problemText(warning, "warning")),
      ];
    });
  }
}

/**
 * A title as the name of a file on Windows.
 * @param {string} title
 */
export function safeName(title) {
  const LONGEST = 80;
  const plain = title
    .replace(/["«»“”]/g, "")
    .replace(/[\\/:*?<>|]+/g, "-")
    .replace(/[\s\p{C}]+/gu, " ");
  return [...plain]
    .slice(0, LONGEST)
    .join("")
    .replace(/^[\s.]+|[\s.]+$/g, "");
}
