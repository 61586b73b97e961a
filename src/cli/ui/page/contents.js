// The bytes of the user's files. The state names each by an id, and the browser's database keeps it.

/**
 * @typedef {object} OwnFile
 * @property {string} path as the form writes it
 * @property {string} id
 * @property {string} kind
 * @property {number} size
 * @property {string} [batch] is the same for the files that were given together
 * @property {boolean} [isAnswer] of an attestation
 * @property {Record<string, import("./vocabulary.js").Facts>} [facts] of a fluid, by language
 */

const SHELF = "files";
/** In milliseconds. A file that no form of this tab names may still be another tab's. */
const LONGEST_UNUSED = 7 * 24 * 60 * 60 * 1000;

/**
 * Nothing leaves it while the tab lives, so that any step can be undone.
 * @type {Map<string, Blob>}
 */
export const contents = new Map();
/** @type {Set<string>} */
let stored = new Set();
/** @type {IDBDatabase | undefined} */
let database;

/**
 * @template Result
 * @param {IDBRequest<Result>} request
 * @returns {Promise<Result>}
 */
function finished(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Reads back the files of these ids. Without a database, files last until the page is reloaded.
 * @param {string[]} ids
 */
export async function restoreContents(ids) {
  try {
    const opening = indexedDB.open("thermotab");
    opening.onupgradeneeded = () => opening.result.createObjectStore(SHELF, { keyPath: "id" });
    database = await finished(opening);
    const shelf = database.transaction(SHELF, "readwrite").objectStore(SHELF);
    for (const { id, bytes, time } of await finished(shelf.getAll())) {
      if (ids.includes(id)) contents.set(id, new Blob([bytes]));
      else if (Date.now() - time > LONGEST_UNUSED) shelf.delete(id);
    }
    stored = new Set(contents.keys());
  } catch {
    database = undefined;
  }
}

/**
 * Stores the files of these ids, and deletes those that this tab no longer names.
 * @param {string[]} ids
 */
export async function storeContents(ids) {
  const earlier = stored;
  stored = new Set(ids);
  const shelf = () => database?.transaction(SHELF, "readwrite").objectStore(SHELF);
  for (const id of earlier) if (!stored.has(id)) shelf()?.delete(id);
  for (const id of ids.filter((own) => !earlier.has(own))) {
    const bytes = await contents.get(id)?.arrayBuffer();
    if (bytes && stored.has(id)) shelf()?.put({ id, bytes, time: Date.now() });
  }
}

/**
 * Copies the file, since the browser's own handle dies when Excel saves it again.
 * @param {File} file
 * @returns {Promise<OwnFile>}
 */
export async function copyOf(file) {
  const id = crypto.randomUUID();
  contents.set(id, new Blob([await file.arrayBuffer()]));
  // A name with no dot could be taken for that of a built-in fluid.
  return { path: file.name.includes(".") ? file.name : `./${file.name}`, id, kind: "data", size: file.size };
}
