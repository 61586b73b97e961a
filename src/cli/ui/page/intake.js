// Taking the user's files: each goes where it belongs, by what it holds.

import { LARGEST_BODY, ask } from "./api.js";
import { contents, copyOf } from "./contents.js";
import { adopt, sizeText } from "./files.js";
import { beforeStep } from "./history.js";
import { JOBS } from "./jobs.js";
import { setLogo } from "./laboratory.js";
import { refusals } from "./problems.js";
import { page, state } from "./store.js";
import { openGrid } from "./tables.js";
import { LANGUAGES } from "./vocabulary.js";
import { word } from "./words.js";

/** @typedef {import("./api.js").Problem} Problem */
/** @typedef {import("./contents.js").OwnFile} OwnFile */
/** @typedef {{ problem: Problem, className: string }} Notice */
/**
 * @typedef {object} Wish what a button asks for
 * @property {string} kind or "any"
 * @property {(file: OwnFile) => void} [put] none for a grid to edit
 */

/** The rest of a request must fit beside the file. */
const LARGEST_FILE = LARGEST_BODY - (64 << 10);
/** A larger file that is no picture is taken for a table of data, without asking the program. */
const LARGEST_IDENTIFIED = 2 << 20;

/**
 * Sets the file's kind from its contents. If the program cannot tell, it is the kind that the pressed button asks for.
 * @param {OwnFile} file
 * @param {string} [wanted]
 * @returns {Promise<Problem[]>}
 */
async function identify(file, wanted) {
  const isPicture = wanted === "logo" || /\.(png|jpe?g)$/i.test(file.path);
  const isTable =
    wanted === "data" ? !/\.toml$/i.test(file.path) : file.size > LARGEST_IDENTIFIED && !isPicture;
  const reply = isTable
    ? { kind: "data" }
    : await ask("identify", { name: file.path, is_logo: wanted === "logo" }, [file]);
  if (reply.problems) return reply.problems;
  const isUntold = reply.kind === "data" && wanted && wanted !== "any";
  file.kind = isUntold ? wanted : reply.kind;
  // A grid with a slip in its first lines is still no table to check.
  if (file.kind === "data" && !wanted && /\.toml$/i.test(file.path)) file.kind = "grid";
  if (isUntold && wanted === "fluid") return [{ fault: word("notAFluid", file.path) }];
  if (isUntold && wanted === "template" && !/\.toml$/i.test(file.path))
    return [{ fault: word("notATemplate", file.path) }];
  return file.kind === "fluid" ? describeFluid(file) : [];
}

/**
 * A fluid file with faults is taken, and they stand beside its field.
 * @param {OwnFile} file
 * @returns {Promise<Problem[]>}
 */
async function describeFluid(file) {
  file.facts = {};
  for (const language of Object.keys(LANGUAGES)) {
    const reply = await ask("fluid", { fluid: file.path }, [file], { language });
    if (reply.mayPass) return reply.problems;
    if (!reply.problems) file.facts[language] = /** @type {any} */ (reply);
  }
  return [];
}

/**
 * @param {File} given
 * @param {string} [wanted]
 * @returns {Promise<OwnFile | Problem[]>}
 */
async function receive(given, wanted) {
  if (given.size > LARGEST_FILE)
    return [{ fault: word("tooLarge", given.name, sizeText(given.size)), remedy: word("useCommandLine") }];
  const file = await copyOf(given).catch(() => undefined);
  if (!file) return [{ fault: word("unreadable", given.name), remedy: word("unreadableRemedy") }];
  const problems = await identify(file, wanted);
  if (problems.length === 0) return file;
  contents.delete(file.id);
  return problems;
}

/**
 * Puts a file that no button asked for in its place, and turns to the job that has it.
 * @param {OwnFile} file
 * @returns {Notice[]}
 */
function route(file) {
  const isHomeless = file.kind === "data" && !JOBS[state.job].placeFor?.(file);
  if (isHomeless) state.job = "check";

  const form = state[state.job];
  const put = JOBS[state.job].placeFor?.(file);
  if (!put && file.kind === "logo") setLogo(file);
  else {
    beforeStep(state.job === "check" && put ? "takingTable" : "takingFile");
    if (put) put();
    else adopt(form, form, file.kind, file);
  }
  return file.kind === "data"
    ? []
    : [{ problem: { fault: word(`${file.kind}Taken`, file.path) }, className: "notice" }];
}

/**
 * @param {OwnFile} file
 * @param {Wish} [wish]
 * @returns {Promise<Notice[]>}
 */
async function place(file, wish) {
  if (wish?.put && [file.kind, "any"].includes(wish.kind)) {
    if (file.kind !== "logo")
      beforeStep(state.job === "check" && wish.kind === "data" ? "takingTable" : "takingFile");
    wish.put(file);
    return [];
  }
  if (file.kind !== "grid" || state.job === "attest") return route(file);
  const problems = await openGrid(file);
  if (problems.length === 0) state.job = "tables";
  return refusals(problems);
}

/**
 * A grid is opened first, so that the files dropped with it find their places in it.
 * @param {File[]} given
 * @param {Wish} [wish]
 */
export async function take(given, wish) {
  /** @type {Notice[]} */
  const notices = [];
  /** @type {OwnFile[]} */
  const files = [];
  for (const own of given) {
    const received = await receive(own, wish?.kind);
    if (Array.isArray(received)) notices.push(...refusals(received));
    else files.push({ ...received, batch: files[0]?.batch ?? received.id });
  }
  // A table that no grid waits for turns the page to "Check", so tables come last.
  const rank = (/** @type {OwnFile} */ file) => Number(file.kind !== "grid") + Number(file.kind === "data");
  let checked = "";
  for (const file of files.sort((one, other) => rank(one) - rank(other))) {
    if (checked && file.kind === "data") {
      notices.push(...refusals([{ fault: word("oneTableAtATime", file.path, checked) }]));
      continue;
    }
    notices.push(...(await place(file, wish)));
    if (state.check.file === file) checked = file.path;
  }
  page.redraw();
  JOBS[state.job].desk.notify(notices);
}
