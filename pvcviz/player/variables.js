// The values of the variables. One that this step changed is stressed.

import { el, fill } from "./dom.js";
import { rich } from "./rich.js";
import { Section } from "./section.js";

export class Variables {
  #list = el("dl", { class: "pvc-variables" });
  #section = new Section("variables", "Variables", this.#list);

  constructor() {
    this.element = this.#section.element;
    this.#section.body.tabIndex = 0;
  }

  setStory(story) {
    this.story = story;
    this.element.hidden = !story.has("variables");
    this.#list.style.minHeight = "";
  }

  show(frame, step) {
    if (this.element.hidden) return;
    const { texts, frames } = this.story;
    const before = new Map(frames[step - 1]?.variables);
    const stops = new Set();
    const rows = (frame.variables ?? []).map(([name, value]) =>
      el(
        "div",
        { "data-changed": step > 0 && before.get(name) !== value },
        el("dt", {}, rich(texts[name], stops)),
        el("dd", {}, rich(texts[value])),
      ),
    );
    fill(this.#list, ...rows);
    // It only grows, so that the pseudocode above it does not bounce.
    this.#list.style.minHeight = `${this.#list.offsetHeight}px`;
  }
}
