// Writing a grid without the program, so that the form can be saved when that has stopped.

/** @typedef {import("./store.js").Tree} Tree */

/**
 * A string of JSON is one of TOML too.
 * @param {any} value
 * @returns {string}
 */
export function valueText(value) {
  if (Array.isArray(value)) return `[${value.map(valueText).join(", ")}]`;
  if (typeof value === "object") return `{ ${keyLines(value).join(", ")} }`;
  return JSON.stringify(value);
}

/** @param {Tree} keys */
function keyLines(keys) {
  const keyText = (/** @type {string} */ key) => (/^[\w-]+$/.test(key) ? key : JSON.stringify(key));
  return Object.entries(keys).map(([key, value]) => `${keyText(key)} = ${valueText(value)}`);
}

/**
 * All the comments of a table stand above it.
 * @param {Tree} grid
 * @param {(number | null)[]} origins the place of each table in the opened file
 * @param {Tree} comments of the opened file, and of each of its tables
 */
export function gridText({ table: tables, ...keys }, origins, comments = { file: [], tables: [] }) {
  const tableLines = (/** @type {Tree} */ table, /** @type {number} */ index) => [
    "",
    ...(comments.tables[origins[index] ?? -1] ?? []),
    "[[table]]",
    ...keyLines(table),
  ];
  return [...comments.file, ...keyLines(keys), ...tables.flatMap(tableLines), ""].join("\n");
}
