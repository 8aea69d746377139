// @ts-check
// The list of My graphs, and the warning that something could not be stored. Neither needs Python.

import { discreet } from "../app_course.js";
import { button, el, fill } from "../dom.js";
import { appRoot } from "../streamlit.js";
import { nameOf } from "./shelf.js";
import { browser } from "./store.js";
import { outline, thumbnail, unpacked } from "./thumbnail.js";

/**
 * @typedef {import("./shelf.js").Shelf} Shelf
 * @typedef {ReturnType<Shelf["list"]>[number]} Listed
 * @typedef {{line: string, packed: ?string}} Present `packed` is null if it is too large to store
 */

const EMPTY = "Whatever you draw, upload or change is kept here, in this browser.";
const TOO_LARGE = "This graph is too large for the browser to keep. Save it before you leave.";
const BLOCKED = "This browser blocks storage, so it cannot keep your work. Save before you leave.";
const FULL =
  "This browser’s storage is full. Nothing was dropped, but your latest work is only in this " +
  "tab: save it, or delete a graph.";
const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

export class MyGraphs {
  #notice = el("p", { class: "pvc-notice pvc-warn", role: "status" });
  #list = el("ul");
  #dialog = /** @type {HTMLDialogElement} */ (
    el("dialog", { class: "pvc-graphs", "aria-label": "My graphs" })
  );
  #warning = el("div", { class: "pvc-unkept", role: "alert" });
  #warned = "";
  /** @type {Present} */
  #present = { line: "", packed: "" };
  /** Until the list is closed, these can be brought back. @type {Map<string, Listed>} */
  #deleted = new Map();
  /** By packed scenario; null for a damaged one.
   * @type {Map<string, ?import("./thumbnail.js").Outline>} */
  #outlines = new Map();
  #shelf;
  #send;

  /** @param {Shelf} shelf @param {(message: object) => void} send to Python */
  constructor(shelf, send) {
    this.#shelf = shelf;
    this.#send = send;
    const dialog = this.#dialog;
    const close = button("Close", () => dialog.close(), { icon: "close" });
    const head = el("header", {}, el("h2", {}, "My graphs"), close);
    fill(dialog, el("div", {}, head, this.#notice, this.#list));
    dialog.addEventListener("pointerdown", ({ target }) => target === dialog && dialog.close());
    dialog.addEventListener("keydown", (event) => event.stopPropagation()); // Streamlit has keys too
    dialog.addEventListener("close", () => [this.#deleted, this.#outlines].map((m) => m.clear()));
    addEventListener("click", ({ target }) => {
      if (target instanceof Element && target.closest(".pvc-my-graphs")) this.#open();
    });
    addEventListener("storage", () => this.update());
    addEventListener("beforeunload", (event) => this.#trouble() && event.preventDefault());
  }

  /** @param {Present} [present] */
  update(present = this.#present) {
    this.#present = present;
    this.#warn();
    if (this.#dialog.open && !this.#list.querySelector("input")) this.#draw();
  }

  /** What closing the tab would lose, in words; or nothing. */
  #trouble() {
    if (this.#present.packed === null) return TOO_LARGE;
    if (!["graph.", "lab."].some((start) => browser.refused(start).length)) return "";
    return browser.blocked ? BLOCKED : FULL;
  }

  /** Once for each graph that is not kept. The sidebar's button stays marked. */
  #warn() {
    const trouble = this.#trouble();
    document.body.toggleAttribute("data-pvc-unkept", Boolean(trouble));
    const graphs = trouble === TOO_LARGE ? this.#present.line : browser.refused("graph.").length;
    const subject = trouble && `${graphs} ${trouble}`;
    if (subject === this.#warned) return;
    this.#warned = subject;
    if (!trouble) return this.#warning.remove();
    fill(
      this.#warning,
      el("p", { class: "pvc-notice pvc-warn" }, trouble),
      trouble === FULL && button("Make room", () => this.#open()),
      button("Dismiss", () => this.#warning.remove()),
    );
    appRoot().append(this.#warning);
  }

  #open() {
    appRoot().append(this.#dialog);
    this.#draw();
    this.#dialog.showModal();
  }

  /** @param {string} [focus] the entry that keeps the focus @param {string} [refusal] */
  #draw(focus = this.#focused(), refusal = "") {
    this.#say(refusal);
    const entries = [...this.#shelf.list(), ...this.#deleted.values()];
    const current = this.#shelf.holding(this.#present)?.id;
    const rows = entries
      .sort((one, other) => other.time - one.time)
      .map((entry) => {
        const parts = this.#deleted.has(entry.id) ? this.#gone(entry) : this.#row(entry, current);
        return el("li", { "data-id": entry.id }, ...parts);
      });
    fill(this.#list, ...(rows.length ? rows : [el("li", { class: "pvc-soft" }, EMPTY)]));
    const row = rows.find(({ dataset }) => dataset.id === focus);
    row?.querySelector("button")?.focus();
  }

  #focused() {
    return document.activeElement?.closest("li")?.dataset.id;
  }

  /** @param {string} refusal */
  #say(refusal) {
    this.#notice.hidden = !fill(this.#notice, refusal || this.#trouble()).textContent;
  }

  /** @param {Listed} entry @param {string} [current] the entry on screen */
  #row(entry, current) {
    const { id } = entry;
    const face = el("button", {
      type: "button",
      class: "pvc-graph",
      "aria-current": id === current && "true",
      onclick: () => {
        const work = id === current ? null : this.#shelf.open(id);
        if (work) this.#send({ open: work });
        this.#dialog.close();
      },
    });
    void this.#describe(face, entry);
    const remove = () => {
      this.#deleted.set(id, this.#shelf.list().find((other) => other.id === id) ?? entry);
      this.#shelf.remove(id);
    };
    const actions = [
      button("Rename", () => this.#rename(face, id, id === current)),
      this.#action("Copy", id, () => this.#shelf.copy(id)),
      this.#action("Delete", id, remove),
    ];
    return [face, el("div", {}, ...actions)];
  }

  /** @param {Listed} entry */
  #gone(entry) {
    const undo = this.#action("Undo", entry.id, () => {
      this.#deleted.delete(entry.id);
      this.#shelf.put(entry.id, entry);
    });
    return [el("p", { class: "pvc-soft" }, "Deleted ", el("bdi", {}, discreet(nameOf(entry))), "."), undo];
  }

  /** @param {string} label @param {string} id @param {() => void} change */
  #action(label, id, change) {
    return button(label, () => {
      change();
      this.#warn();
      this.#draw(id);
    });
  }

  /** The picture comes when the scenario has been unpacked.
   * @param {HTMLElement} face @param {Listed} entry */
  async #describe(face, entry) {
    const show = () => {
      const shape = this.#outlines.get(entry.packed);
      const facts = shape === null ? "Damaged" : (shape?.facts ?? "\u00a0");
      const when = entry.lasts ? WHEN.format(entry.time) : "Only in this tab";
      const title = entry.title || (shape?.title ?? "");
      const name = el("bdi", {}, discreet(nameOf({ ...entry, title })));
      const words = el("span", {}, name, el("small", {}, facts), el("small", {}, when));
      fill(face, thumbnail(shape ?? null), words);
    };
    show();
    if (this.#outlines.has(entry.packed)) return;
    const shape = await unpacked(entry.packed).then(outline).catch(() => null);
    this.#outlines.set(entry.packed, shape);
    const now = this.#shelf.get(entry.id);
    // An earlier release stored no title beside the scenario.
    if (shape?.title && now && !now.title) this.#shelf.put(entry.id, { ...now, title: shape.title });
    show();
  }

  /** @param {HTMLElement} face @param {string} id @param {boolean} isOpen */
  #rename(face, id, isOpen) {
    const value = face.querySelector("bdi")?.textContent;
    const field = /** @type {HTMLInputElement} */ (
      el("input", { "aria-label": "Name", maxlength: 200, value })
    );
    /** @param {Event} event */
    const submit = (event) => {
      event.preventDefault();
      const refusal = this.#shelf.rename(id, field.value);
      if (refusal) return this.#say(refusal);
      if (isOpen) this.#send({ title: field.value.trim() });
      this.#draw(id);
    };
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault(); // or the list would close
      this.#draw(id);
    });
    const picture = face.firstElementChild;
    const form = el("form", { onsubmit: submit }, picture, field, button("Rename", submit));
    face.parentElement?.replaceChildren(form);
    field.select();
    field.focus();
  }
}
