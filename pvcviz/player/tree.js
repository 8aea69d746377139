// The recursion as a tree. A click on a call jumps to it.

import { Branches } from "./branches.js";
import { el, fill, icon } from "./dom.js";
import { count, rich } from "./rich.js";
import { rove, Section } from "./section.js";

export class Tree {
  #roots = el("ul", { class: "pvc-tree" });
  #section = new Section("tree", "Recursion tree", this.#roots);
  #branches = new Branches([]);
  #texts = [];
  #jump;

  /** @param {(step: number) => void} jump to a step of the story */
  constructor(jump) {
    this.#jump = jump;
    this.element = this.#section.element;
    rove(this.#roots, "button");
  }

  setStory(story) {
    this.element.hidden = !story.tree.length;
    this.#branches = new Branches(story.tree);
    this.#texts = story.texts;
    this.#write();
  }

  /** In a column of its own the tree is in nobody's way, and stays open. */
  fold() {
    const { display } = getComputedStyle(this.element.parentElement);
    if (display !== "grid") this.#section.unfold(false);
  }

  show(frame, step) {
    if (!this.#branches.moveTo(step, frame.stack?.length ?? 0)) return;
    this.#write();
    // The choice that a call is weighing is the first of its children that has not begun.
    const current = this.#roots.querySelector("[aria-current]");
    const next = current?.closest("li").querySelector(":scope > ul > li > div > [data-ahead]");
    this.#section.keepInView(next, current);
  }

  /** Only what is on show is built. The focus stays with its button, or goes to `heir`. */
  #write(heir) {
    const focused = this.#roots.contains(document.activeElement) && document.activeElement;
    const roots = this.#branches.calls.filter((call) => !call.parent);
    fill(this.#roots, ...roots.map((call) => this.#item(call)));
    const find = (selector) => this.#roots.querySelector(selector);
    const kept = focused && find(`[data-key="${heir ?? focused.dataset.key}"]`);
    const stop = kept || find("[aria-current]") || find("button");
    stop?.setAttribute("tabindex", "0");
    if (kept) kept.focus({ preventScroll: true });
  }

  #item(call) {
    const branches = this.#branches;
    const open = call.held > 0 && branches.isOpen(call);
    const name = this.#button(
      `call-${call.step}`,
      {
        class: "pvc-call",
        "aria-current": call === branches.current && "step",
        "data-ahead": !branches.hasBegun(call),
        onclick: () => this.#jump(call.step),
      },
      rich(this.#texts[call.label]),
      call.rejected && el("em", { class: "pvc-flag", "data-flag": "fault" }, "rejected"),
    );
    const toggle =
      call.held > 0 &&
      this.#button(
        `fold-${call.step}`,
        {
          class: "pvc-fold",
          "aria-expanded": String(open),
          title: open ? "Fold this branch" : "Open this branch",
          onclick: () => {
            branches.toggle(call);
            this.#write();
          },
        },
        !open && `${count(call.held)} ${call.held > 1 ? "choices" : "choice"}`,
        icon("forward"),
      );
    return el("li", {}, el("div", {}, name, toggle), open && this.#children(call));
  }

  #children(call) {
    const { earlier, shown, later } = this.#branches.rowOf(call);
    const rest = (number, word, heir) => {
      const onclick = () => {
        this.#branches.showAllOf(call);
        this.#write(`call-${heir.step}`);
      };
      const attributes = { class: "pvc-fold", title: "Show them all", onclick };
      const text = `${count(number)} ${word} choices`;
      return el("li", {}, el("div", {}, this.#button(`${word}-${call.step}`, attributes, text)));
    };
    return el(
      "ul",
      {},
      earlier > 0 && rest(earlier, "earlier", call.children[0]),
      ...shown.map((child) => this.#item(child)),
      later > 0 && rest(later, "later", call.children.at(-later)),
    );
  }

  #button(key, attributes, ...children) {
    return el(
      "button",
      { type: "button", tabindex: "-1", "data-key": key, ...attributes },
      ...children,
    );
  }
}
