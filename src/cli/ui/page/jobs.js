// The jobs of the page. Each has its own form in the state, under its name.

import { attest } from "./attest.js";
import { check } from "./check.js";
import { point } from "./point.js";
import { state } from "./store.js";
import { tables } from "./tables.js";
import { verify } from "./verify.js";

/** @typedef {import("./contents.js").OwnFile} OwnFile */
/**
 * @typedef {object} Job
 * @property {import("./desk.js").Desk} desk
 * @property {() => import("./store.js").Tree} firstForm
 * @property {() => import("./dom.js").Child[]} draw
 * @property {(file: OwnFile) => (() => void) | undefined} [placeFor] how it would take a table, a grid or a picture
 */

/** @type {Record<string, Job>} */
export const JOBS = { tables, point, check, attest, verify };

/** Whatever holds files. */
export function holders() {
  return [...Object.keys(JOBS), "laboratory"].map((name) => state[name]).filter(Boolean);
}

/** @returns {string[]} */
export function idsInUse() {
  const files = holders().flatMap((holder) => [...holder.files, holder.file]);
  return files.filter(Boolean).map((file) => file.id);
}
