// The pseudocode, with its current line and its breakpoints.

import { el, fill, press } from "./dom.js";
import { rich } from "./rich.js";
import { rove, Section } from "./section.js";

export class Listing {
  #lines = el("ol", { class: "pvc-code" });
  #section = new Section("code", "", this.#lines);
  #rows = new Map();
  #code = null;
  #current = null;
  #debugger;

  /** @param {import("./debugger.js").Debugger} breakpoints */
  constructor(breakpoints) {
    this.#debugger = breakpoints;
    this.element = this.#section.element;
    /** The current line alone, for presenter mode and small screens. */
    this.strip = el("p", { class: "pvc-strip" });
    rove(this.#lines, ".pvc-number:enabled");
  }

  setStory(story) {
    this.story = story;
    this.#code = null;
    this.element.hidden = this.strip.hidden = !Object.keys(story.codes).length;
  }

  /** A frame that names no code leaves the last one in view. */
  show(frame) {
    if (this.element.hidden) return;
    const { codes, texts } = this.story;
    const name = frame.code in codes ? frame.code : (this.#code ?? Object.keys(codes)[0]);
    if (name !== this.#code) this.#write(name);
    for (const [number, row] of this.#rows)
      press(row.firstChild, this.#debugger.hasLine(name, number));
    const line =
      frame.code === name && codes[name].lines.find(({ number }) => number === frame.line);
    if (line && this.#rows.get(line.number) === this.#current)
      return this.#section.keepInView(this.#current);
    this.#current?.removeAttribute("aria-current");
    this.#current = (line && this.#rows.get(line.number)) || null;
    this.#current?.setAttribute("aria-current", "step");
    if (!line) return void fill(this.strip);
    fill(
      this.strip,
      el("b", {}, `line ${line.number}`),
      el("span", {}, rich(texts[line.text])),
      this.#flag(line),
    );
    this.#section.keepInView(this.#current);
  }

  #write(name) {
    const { codes, texts, frames } = this.story;
    const stops = new Set();
    const reached = new Set(frames.filter(({ code }) => code === name).map(({ line }) => line));
    this.#code = name;
    this.#rows = new Map(
      codes[name].lines.map((line) => [line.number, this.#row(line, reached, stops)]),
    );
    fill(this.#section.title, rich(texts[codes[name].title]));
    fill(this.#lines, ...this.#rows.values());
    this.#lines.querySelector(".pvc-number:enabled")?.setAttribute("tabindex", "0");
  }

  #row(line, reached, stops) {
    const { texts } = this.story;
    const number = el(
      "button",
      {
        type: "button",
        class: "pvc-number",
        tabindex: "-1",
        title: reached.has(line.number) ? "Set or clear a breakpoint" : "No step stops here",
        "aria-label": `Breakpoint on line ${line.number}`,
        onclick: () => this.#debugger.toggleLine(this.#code, line.number),
      },
      String(line.number),
    );
    number.disabled = !reached.has(line.number);
    const remark = texts[line.fault ?? line.mended];
    const text = el(
      "div",
      { class: "pvc-statement" },
      rich(texts[line.text], stops),
      this.#flag(line),
      remark && el("small", {}, rich(remark)),
    );
    text.style.setProperty("--indent", line.indent);
    return el("li", { "data-flag": flagOf(line) }, number, text);
  }

  #flag(line) {
    const flag = flagOf(line);
    return (
      flag &&
      el("em", { class: "pvc-flag", "data-flag": flag }, flag === "fault" ? "faulty" : "mended")
    );
  }
}

const flagOf = (line) => ["fault", "mended"].find((flag) => flag in line);
