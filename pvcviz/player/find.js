// @ts-check
// The box in which to find a vertex by a part of its name.

import { el, fill } from "./dom.js";
import { matching } from "./matching.js";
import { count } from "./rich.js";
import { nameOf } from "./story.js";

/** @typedef {import("./story.js").Scene} Scene */

const MOST_LISTED = 6;
let boxes = 0;

export class Find {
  #id = `pvc-found-${++boxes}`;
  #input = /** @type {HTMLInputElement} */ (
    el("input", {
      type: "text",
      role: "combobox",
      placeholder: "A part of its name",
      autocomplete: "off",
      spellcheck: "false",
      "aria-label": "Find a vertex",
      "aria-controls": this.#id,
      oninput: () => this.#search(),
      onkeydown: (/** @type {KeyboardEvent} */ event) => this.#press(event),
      onblur: () => (this.element.hidden = true),
    })
  );
  #list = el("ul", { id: this.#id, role: "listbox", "aria-label": "Matches" });
  #rest = el("small", { role: "status" });
  element = el(
    "div",
    { class: "pvc-card pvc-find", hidden: true },
    this.#input,
    this.#list,
    this.#rest,
  );
  /** @type {string[]} */
  #listed = [];
  #current = 0;
  #scene;
  #onDone;

  /**
   * @param {() => Scene} scene the one to search
   * @param {(id: string | null) => void} onDone gets the vertex, or null if the box was left
   */
  constructor(scene, onDone) {
    this.#scene = scene;
    this.#onDone = onDone;
    // The field must keep the focus, or the box would close under the click.
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
  }

  open() {
    this.element.hidden = false;
    this.#input.value = "";
    this.#search();
    this.#input.focus({ preventScroll: true });
  }

  #search() {
    const { vertices, note } = this.#scene();
    const found = matching(vertices, this.#input.value);
    const listed = found.slice(0, MOST_LISTED);
    this.#listed = listed.map(({ id }) => id);
    const options = listed.map((vertex, place) =>
      el(
        "li",
        { id: `${this.#id}-${place}`, role: "option", onclick: () => this.#finish(vertex.id) },
        el("bdi", {}, nameOf(vertex)),
      ),
    );
    fill(this.#list, ...options);
    const among = note ? ` among the ${count(vertices.length)} that are drawn` : "";
    const none = !found.length && this.#input.value.trim() && `No vertex${among} has that name.`;
    const more = found.length - listed.length;
    fill(this.#rest, none || (more > 0 && `and ${count(more)} more: type on`));
    this.#input.setAttribute("aria-expanded", String(found.length > 0));
    this.#choose(0);
  }

  /** @param {number} place */
  #choose(place) {
    this.#current = (place + this.#listed.length) % (this.#listed.length || 1);
    [...this.#list.children].forEach((option, i) =>
      option.setAttribute("aria-selected", String(i === this.#current)),
    );
    this.#input.setAttribute("aria-activedescendant", this.#list.children[this.#current]?.id ?? "");
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing) return;
    if (event.key === "Escape") this.#finish(null);
    else if (event.key === "ArrowDown") this.#choose(this.#current + 1);
    else if (event.key === "ArrowUp") this.#choose(this.#current - 1);
    else if (event.key === "Enter" && this.#listed.length)
      this.#finish(this.#listed[this.#current]);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {string | null} id */
  #finish(id) {
    this.#onDone(id);
    this.element.hidden = true;
  }
}
