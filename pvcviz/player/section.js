// A folding part of the side panel, and arrow keys for a long list in it.

import { el, icon, reveal } from "./dom.js";

export class Section {
  /** Called when a folded section opens. */
  onUnfold = () => {};
  #head;
  #current = [];

  constructor(name, heading, ...children) {
    this.title = el("span", {}, heading);
    this.body = el("div", { class: "pvc-section-body" }, ...children);
    const attributes = {
      type: "button",
      class: "pvc-section-head",
      "aria-expanded": "true",
      onclick: () => this.unfold(this.body.hidden),
    };
    this.#head = el("button", attributes, icon("forward"), this.title);
    this.element = el("div", { class: "pvc-section", "data-section": name }, this.#head, this.body);
    new ResizeObserver(() => this.keepInView(...this.#current)).observe(this.body);
  }

  unfold(open) {
    const opens = open && this.body.hidden;
    this.body.hidden = !open;
    this.#head.setAttribute("aria-expanded", String(open));
    if (opens) this.onUnfold();
  }

  /** Scroll to `items`, now and at each change of size. If not all fit, the last is in view. */
  keepInView(...items) {
    this.#current = items;
    for (const item of items) if (item?.isConnected) reveal(this.body, item);
  }
}

/** Make the `selector` items of `list` one tab stop, with ↑ and ↓ between them. */
export function rove(list, selector) {
  list.addEventListener("keydown", (event) => {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction || !event.target.matches(selector)) return;
    event.preventDefault();
    event.stopPropagation();
    const items = [...list.querySelectorAll(selector)];
    const next = items[items.indexOf(event.target) + direction];
    if (!next) return;
    event.target.tabIndex = -1;
    next.tabIndex = 0;
    next.focus();
  });
}
