// One or two canvases on one scene, which pan and zoom together.

import { Camera } from "./camera.js";
import { Canvas } from "./canvas.js";
import { button, el, prefersStillness } from "./dom.js";
import { Framing } from "./framing.js";
import { around, clamp, contains, extent, scaleToFit } from "./geometry.js";

const MOST_TO_ANIMATE = 300;
const READABLE_GAP = 4;
const GLIDE_MS = 350;
const ZOOM_STEP = 1.3;

export class Stage {
  /** @type {import("./story.js").Scene} */
  scene = { vertices: [], edges: [], weighted: false, note: "" };
  byId = new Map();
  camera = new Camera();
  /** @type {import("./theme.js").Theme} */
  theme = null;
  /** @type {import("./paint.js").Extras} */
  extras = {};
  /** @type {Canvas[]} */
  canvases = [];
  shown = 1;
  #titled = false;
  /** Called after the first canvas is painted. */
  onPaint = () => {};
  #framing = new Framing();
  /** The vertices that must stay in view until the visitor moves the camera. */
  #wanted = [];
  #memory;
  #glide = 0;
  #panes = el("div", { class: "pvc-panes" });
  #empty = el("p", { class: "pvc-empty" }, "The graph has no vertices yet.");
  #crowded = el("p", { class: "pvc-crowded", hidden: true }, "Zoom in for more names and weights.");
  #watcher = new ResizeObserver(() => this.#resized());

  /** `memory` keeps the view that the visitor chose for each layout. */
  constructor(memory, onFind) {
    this.#memory = memory;
    this.buttons = el(
      "div",
      { class: "pvc-zoom" },
      button("Find a vertex", onFind, { icon: "find", title: "Find a vertex (/)" }),
      button("Zoom in", () => this.zoom(1), { icon: "plus", title: "Zoom in (+)" }),
      button("Zoom out", () => this.zoom(-1), { icon: "minus", title: "Zoom out (−)" }),
      button("Fit the graph", () => this.fit(), { icon: "fit", title: "Fit the graph (0)" }),
    );
    this.element = el("div", { class: "pvc-stage" }, this.#panes, this.#empty, this.#crowded);
    this.#addCanvas("The graph");
  }

  #addCanvas(label) {
    const canvas = new Canvas(this, `${label}. Up and down arrows go through the vertices.`);
    this.canvases.push(canvas);
    this.#panes.append(canvas.element);
    this.#watcher.observe(canvas.element);
  }

