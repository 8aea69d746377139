// @ts-check
// The app's one course. It marks the page, and views/shell/course.css hides what is withheld.

import { Course } from "./course.js";
import { tab, browser } from "./keeping/store.js";
import { showOpening } from "./opening.js";
import { appRoot } from "./streamlit.js";

/**
 * @typedef {{opening: string, subject: string, needs: string | null, all: boolean, asking: boolean,
 *   aliases: Record<string, string>}} Page
 *   The results on this page come with the view that it `needs`. They may be `all` that it has.
 *   `asking` is what Python has heard so far.
 * @typedef {(name: string, value: unknown) => void} Setter
 */

export const course = new Course(tab.get("course") ?? { asking: browser.get("asking") === true });

/** @type {Page | null} */
let page = null;
/** @type {Setter} */
let tell = () => {};

let exercises = tab.get("course")?.exercises;
const store = () => tab.set("course", { ...course.saved, exercises });
course.desk = {
  read: () => exercises,
  /** @param {unknown} work */
  write(work) {
    exercises = work;
    store();
  },
};

/** While questions are on, a sample whose title tells the result goes by an alias. @param {string} title */
export function discreet(title) {
  const [told, alias] = Object.entries(page?.aliases ?? {}).find(([each]) => title.startsWith(each)) ?? [];
  return course.asking && told ? alias + title.slice(told.length) : title;
}

function mark() {
  store();
  if (page && page.asking !== course.asking) tell("asking", (page.asking = course.asking));
  const { classList } = document.documentElement;
  const withheld = Boolean(page?.needs && course.withholds(page.needs));
  classList.toggle("pvc-withholds-result", course.withholds("compare"));
  classList.toggle("pvc-withholds-below", withheld && !page?.all);
  classList.toggle("pvc-withholds-all", withheld && Boolean(page?.all));
}
course.listeners.add(mark);

// A new tab starts with questions as they were last set in any.
let asking = course.asking;
course.listeners.add(() => asking === course.asking || browser.set("asking", (asking = course.asking)));

/** @param {{data: Page, setTriggerValue: Setter, setStateValue: Setter}} component @param {boolean} dark */
export function visit({ data, setTriggerValue, setStateValue }, dark) {
  if (!page && !browser.get("opened")) {
    document.body.insertAdjacentHTML("beforeend", data.opening);
    const dialog = /** @type {HTMLDialogElement} */ (document.body.lastElementChild);
    dialog.style.fontFamily = getComputedStyle(appRoot()).fontFamily;
    showOpening(dialog, dark, (withQuestions) => {
      browser.set("opened", true);
      course.asking ||= withQuestions;
    });
  }
  page = { ...data };
  tell = setStateValue;
  course.go = (view) => setTriggerValue("go", view);
  if (data.subject) course.study(data.subject);
  mark();
}
