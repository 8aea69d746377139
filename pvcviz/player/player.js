// The player: a cursor on a timeline, and the parts that show the frame under it.

import { Caption } from "./caption.js";
import { Chapters } from "./chapters.js";
import { colourChips } from "./chips.js";
import { Controls } from "./controls.js";
import { Course } from "./course.js";
import { Debugger } from "./debugger.js";
import { el, fill } from "./dom.js";
import { clamp } from "./geometry.js";
import { Help, listenToKeys } from "./keys.js";
import { Legend } from "./legend.js";
import { Listing } from "./listing.js";
import { Playback } from "./playback.js";
import { Pointer } from "./pointer.js";
import { Practice } from "./practice.js";
import { Presenter } from "./presenter.js";
import { Quiz } from "./quiz.js";
import { Stage } from "./stage.js";
import { applyTheme } from "./theme.js";
import { timelinesOf } from "./timeline.js";
import { Tooltip } from "./tooltip.js";
import { Tree } from "./tree.js";
import { Variables } from "./variables.js";
import { Viewing } from "./viewing.js";
import { Why } from "./why.js";

export class Player {
  /** @type {import("./timeline.js").Timeline} */
  timeline = null;
  /** @type {import("./story.js").Story} the current chapter's */
  story = null;
  columns = false;
  /** Whether a plug-in has the pointer. */
  plugged = false;
  /** @type {[keys: string, meaning: string][]} the plug-in's, for the help */
  pluginKeys = [];
  /** @type {{picked: string[], onPick: (id: string) => void} | null} */
  picking = null;
  /** Called after every drawing. */
  onDraw = () => {};
  toolbar = el("div", { class: "pvc-toolbar", onclick: () => this.course.asking && this.draw() });
  hint = el("p", { class: "pvc-hint", "aria-live": "polite" });
  #notice = el("p", { class: "pvc-toast", role: "status" });
  #spoken = el("p", { class: "pvc-spoken", "aria-live": "polite" });
  #parts;
  #asking = null;
  #followCourse = () => this.story && this.course.asking !== this.#asking && this.goTo(this.timeline.step);

