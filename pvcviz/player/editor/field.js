/** The box that opens on a vertex, for its weight or its name. */

import { el } from "../dom.js";
import { clamp } from "../geometry.js";
import * as commands from "./commands.js";

const QUICK_WEIGHTS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const GAP = 6;

export class Field {
  #sheet;
  /** @type {?{box: HTMLElement, input: HTMLInputElement, id: string, take: Function, inPassing: boolean}} */
  #open = null;

  /** @param {import("./sheet.js").Sheet} sheet */
  constructor(sheet) {
    this.#sheet = sheet;
  }

  /** @param {string} [typed] the digit that opened it */
  askWeight(typed) {
    const sheet = this.#sheet;
    const { targets } = sheet;
    if (!targets.length || commands.refusesOld(sheet, targets)) return;
    const take = (text) => commands.setWeight(sheet, targets, text);
    const label = `Weight of ${commands.called(targets)}`;
    const { box, input } = this.#show(targets[0], label, typed ?? targets[0].weight, take, typed);
    input.inputMode = "decimal";
    if (!typed) box.append(this.#keypad(input));
    this.place();
  }

  askName() {
    const sheet = this.#sheet;
    const [vertex, another] = sheet.targets;
    if (!vertex || another) return;
    const take = (text) => commands.rename(sheet, vertex, text);
    this.#show(vertex, `Name of ${vertex.name}`, vertex.name, take).box.classList.add("pvc-wide");
    this.place();
  }

  /**
   * Take what was typed, and close.
   * @returns {boolean} whether that is all that a click elsewhere should do
   */
  dismiss() {
    const open = this.#open;
    if (!open) return false;
    this.#close();
    return !open.take(open.input.value) || !open.inPassing;
  }

  /** Keep the box under its vertex, or over it near the canvas's foot. */
  place() {
    if (!this.#open) return;
    const { box, id } = this.#open;
    const { canvas, byId } = this.#sheet;
    if (!byId.has(id)) return this.#close();
    const { x, y } = canvas.toScreen(byId.get(id));
    const below = y + canvas.radius + GAP;
    const fits = below + box.offsetHeight < canvas.size.height;
    const top = fits ? below : y - canvas.radius - GAP - box.offsetHeight;
    const within = (value, most) => `${clamp(value, 0, most)}px`;
    box.style.left = within(x - box.offsetWidth / 2, canvas.size.width - box.offsetWidth);
    box.style.top = within(top, canvas.size.height - box.offsetHeight);
  }

  #show(vertex, label, value, take, typed) {
    this.dismiss();
    const input = el("input", { type: "text", "aria-label": label, autocomplete: "off" });
    input.value = String(value);
    const box = el("div", { class: "pvc-field" }, input);
    this.#open = { box, input, id: vertex.id, take, inPassing: Boolean(typed) };
    for (const type of ["pointerdown", "dblclick", "wheel"]) {
      box.addEventListener(type, (event) => event.stopPropagation());
    }
    box.addEventListener("keydown", (event) => this.#onKey(event));
    input.addEventListener("blur", () => this.#open?.input === input && this.dismiss());
    this.#sheet.canvas.element.append(box);
    this.place();
    input.focus({ preventScroll: true });
    if (!typed) input.select();
    return this.#open;
  }

  #keypad(input) {
    const keys = QUICK_WEIGHTS.map((weight) => {
      const attributes = { class: "pvc-button", tabindex: "-1", "aria-label": `Weight ${weight}` };
      const key = el("button", attributes, String(weight));
      key.addEventListener("mousedown", (event) => event.preventDefault());
      key.addEventListener("click", () => {
        input.value = String(weight);
        this.#confirm();
      });
      return key;
    });
    return el("div", { class: "pvc-keypad" }, ...keys);
  }

  #onKey(event) {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === "Enter") this.#confirm();
    else if (event.key === "Escape") this.#leave();
  }

  #confirm() {
    const { input, take } = this.#open;
    if (take(input.value)) this.#leave();
    else input.setAttribute("aria-invalid", "true");
  }

  #leave() {
    this.#close();
    this.#sheet.canvas.element.focus({ preventScroll: true });
  }

  #close() {
    const box = this.#open?.box;
    this.#open = null; // first, because removing the box blurs its input
    box?.remove();
  }
}
