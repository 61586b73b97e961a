// The frame of the page: its jobs, its languages, and what it says of the program and the browser.

import { connection, shareDone } from "./api.js";
import { contents, restoreContents, storeContents } from "./contents.js";
import { box, button, element, refill } from "./dom.js";
import { followers } from "./fields.js";
import { take } from "./intake.js";
import { JOBS, holders, idsInUse } from "./jobs.js";
import { setLogo } from "./laboratory.js";
import { problemText } from "./problems.js";
import { setTable } from "./source.js";
import { page, remember, state } from "./store.js";
import { LANGUAGES, fetchVocabularies } from "./vocabulary.js";
import { word } from "./words.js";

/**
 * The chapter or the section of the manual for each job.
 * @type {Record<string, string>}
 */
const CHAPTERS = {
  tables: "table",
  point: "table-одно-состояние",
  check: "check",
  attest: "attestation",
  verify: "attestation-верификация-самой-thermotab",
};

const header = element("header", {});
const banner = box("banner");
const main = element("main", {});
let isRemembered = true;

/**
 * @param {[key: string, label: string][]} choices
 * @param {string} current
 * @param {(key: string) => void} choose
 */
function tabs(choices, current, choose) {
  const tab = (/** @type {[string, string]} */ [key, label]) => {
    const made = button(label, () => choose(key));
    made.setAttribute("aria-current", String(key === current));
    return made;
  };
  return element("nav", {}, ...choices.map(tab));
}

function manualLink() {
  const href = `manual-ru.html#${CHAPTERS[state.job]}`;
  return element("a", { href, target: "_blank" }, word("manual"));
}

function drawBanner() {
  const { status } = connection;
  refill(banner, () => [
    status !== "live" && problemText({ fault: word(status), remedy: word(`${status}Remedy`) }),
    !isRemembered && problemText({ fault: word("notRemembered"), remedy: word("saveTheGrid") }, "warning"),
  ]);
}

/** @param {string} name */
function showJob(name) {
  state.job = name;
  redraw();
}

/** @param {string} language */
function speak(language) {
  state.language = language;
  Object.values(JOBS).forEach(({ desk }) => desk.clear());
  redraw();
}

function changed() {
  followers.forEach((follow) => follow());
  isRemembered = remember();
  storeContents(idsInUse());
  drawBanner();
  JOBS[state.job].desk.update();
}

function redraw() {
  const { desk, draw } = JOBS[state.job];
  document.documentElement.lang = state.language;
  const jobs = Object.keys(JOBS).map((key) => /** @type {[string, string]} */ ([key, word(key)]));
  refill(header, () => [
    element("h1", {}, "thermotab"),
    tabs(jobs, state.job, showJob),
    manualLink(),
    tabs(Object.entries(LANGUAGES), state.language, speak),
  ]);
  if (!desk.form.isConnected) main.replaceChildren(desk.form, desk.output);
  followers.length = 0;
  refill(desk.form, draw);
  changed();
}

/** A file that the browser has not kept is asked for again, as one that a grid names is. */
function forgetLostFiles() {
  const isKept = (/** @type {{ id: string }} */ file) => contents.has(file.id);
  for (const holder of holders()) holder.files = holder.files.filter(isKept);
  if (state.laboratory.files.length === 0) setLogo(undefined);
  if (state.check.file && !isKept(state.check.file)) setTable(JOBS.check.desk, {});
}

/** Without this, the browser would leave the page for a dropped file. */
function acceptDrops() {
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    take(files);
  };
}

async function start() {
  document.body.append(header, banner, main);
  const [problem] = await Promise.all([fetchVocabularies(), restoreContents(idsInUse())]);
  if (problem)
    return banner.append(
      problemText(problem),
      button(word("retry"), () => location.reload()),
    );
  state.laboratory ??= { files: [] };
  for (const [name, job] of Object.entries(JOBS)) state[name] ??= job.firstForm();
  forgetLostFiles();
  Object.assign(page, { changed, redraw, take });
  connection.watch = drawBanner;
  // The user comes back to the page from the program's window, where it may have been stopped.
  window.onfocus = () => shareDone("0");
  acceptDrops();
  redraw();
}

start();