  /** @param {HTMLElement} parent which must be in the document */
  constructor(parent, { compact = false, memory = new Map(), course = new Course() } = {}) {
    this.course = course;
    course.listeners.add(this.#followCourse);
    this.compact = compact;
    const root = el("div", {
      class: compact ? "pvc pvc-compact" : "pvc",
      tabindex: "-1",
      role: "group",
      "aria-label": "Player",
    });
    this.root = parent.appendChild(Object.assign(root, { pvc: this }));
    this.stage = new Stage(memory, () => this.viewing.finder.open());
    this.viewing = new Viewing(this, memory);
    this.playback = new Playback(this);
    this.legend = new Legend(this.stage);
    this.breakpoints = new Debugger(this);
    this.tree = new Tree((step) => this.jump(this.chapter.start + step));
    this.why = new Why(this);
    this.quiz = new Quiz(this);
    this.practice = new Practice(this);
    this.help = new Help(this);
    this.tooltip = new Tooltip(this);
    this.pointer = new Pointer(this);
    this.presenter = new Presenter(root, () => {
      this.stage.release();
      this.draw();
    });
    this.chapters = new Chapters(this);
    this.#assemble();
    listenToKeys(this);
  }

  #assemble() {
    const [caption, controls, listing] = [
      new Caption(this),
      new Controls(this),
      new Listing(this.breakpoints),
    ];
    const sections = [new Variables(() => this.draw()), this.tree, this.breakpoints, listing];
    // The listing comes after the other sections, whose heights decide how far it must scroll.
    this.#parts = [caption, ...sections];
    this.controls = controls;
    this.side = el(
      "div",
      { class: "pvc-side" },
      listing.element,
      ...sections.slice(0, -1).map((part) => part.element),
    );
    const { bar, finder } = this.viewing;
    this.stage.element.append(this.legend.sheet, this.why.element, finder.element, this.#notice);
    const board = el(
      "div",
      { class: "pvc-board" },
      bar.element,
      this.stage.element,
      this.hint,
      this.legend.element,
    );
    const words = el("div", { class: "pvc-words" }, caption.element, this.quiz.element);
    fill(
      this.root,
      this.chapters.element,
      this.practice.tabs,
      this.toolbar,
      el("div", { class: "pvc-main" }, board, this.side, this.help.element),
      listing.strip,
      this.practice.element,
      el("div", { class: "pvc-foot" }, words, controls.element),
      this.tooltip.element,
      this.#spoken,
    );
  }

  get canvas() {
    return this.stage.canvases[0];
  }

  get chapter() {
    return this.timeline.chapterAt(this.timeline.step);
  }

  get frame() {
    const frame = this.timeline.frameAt(this.quiz.showing ?? this.timeline.step);
    const { discreet } = frame;
    // Nobody can pick a cover that they cannot see.
    if (!discreet || this.root.dataset.tool === "cover") return frame;
    return this.course.withholds(discreet.poses ?? "compare") ? discreet : frame;
  }

  /** The vertex that the keyboard is on, or else the one that was asked about. */
  get marked() {
    return this.pointer.cursor ?? this.why.vertex;
  }

  /** What a click on a vertex would do. */
  get invitation() {
    if (this.quiz.active || this.picking) return "click to pick";
    return this.story.has("reasons") ? "click to ask why" : "click for more";
  }

  /** Where a vertex is, in client pixels. */
  locate(id, side = 0) {
    const canvas = this.stage.canvases[side];
    const [{ x, y }, { left, top }] = [
      canvas.toScreen(this.stage.byId.get(id)),
      canvas.element.getBoundingClientRect(),
    ];
    return { x: x + left, y: y + top };
  }

  setTheme(look, dark) {
    this.stage.theme = applyTheme(this.root, look, dark);
    if (!this.story) return;
    this.legend.setStory(this.story);
    this.viewing.fillBar();
  }

  /** Take these stories as chapters. Nothing is painted until `draw` or `jump`. */
  load(stories, step = 0) {
    this.playback.pause();
    this.quiz.reset();
    this.breakpoints.prune(stories);
    const timelines = timelinesOf(stories);
    this.timeline = timelines[0];
    this.timeline.step = clamp(step, 0, this.timeline.last);
    this.chapters.setTimelines(timelines);
    this.#enter(this.chapter.story);
  }

  #enter(story) {
    this.story = story;
    for (const part of this.#parts) part.setStory(story);
    this.side.hidden = [...this.side.children].every((section) => section.hidden);
    for (const part of [this.controls, this.chapters]) part.setStory(story);
    this.root.classList.toggle("pvc-still", this.timeline.length < 2 && !this.plugged);
    const panes = story.frames.reduce((most, frame) => Math.max(most, frame.panes.length), 1);
    this.root.classList.toggle("pvc-paired", panes > 1);
    const titled = story.frames.some((frame) => frame.panes.some((pane) => "title" in pane));
    this.stage.setScene(this.viewing.enter(), { panes, titled });
    this.legend.setStory(story);
  }

  draw() {
    this.#asking = this.course.asking;
    const { view } = this.chapter.story;
    const { root, timeline, frame, chapter } = this;
    const hadFocus = root.contains(document.activeElement);
    if (chapter.story !== this.story) this.#enter(chapter.story);
    const step = timeline.step - chapter.start;
    const added = [
      ...(this.picking ? [["picked", this.picking.picked]] : []),
      ...this.quiz.marks(),
    ];
    this.viewing.look();
    const pictures = this.practice
      .show(this.story.pictures(frame))
      .map((picture) => ({
        ...picture,
        marks: [...picture.marks, ...added],
        edges: [...picture.edges, ...this.quiz.edges()],
      }));
    this.quiz.show();
    this.legend.show(pictures);
    this.why.show(frame, step, pictures);
    for (const part of [this.controls, ...this.#parts]) part.show(frame, step);
    const named = [...this.quiz.named, ...(this.practice.named ?? frame.named ?? []).map((i) => this.story.ids[i])];
    this.stage.extras = { cursor: this.marked, breakpoints: this.breakpoints.vertices, named };
    this.stage.show(pictures);
    const layers = this.stage.canvases.slice(0, pictures.length).map((canvas) => canvas.layers);
    colourChips(root, this.story.scene.vertices, layers);
    // The focused button or symbol may have just been replaced, and the keys must go on working.
    if (hadFocus && !root.contains(document.activeElement)) root.focus({ preventScroll: true });
    Object.assign(root.dataset, { pvcPlayer: "", step: timeline.step, steps: timeline.length });
    root.classList.toggle("pvc-asking", this.course.withholds(view));
    this.onDraw();
  }

  /** Unlike `jump`, this leaves a playback running. */
  goTo(step) {
    this.quiz.close();
    this.tooltip.hide();
    this.notify("");
    const [before, { poses }] = [this.timeline.step, this.frame];
    this.timeline.step = clamp(step, 0, this.timeline.last);
    // A step that is only remembered earns nothing.
    const { story, start } = this.chapter;
    const arrives = this.timeline.step !== before;
    if (arrives && poses) this.course.finish(poses);
    if (arrives && this.timeline.step === start + story.frames.length - 1)
      this.course.finish(story.view);
    this.draw();
  }

  jump(step) {
    this.playback.pause();
    this.goTo(step);
  }

  toggleColumns() {
    this.columns = !this.columns;
    this.viewing.glide();
    this.draw();
  }

  /** On a small screen the side panel shows only on request. */
  toggleSide() {
    this.root.classList.toggle("pvc-side-open");
    this.draw();
  }

  togglePredicting() {
    const { quiz, timeline } = this;
    this.course.asking = !quiz.enabled;
    if (!quiz.enabled) return;
    // Columns would give the next level away.
    if (this.columns) this.toggleColumns();
    const ahead =
      timeline.step < timeline.last &&
      quiz.guards(timeline.seek(1, (_, step) => quiz.guards(step)));
    this.notify(
      ahead
        ? "Step on: the player will stop and ask."
        : "The questions lie before this step: go back for them.",
    );
  }

  /** A click or Enter on `canvas`, at the vertex `id` or at none. */
  choose(id, canvas) {
    this.tooltip.hide();
    if (this.quiz.active) this.quiz.pick(id, this.stage.canvases.indexOf(canvas));
    else if (!this.picking) this.why.open(id === this.why.vertex ? null : id, canvas);
    else if (id !== null) this.picking.onPick(id);
  }

  /** Close the topmost thing. */
  dismiss() {
    if (!this.tooltip.element.hidden) this.tooltip.hide();
    else if (this.controls.more.open) this.controls.more.close();
    else if (!this.help.element.hidden) this.help.toggle(false);
    else if (!this.legend.sheet.hidden) this.legend.toggle(false);
    else if (this.marked !== null) this.why.open((this.pointer.cursor = null));
    else this.presenter.toggle(false);
  }

  /** Say something on screen, until the next step. */
  notify(text) {
    fill(this.#notice, text);
  }

  /** Say something to screen readers only. */
  announce(text) {
    fill(this.#spoken, text);
  }

  destroy() {
    this.playback.pause();
    this.course.listeners.delete(this.#followCourse);
    this.stage.destroy();
    this.root.remove();
  }
}
