// The recursion as a tree. A click on a call jumps to it.

import { el, fill } from "./dom.js";
import { rich } from "./rich.js";
import { rove, Section } from "./section.js";

export class Tree {
  #roots = el("ul", { class: "pvc-tree" });
  #section = new Section("tree", "Recursion tree", this.#roots);
  /** @type {{button: HTMLElement, step: number, parent: object | undefined, depth: number}[]} */
  #nodes = [];
  #current = null;
  #jump;

  /** @param {(step: number) => void} jump to a step of the story */
  constructor(jump) {
    this.#jump = jump;
    this.element = this.#section.element;
    rove(this.#roots, "button");
  }

  setStory(story) {
    this.element.hidden = !story.tree.length;
    this.#current = null;
    this.#nodes = [];
    fill(this.#roots);
    for (const [label, above, step, rejected] of story.tree) {
      const parent = this.#nodes[above];
      const attributes = {
        type: "button",
        tabindex: this.#nodes.length ? "-1" : "0",
        onclick: () => this.#jump(step),
      };
      const button = el(
        "button",
        attributes,
        rich(story.texts[label]),
        rejected && el("em", { class: "pvc-flag", "data-flag": "fault" }, "rejected"),
      );
      const item = el("li", {}, button);
      if (parent) parent.children ??= parent.item.appendChild(el("ul"));
      (parent?.children ?? this.#roots).append(item);
      this.#nodes.push({ item, button, step, parent, depth: (parent?.depth ?? 0) + 1 });
    }
  }

  fold() {
    this.#section.unfold(false);
  }

  show(frame, step) {
    let node = this.#nodes.findLast((candidate) => candidate.step <= step);
    // Once a call has returned, the stack says how far up the work has gone.
    while (node?.parent && node.step < step && frame.stack && node.depth > frame.stack.length)
      node = node.parent;
    if (node === this.#current) return;
    this.#current?.button.removeAttribute("aria-current");
    this.#current = node;
    if (!node) return;
    node.button.setAttribute("aria-current", "step");
    this.#section.keepInView(node.button);
  }
}
