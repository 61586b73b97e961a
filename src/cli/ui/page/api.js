// Asking the program.

import { contents } from "./contents.js";
import { state } from "./store.js";
import { word } from "./words.js";

/** @typedef {import("./store.js").Tree} Tree */
/** @typedef {{ path: string, id?: string, text?: string }} SentFile one of the user's files, or a text */
/**
 * @typedef {object} Problem
 * @property {string} fault
 * @property {string} [remedy]
 * @property {string} [field] the path of the field that it is about
 * @property {string} [id]
 * @property {string} [file]
 * @property {number} [line]
 * @property {string} [key] is there if the file is the form's own, whose lines the user has not seen
 * @property {boolean} [isPrompt] nothing is wrong, but something is still to be entered
 */

export const LARGEST_BODY = 32 << 20;
const FORBIDDEN = 403;
const UNPROCESSABLE = 422;
const NEWLINE = 10;
/** No download has so many bytes of warnings before it. */
const LONGEST_HEAD = 1 << 20;

/** How the program last answered. `watch` hears each change. */
export const connection = {
  /** @type {"live" | "stopped" | "outdated"} */ status: "live",
  watch() {},
};

/** @param {typeof connection.status} status */
function noteConnection(status) {
  if (connection.status === status) return;
  connection.status = status;
  connection.watch();
}

/**
 * Fails if the program has stopped, or has been started again with another token.
 * @param {string} route
 * @param {RequestInit} options
 */
async function reach(route, options) {
  const response = await fetch(route, options).catch((error) => {
    if (!options.signal?.aborted) noteConnection("stopped");
    throw error;
  });
  noteConnection(response.status === FORBIDDEN ? "outdated" : "live");
  if (response.status === FORBIDDEN) throw new Error(connection.status);
  return response;
}

/**
 * The share of a job that is done, if the program knows it.
 * @param {string} id
 * @returns {Promise<number | null>}
 */
export function shareDone(id) {
  return reach(`progress/${id}`, {}).then(
    (response) => response.json(),
    () => null,
  );
}

/**
 * Posts a line of JSON and the files. A file comes back as `content`, and a failure as `problems`,
 * with `mayPass` if the same request could succeed another time.
 * @param {string} job
 * @param {Tree} fields
 * @param {SentFile[]} files
 * @param {{ id?: string, signal?: AbortSignal, language?: string }} options
 * @returns {Promise<Tree>}
 */
export async function ask(job, fields, files = [], { id = "0", signal, language = state.language } = {}) {
  const blobs = files.map((file) => contents.get(file.id ?? "") ?? new Blob([file.text ?? ""]));
  const head = JSON.stringify({ fields, files: files.map((file, index) => [file.path, blobs[index].size]) });
  const body = new Blob([head, "\n", ...blobs]);
  if (body.size > LARGEST_BODY)
    return { problems: [{ fault: word("tooLargeTogether"), remedy: word("removeAFile"), field: "files" }] };
  try {
    const response = await reach(`api/${language}/${job}/${id}`, { method: "POST", body, signal });
    if (!response.ok) return { ...(await response.json()), mayPass: response.status !== UNPROCESSABLE };
    if (response.headers.get("content-type") === "application/json") return await response.json();
    return await headAndContent(await response.blob());
  } catch {
    const silence = connection.status === "outdated" ? "outdated" : "stopped";
    return { problems: [{ fault: word(signal?.aborted ? "cancelled" : silence) }], mayPass: true };
  }
}

/** @param {Blob} whole */
async function headAndContent(whole) {
  const end = new Uint8Array(await whole.slice(0, LONGEST_HEAD).arrayBuffer()).indexOf(NEWLINE);
  return { ...JSON.parse(await whole.slice(0, end).text()), content: whole.slice(end + 1) };
}
