// @ts-check
// The app's one course. It marks the page, and views/shell/course.css hides what is withheld.

import { Course } from "./course.js";
import { tab, browser } from "./keeping/store.js";
import { showOpening } from "./opening.js";
import { appRoot } from "./streamlit.js";

/**
 * @typedef {{opening: string, subject: string, needs: string | null, all: boolean}} Page
 *   The results on this page come with the view that it `needs`. They may be `all` that it has.
 */

export const course = new Course(tab.get("course") ?? { asking: browser.get("asking") === true });

/** @type {Page | null} */
let page = null;

function mark() {
  tab.set("course", course.saved);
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

/** @param {{data: Page, setTriggerValue: (name: string, value: string) => void, dark: boolean}} component */
export function visit({ data, setTriggerValue, dark }) {
  if (!page && !browser.get("opened")) {
    document.body.insertAdjacentHTML("beforeend", data.opening);
    const dialog = /** @type {HTMLDialogElement} */ (document.body.lastElementChild);
    dialog.style.fontFamily = getComputedStyle(appRoot()).fontFamily;
    showOpening(dialog, dark, (withQuestions) => {
      browser.set("opened", true);
      course.asking ||= withQuestions;
    });
  }
  page = data;
  course.go = (view) => setTriggerValue("go", view);
  if (data.subject) course.study(data.subject);
  mark();
}
