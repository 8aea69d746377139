// @ts-check
// The browser's side of views/shell/browser_storage.py. Each export answers one kind of message.

import { CONNECTED, CONNECTION } from "../streamlit.js";
import { dropFromAddress, isReturning } from "./address.js";
import { dropAccepted } from "./drafts.js";
import { MyGraphs } from "./my_graphs.js";
import { Shelf, token } from "./shelf.js";
import { browser, tab } from "./store.js";
import { shareTheme } from "./theme.js";

export { offerDraft as draft } from "./drafts.js";

/** @typedef {{data: any, setStateValue: (name: string, value: unknown) => void}} Component */

const RUN = "lab.";

const shelf = new Shelf(browser, tab);
const myGraphs = new MyGraphs(shelf, (message) => post("message", { ...message, id: token() }));
/** @type {Component["setStateValue"]} */
let post = () => {};
let answered = "";

// Streamlit does not rerun an idle page when the server is back, and strokes may be waiting.
new MutationObserver(([{ target }]) => {
  if (/** @type {HTMLElement} */ (target).matches(CONNECTED)) post("back", token());
}).observe(document.body, { subtree: true, attributeFilter: [CONNECTION.slice(1, -1)] });

/** Tell a new session all that the browser holds for this tab. @param {Component} component */
export function restore({ data, setStateValue }) {
  post = setStateValue;
  if (answered === data.question) return;
  const returning = Boolean(answered) || isReturning();
  answered = data.question;
  dropFromAddress(data.once);
  shareTheme(data.views);
  const visit = opening();
  const runs = [...browser.names(RUN), ...tab.names(RUN)].map((key) => {
    tab.set(key, tab.get(key) ?? browser.get(key));
    return [key.slice(RUN.length), tab.get(key)];
  });
  post("message", {
    question: answered,
    ...visit,
    knowsStep: returning && Boolean(tab.get("places")),
    strokes: tab.get("strokes"),
    runs: Object.fromEntries(runs),
    launch: tab.get("launch") ?? browser.get("launch"),
  });
}

/** This tab's own visit. A new tab starts from what was edited or opened last in any. */
function opening() {
  const adopted = shelf.adopt([() => localStorage, () => sessionStorage]);
  if (adopted) {
    browser.set("last", { id: adopted });
    return { work: shelf.open(adopted) };
  }
  const [visit, last] = [tab.get("visit"), browser.get("last")];
  if (visit?.work?.packed)
    return { ...visit, work: { ...visit.work, name: shelf.holding(visit.work)?.name } };
  return { work: last?.id ? shelf.open(last.id) : last };
}

/** Store the present work. @param {Component} component */
export function keep({ data: { visit, edited, launch, accepted }, setStateValue }) {
  post = setStateValue;
  const [{ work }, before] = [visit, tab.get("visit")?.work];
  if (work.packed) shelf.save(work);
  tab.set("visit", visit);
  for (const store of [tab, browser]) store.set("launch", launch);
  if (edited && work.packed && (work.packed !== before?.packed || work.line !== before?.line)) {
    const entry = work.own && shelf.holding(work);
    browser.set("last", entry ? { id: entry.id } : { packed: work.packed });
  }
  dropAccepted(accepted);
  myGraphs.update(work);
}

/** Store the last edits of a graph that has been left. @param {Component} component */
export function left({ data: { work } }) {
  shelf.save(work);
  myGraphs.update();
}

/** Store a run of the Lab. @param {Component} component */
export function run({ data: { name, text } }) {
  if (tab.get(RUN + name) === text) return;
  for (const store of [tab, browser]) store.set(RUN + name, text);
  myGraphs.update();
}
