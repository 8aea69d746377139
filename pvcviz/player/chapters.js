// A button for each chapter of a lesson.

import { button, el, fill } from "./dom.js";

export class Chapters {
  element = el("nav", { class: "pvc-chapters", "aria-label": "Chapters", hidden: true });
  #buttons = new Map();
  #timelines = [];
  #player;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
  }

  setTimelines(timelines) {
    this.#timelines = timelines;
    const tabs = (timeline) =>
      timeline.chapters.map(({ story, start }) => {
        const open = () => Object.assign(this.#player, { timeline }).jump(start);
        const tab = button(story.title, open, { kind: "tab" });
        tab.classList.toggle("pvc-apart", timeline !== timelines[0]);
        return [story, tab];
      });
    this.#buttons = new Map(timelines.flatMap(tabs));
    this.element.hidden = this.#buttons.size < 2;
    fill(this.element, ...(this.element.hidden ? [] : this.#buttons.values()));
  }

  /** The tab of the chapter that stands for a view of the app, if there is one. */
  tabFor(view) {
    return [...this.#buttons].find(([story]) => story.view === view)?.[1];
  }

  /** What opens the exercise of this name, if there is one. */
  openerOf(name) {
    const timeline = this.#timelines.at(-1);
    const step = timeline.chapters[0].story.frames.findIndex(({ exercise }) => exercise?.name === name);
    return step < 0 ? undefined : () => Object.assign(this.#player, { timeline }).jump(step);
  }

  setStory(story) {
    for (const [other, tab] of this.#buttons)
      tab.setAttribute("aria-current", String(other === story));
  }
}
