// The values of the variables. One that this step changed is stressed.

import { button, el, fill } from "./dom.js";
import { count, rich } from "./rich.js";
import { Section } from "./section.js";
import { nameOf } from "./story.js";

const MOST_LISTED = 200;

export class Variables {
  #list = el("dl", { class: "pvc-variables" });
  #section = new Section("variables", "Variables", this.#list);

  #opened = new Set();
  #redraw;

  constructor(redraw) {
    this.#redraw = redraw;
    this.element = this.#section.element;
    this.#section.body.tabIndex = 0;
    // It only grows, so that the pseudocode above it does not bounce.
    const hold = () => (this.#list.style.minHeight = `${this.#list.offsetHeight}px`);
    new ResizeObserver(() => requestAnimationFrame(hold)).observe(this.#list);
  }

  setStory(story) {
    this.story = story;
    this.#opened.clear();
    this.element.hidden = !story.has("variables");
    this.#list.style.minHeight = "";
  }

  show(frame, step) {
    if (this.element.hidden) return;
    const { texts, frames } = this.story;
    const before = new Map(frames[step - 1]?.variables);
    const stops = new Set();
    const rows = (frame.variables ?? []).map(([name, value, set, size]) =>
      el(
        "div",
        { "data-changed": step > 0 && before.get(name) !== value },
        el("dt", {}, rich(texts[name], stops)),
        el("dd", {}, rich(texts[value]), ...(size ? this.#longSet(name, set, size) : [])),
      ),
    );
    fill(this.#list, ...rows);
  }

  /** A link that opens a long set, and its members once it is open. */
  #longSet(name, set, size) {
    const open = this.#opened.has(name);
    const toggle = () => {
      if (!this.#opened.delete(name)) this.#opened.add(name);
      this.#list.style.minHeight = "";
      this.#redraw();
    };
    const link = button(open ? "hide" : "list", toggle, { kind: "link" });
    link.ariaExpanded = open;
    if (!open) return [link];
    const places = [...this.story.members(set)].sort((a, b) => a - b).slice(0, MOST_LISTED);
    const chips = places.flatMap((i) => [["name", nameOf(this.story.scene.vertices[i]), i], " "]);
    const more = size > places.length && `and ${count(size - places.length)} more`;
    return [link, el("p", {}, rich(chips), more)];
  }
}