  /** Take the scene of a step. The view stays unless this is, in effect, another drawing. */
  setScene(scene, { panes = 1, titled = this.#titled } = {}) {
    cancelAnimationFrame(this.#glide);
    if (panes > this.canvases.length) this.#addCanvas("The second graph");
    const another = this.#isAnother(scene);
    const refit = another || titled !== this.#titled;
    this.#titled = titled;
    this.#adopt(scene);
    if (another) {
      this.camera.study(scene, this.theme);
      this.#forgetSteps();
      this.camera.held = false;
    }
    if (refit) this.#arrange();
    const chosen = another && this.#memory.get(`view ${scene.layout}`);
    if (chosen) Object.assign(this.camera, { view: chosen, held: true });
  }

  #forgetSteps() {
    [this.#framing, this.#wanted] = [new Framing(), []];
  }

  /** Have the `wanted` vertices in view, and stay close to the `followed` if there are any. */
  reveal(wanted, followed) {
    const { scene, byId } = this;
    const placed = (ids) => ids.map((id) => byId.get(id)).filter(Boolean);
    this.#wanted = placed(wanted);
    if (this.camera.held) return this.#keepWanted();
    const changed = followed.length
      ? this.#framing.follow(scene, placed(followed), this.canvases[0].size)
      : this.#framing.include(scene, this.#wanted);
    if (changed) this.#frame();
  }

  #keepWanted() {
    const [{ camera }, { size }] = [this, this.canvases[0]];
    if (!size.width || this.#wanted.every((vertex) => this.#shows(vertex))) return;
    camera.view = camera.holding(this.#wanted, size, this.titleRoom());
  }

  #shows(vertex) {
    const [canvas] = this.canvases;
    const [{ width, height }, inset] = [canvas.size, this.camera.radius];
    const top = this.titleRoom() + inset;
    const box = { left: inset, top, right: width - inset, bottom: height - inset };
    return contains(box, canvas.toScreen(vertex));
  }

  /** The vertices on screen. */
  inView() {
    const [canvas] = this.canvases;
    const [from, to] = [{ x: 0, y: 0 }, { x: canvas.size.width, y: canvas.size.height }];
    const box = extent([canvas.toWorld(from), canvas.toWorld(to)]);
    return this.scene.vertices.filter((vertex) => contains(box, vertex));
  }

  /** Go to a vertex, near enough to read the names around it. */
  closeIn({ x, y }) {
    const { view, unit, spacing } = this.camera;
    const scale = Math.max(view.scale, (READABLE_GAP * unit) / spacing);
    Object.assign(this.camera, { view: { x, y, scale }, held: true });
    this.#wanted = [];
    this.redraw();
  }

  /** Take a scene that the visitor is changing: nothing else may move. */
  edit(scene) {
    const moved =
      scene.vertices.length !== this.scene.vertices.length ||
      scene.edges.length !== this.scene.edges.length ||
      scene.vertices.some((v) => !this.#stands(v));
    this.camera.held ||= moved;
    if (moved) this.#wanted = [];
    this.#adopt(scene);
    this.redraw();
  }

  /** Move the vertices to their places in `scene`, visibly, so that the eye can follow. */
  glideTo(scene) {
    cancelAnimationFrame(this.#glide);
    this.#forgetSteps();
    const [from, began] = [this.byId, performance.now()];
    const still = prefersStillness() || scene.vertices.length > MOST_TO_ANIMATE;
    const spacings = [this.camera.spacing, (this.camera.study(scene, this.theme), this.camera.spacing)];
    const advance = () => {
      const time = still ? 1 : Math.min((performance.now() - began) / GLIDE_MS, 1);
      const mix = (a, b) => a + (b - a) * time * (2 - time);
      const between = (v) => ({
        ...v,
        x: mix((from.get(v.id) ?? v).x, v.x),
        y: mix((from.get(v.id) ?? v).y, v.y),
      });
      const moving = { ...scene, vertices: scene.vertices.map(between), subject: undefined };
      this.#adopt(time < 1 ? moving : scene);
      this.camera.spacing = mix(...spacings);
      this.camera.held = false;
      this.#frame();
      this.paint();
      if (time < 1) this.#glide = requestAnimationFrame(advance);
    };
    advance();
  }

  #adopt(scene) {
    this.scene = scene;
    this.byId = new Map(scene.vertices.map((vertex) => [vertex.id, vertex]));
    const { length } = scene.vertices;
    this.#empty.hidden = length > 0;
    this.#panes.classList.toggle("pvc-animated", length <= MOST_TO_ANIMATE);
  }

  #stands({ id, x, y }) {
    const known = this.byId.get(id);
    return Boolean(known) && Math.abs(known.x - x) < 1 && Math.abs(known.y - y) < 1;
  }

  #isAnother({ vertices, layout, subject }) {
    if (subject || this.scene.subject) return layout !== this.scene.layout;
    const strangers = vertices.filter((vertex) => !this.#stands(vertex));
    const [canvas] = this.canvases;
    const { width, height } = canvas.size;
    const inset = this.camera.radius;
    const visible = around({ x: width / 2, y: height / 2 }, width / 2 - inset, height / 2 - inset);
    const offScreen = strangers.some((vertex) => !contains(visible, canvas.toScreen(vertex)));
    return (
      offScreen || strangers.length > vertices.length / 2 || (!vertices.length && !this.camera.held)
    );
  }

  /** @param {import("./story.js").Picture[]} pictures one for each pane */
  show(pictures) {
    const changed = this.shown !== pictures.length;
    this.shown = pictures.length;
    this.canvases.forEach((canvas, side) => {
      if (pictures[side]) canvas.setPicture(pictures[side]);
      canvas.element.inert = !pictures[side];
    });
    if (changed) this.#arrange();
    this.paint();
  }

  /** Two panes go side by side or one above the other, whichever shows the graph larger. */
  #arrange() {
    const [width, height] = [this.#panes.clientWidth, this.#panes.clientHeight];
    const box = extent(this.#framing.subject(this.scene));
    const unit = parseFloat(getComputedStyle(this.element).fontSize) || 16;
    const scale = (across, down) =>
      scaleToFit(box, { width: width / across - unit * 5, height: height / down - unit * 6.5 });
    this.#panes.classList.toggle("pvc-stacked", scale(1, 2) > scale(2, 1) * 1.1);
    this.camera.unit = unit;
    const before = this.canvases[0].size;
    for (const canvas of this.canvases) canvas.measure();
    if (!this.camera.held) this.#frame();
    else if (this.canvases.length === 1) this.camera.anchor(before, this.canvases[0].size);
    if (this.camera.held) this.#keepWanted();
  }

  #resized() {
    this.#arrange();
    this.paint();
  }

  #frame() {
    const { size } = this.canvases[0];
    if (!size.width || !this.theme) return;
    this.camera.fit(this.theme, this.#framing.subject(this.scene), size, this.titleRoom());
  }

  titleRoom() {
    const [{ unit }, { size }] = [this.camera, this.canvases[0]];
    return this.#titled ? unit * (size.width < unit * 16 ? 2.8 : 1.7) : 0;
  }

  /** Let the view follow the size of the panes again. */
  release() {
    this.camera.held = false;
    this.#arrange();
  }

  fit() {
    this.#forgetSteps();
    this.#memory.delete(`view ${this.scene.layout}`);
    this.#framing.include(this.scene, this.scene.vertices);
    this.camera.held = false;
    this.camera.study(this.scene, this.theme);
    this.#frame();
    this.redraw();
  }

  /** @param {1 | -1} direction */
  zoom(direction) {
    const { view } = this.camera;
    this.moveTo({
      ...view,
      scale: clamp(view.scale * ZOOM_STEP ** direction, 1e-4, Math.max(10, view.scale)),
    });
  }

  moveTo(view) {
    Object.assign(this.camera, { view, held: true });
    this.#wanted = [];
    this.#memory.set(`view ${this.scene.layout}`, view);
    this.redraw();
  }

  /** Pan to a vertex if it is out of sight. */
  bringIntoView(vertex) {
    const [canvas] = this.canvases;
    const box = { left: 0, top: 0, right: canvas.size.width, bottom: canvas.size.height };
    if (!contains(box, canvas.toScreen(vertex)))
      this.moveTo({ ...this.camera.view, x: vertex.x, y: vertex.y });
  }

  /** The bar above a large graph takes over the buttons, and this note too. */
  notesCrowding(canvas) {
    return canvas.labels.leftOut > 0 && this.element.contains(this.buttons);
  }

  notePainted(canvas) {
    if (canvas !== this.canvases[0]) return;
    const hidden = !this.notesCrowding(canvas);
    if (hidden !== this.#crowded.hidden) this.#crowded.hidden = hidden;
    this.onPaint();
  }

  paint() {
    for (const canvas of this.canvases) canvas.paint();
  }

  redraw() {
    for (const canvas of this.canvases) canvas.redraw();
  }

  destroy() {
    cancelAnimationFrame(this.#glide);
    this.#watcher.disconnect();
    for (const canvas of this.canvases) canvas.destroy();
  }
}
