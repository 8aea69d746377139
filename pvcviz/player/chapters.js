// A button for each chapter of a lesson.

import { button, el, fill } from "./dom.js";

export class Chapters {
  element = el("nav", { class: "pvc-chapters", "aria-label": "Chapters", hidden: true });
  #buttons = new Map();
  #player;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
  }

  setTimeline({ chapters }) {
    const open = (chapter) =>
      button(chapter.story.title, () => this.#player.jump(chapter.start), { kind: "tab" });
    this.#buttons = new Map(chapters.map((chapter) => [chapter.story, open(chapter)]));
    this.element.hidden = chapters.length < 2;
    fill(this.element, ...(this.element.hidden ? [] : this.#buttons.values()));
  }

  setStory(story) {
    for (const [other, tab] of this.#buttons)
      tab.setAttribute("aria-current", String(other === story));
  }
}
