// Breakpoints, stepping over and out of calls, and the call stack.

import { button, el, enable, fill } from "./dom.js";
import { rich } from "./rich.js";
import { Section } from "./section.js";
import { nameOf } from "./story.js";

const depthOf = (frame) => frame.stack?.length ?? 0;

export class Debugger {
  /** @type {Set<string>} */
  vertices = new Set();
  /** @type {Map<string, [code: string, line: number]>} */
  #lines = new Map();
  #aside = { vertices: [], lines: [] };
  /** Called when a breakpoint is set or cleared. */
  onChange = () => {};
  #run = button("Run to breakpoint", () => this.run(), { title: "Run to the next breakpoint (N)" });
  #over = button("Step over", () => this.over(), {
    title: "Skip the calls that this step makes (O)",
  });
  #out = button("Step out", () => this.out(), { title: "Finish the current call (U)" });
  #points = el("div", { class: "pvc-row" });
  #stack = el("ol", { class: "pvc-stack", "aria-label": "Call stack" });
  #section = new Section(
    "debugger",
    "Debugger",
    el("div", { class: "pvc-row" }, this.#run, this.#over, this.#out),
    this.#points,
    this.#stack,
  );
  #player;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
    this.element = this.#section.element;
    this.#section.unfold(false);
    // The call stack takes the tree's room, not the pseudocode's.
    this.#section.onUnfold = () => player.tree.fold();
  }

  setStory(story) {
    this.element.hidden = story.frames.length < 2 || !story.has("code");
    this.#over.hidden = this.#out.hidden = !story.has("stack");
    fill(this.#section.title, story.has("stack") ? "Breakpoints and call stack" : "Breakpoints");
  }

  /** Set aside the breakpoints that mean nothing in these stories, until others are loaded. */
  prune(stories) {
    const { vertices, lines } = this.points;
    const hasVertex = (id) => stories.some(({ ids }) => ids.includes(id));
    const hasCode = ([code]) => stories.some(({ codes }) => code in codes);
    this.vertices = new Set(vertices.filter(hasVertex));
    this.#lines = new Map(lines.filter(hasCode).map((point) => [point.join(":"), point]));
    this.#aside = {
      vertices: vertices.filter((id) => !hasVertex(id)),
      lines: lines.filter((point) => !hasCode(point)),
    };
  }

  /** Every breakpoint, as JSON. Those that are given take effect with the next stories. */
  get points() {
    return {
      vertices: [...this.#aside.vertices, ...this.vertices],
      lines: [...this.#aside.lines, ...this.#lines.values()],
    };
  }

  set points({ vertices = [], lines = [] }) {
    this.#aside = { vertices, lines };
    this.vertices.clear();
    this.#lines.clear();
  }

  hasLine(code, line) {
    return this.#lines.has(`${code}:${line}`);
  }

  toggleLine(code, line) {
    if (!this.#lines.delete(`${code}:${line}`)) this.#lines.set(`${code}:${line}`, [code, line]);
    this.#changed();
  }

  toggleVertex(id) {
    if (!this.vertices.delete(id)) this.vertices.add(id);
    this.#changed();
  }

  #changed() {
    this.onChange();
    this.#section.unfold(true);
    this.#player.draw();
  }

  breaksAt(step) {
    const { timeline } = this.#player;
    const [frame, { story }] = [timeline.frameAt(step), timeline.chapterAt(step)];
    return (
      this.hasLine(frame.code, frame.line) ||
      (frame.touched ?? []).some((place) => this.vertices.has(story.ids[place]))
    );
  }

  run() {
    if (!this.#lines.size && !this.vertices.size) return this.#changed();
    const step = this.#player.timeline.seek(1, (_, candidate) => this.breaksAt(candidate));
    const found = step > this.#player.timeline.step && this.breaksAt(step);
    if (found) this.#player.jump(step);
    this.#player.notify(found ? "Stopped at a breakpoint." : "No later step reaches a breakpoint.");
  }

  over() {
    this.#runToDepth(this.#depthAt(this.#player.timeline.step));
  }

  out() {
    const depth = depthOf(this.#player.frame);
    if (depth > 0) this.#runToDepth(depth - 1);
  }

  #runToDepth(depth) {
    const stops = (_, step) => this.#depthAt(step) <= depth || this.breaksAt(step);
    this.#player.jump(this.#player.timeline.seek(1, stops));
  }

  /** A step that makes a call shows it on the stack already, but still belongs to the caller. */
  #depthAt(step) {
    const stackAt = (at) => this.#player.timeline.frameAt(at).stack ?? [];
    const [stack, before] = [stackAt(step), stackAt(Math.max(step - 1, 0))];
    const calls = stack.length > 1 && stack.at(-1) !== before[stack.length - 1];
    return stack.length - Number(calls);
  }

  show(frame) {
    if (this.element.hidden) return;
    const { story, stage } = this.#player;
    const chip = (text, clear) =>
      button(text, clear, {
        icon: "close",
        worded: true,
        kind: "chip",
        title: "Clear this breakpoint",
      });
    const chips = [
      ...[...this.#lines.values()].map(([code, line]) =>
        chip(`line ${line}`, () => this.toggleLine(code, line)),
      ),
      ...[...this.vertices]
        .filter((id) => stage.byId.has(id))
        .map((id) => chip(`vertex ${nameOf(stage.byId.get(id))}`, () => this.toggleVertex(id))),
    ];
    fill(
      this.#points,
      ...(chips.length
        ? chips
        : [el("small", {}, "Click a line's number, or a vertex, to set a breakpoint.")]),
    );
    enable(this.#run, chips.length > 0);
    enable(this.#out, depthOf(frame) > 0);
    this.#stack.hidden = !frame.stack;
    fill(
      this.#stack,
      ...(frame.stack ?? []).map((call) => el("li", {}, rich(story.texts[call]))).reverse(),
    );
  }
}
