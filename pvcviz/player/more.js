// @ts-check
// The More button, and the list of rarely used controls that it opens.

import { button, el } from "./dom.js";

export class More {
  #button = button("More", () => this.toggle(), { icon: "more" });
  #list;
  #root;

  /** @param {HTMLElement} root the player's @param {HTMLElement[]} controls */
  constructor(root, controls) {
    this.#root = root;
    this.#list = el("div", { class: "pvc-more-list" }, ...controls);
    this.element = el("div", { class: "pvc-more" }, this.#button, this.#list);
    this.toggle(false);
    /** @param {EventTarget | null} target @param {HTMLElement} box */
    const closeOutside = (target, box) =>
      (target instanceof Node && box.contains(target)) || this.toggle(false);
    root.addEventListener("pointerdown", ({ target }) => closeOutside(target, this.element), true);
    root.addEventListener("focusout", ({ relatedTarget }) => closeOutside(relatedTarget, root));
    this.#list.addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest("button")) this.close();
    });
  }

  /** The focus must not be hidden with the list, or the player would lose its keys. */
  close() {
    if (this.#list.contains(document.activeElement)) this.#root.focus({ preventScroll: true });
    this.toggle(false);
  }

  get open() {
    return this.#button.getAttribute("aria-expanded") === "true";
  }

  toggle(open = !this.open) {
    this.#button.setAttribute("aria-expanded", String(open));
    this.#list.hidden = !open;
  }
}
