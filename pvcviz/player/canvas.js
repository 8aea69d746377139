// One pane: vis-network underneath, the overlay above. Plug-ins draw and hit-test through it.

import { Bends, pieces } from "./bends.js";
import { el, fill } from "./dom.js";
import { around, contains, distance, distanceToSegment, within } from "./geometry.js";
import { Labels } from "./labels.js";
import { Network } from "./network.js";
import { layersOf, strokesOf } from "./paint.js";
import { rich } from "./rich.js";
import { Sheet } from "./sheet.js";
import { BLANK } from "./story.js";

/** @typedef {import("./geometry.js").Point} Point */

const SMALLEST_TARGET = 12;
const MOST_TO_LABEL_ALL = 400;

export class Canvas {
  /** @type {import("./story.js").Picture} */
  picture = BLANK;
  size = { width: 0, height: 0 };
  marksShown = true;
  /** Whether the last painting bent its edges. */
  bending = false;
  /** What the last painting wrote. */
  written = { labels: new Map(), badges: [], folds: [] };
  #sheet = new Sheet(el("canvas", { class: "pvc-overlay" }));
  #title = el("div", { class: "pvc-pane-title" });
  #painters = [];
  #request = 0;
  #labels = {};
  #bends = {};
  #underneath = {};
  #stage;
  #network;

  /** @param {import("./stage.js").Stage} stage which holds the scene and the view for all panes */
  constructor(stage, label) {
    this.#stage = stage;
    const ground = el("div", { class: "pvc-ground" });
    const attributes = {
      class: "pvc-pane",
      tabindex: "0",
      role: "application",
      "aria-label": label,
    };
    this.element = el("div", attributes, ground, this.#sheet.element, this.#title);
    this.#network = new Network(ground, (view) => {
      this.#underneath.view = view;
      stage.moveTo(view);
      this.paint();
    });
  }

  get scene() {
    return this.#stage.scene;
  }

  get theme() {
    return this.#stage.theme;
  }

  get colours() {
    return this.theme.colours;
  }

  get scale() {
    return this.#stage.camera.view.scale;
  }

  /** The part of the pane in which a name is not hidden by the title or by the note on crowding. */
  get clear() {
    const { width, height } = this.size;
    const note = this.#stage.notesCrowding(this) ? this.#stage.camera.unit : 0;
    return { left: 0, top: this.#stage.titleRoom(), right: width, bottom: height - note };
  }

  get layers() {
    return layersOf(this.picture, this.theme);
  }

  get radius() {
    return this.#stage.camera.radius;
  }

  get labels() {
    const { theme, scene, scale, radius } = this;
    const known = this.#labels;
    const { x, y } = this.#stage.camera.view;
    const screens = (n) =>
      around({ x: x * scale, y: y * scale }, n * this.size.width, n * this.size.height);
    if (
      (known.window && !within(known.window, screens(0.5))) ||
      known.theme !== theme ||
      known.scene !== scene ||
      known.scale !== scale ||
      known.radius !== radius
    ) {
      const window = scene.vertices.length > MOST_TO_LABEL_ALL ? screens(0.8) : null;
      const [margin, { bends }] = [this.#stage.camera.slack, this];
      const labels = new Labels(theme, scene, { scale, radius, margin, window, bends });
      this.#labels = { theme, scene, scale, radius, window, labels };
    }
    return this.#labels.labels;
  }

  get bends() {
    const [{ scene }, radius, known] = [this, this.radius / this.scale, this.#bends];
    if (known.scene !== scene || Math.abs(known.bends.radius / radius - 1) > 1e-6)
      this.#bends = { scene, bends: new Bends(scene.vertices, radius, this.theme.rules) };
    return this.#bends.bends;
  }

  /** Draw another scene, and leave the view where it is. */
  setScene(scene) {
    this.#stage.edit(scene);
  }

  /** Leave the frame's marks out, as while an edit has made them untrue. */
  showMarks(shown) {
    this.marksShown = shown;
    this.redraw();
  }

  fit() {
    this.#stage.fit();
  }

  panBy(dx, dy) {
    const { x, y, scale } = this.#stage.camera.view;
    this.#stage.moveTo({ x: x - dx / scale, y: y - dy / scale, scale });
  }

  /** @returns {Point} */
  pointOf({ clientX, clientY }) {
    const { left, top } = this.element.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  /** @returns {Point} */
  toScreen(point) {
    const { x, y, scale } = this.#stage.camera.view;
    return {
      x: (point.x - x) * scale + this.size.width / 2,
      y: (point.y - y) * scale + this.size.height / 2,
    };
  }

  /** @returns {Point} */
  toWorld(point) {
    const { x, y, scale } = this.#stage.camera.view;
    return {
      x: (point.x - this.size.width / 2) / scale + x,
      y: (point.y - this.size.height / 2) / scale + y,
    };
  }

  vertexAt(point) {
    const present = this.scene.vertices.filter(({ id }) => !this.picture.hidden.has(id));
    const reach = Math.max(this.radius * 1.15, SMALLEST_TARGET);
    return nearest(present, (vertex) => distance(point, this.toScreen(vertex)), reach);
  }

  edgeAt(point) {
    const [{ byId }, { bends, scale }, at] = [this.#stage, this, this.toWorld(point)];
    const { bend_step: step, bend_tries: tries } = this.theme.rules;
    const widest = this.bending ? step * tries * this.radius : 0;
    const away = (edge) => {
      const [a, b] = edge.map((id) => byId.get(id));
      const straight = distanceToSegment(at, a, b) * scale;
      if (!widest || straight > widest + SMALLEST_TARGET) return straight;
      const parts = pieces(a, bends.via(a, b), b);
      return Math.min(...parts.map((ends) => distanceToSegment(at, ...ends))) * scale;
    };
    return nearest(this.scene.edges, away, SMALLEST_TARGET / 1.5);
  }

  labelAt(point) {
    const origin = this.toScreen({ x: 0, y: 0 });
    const unpanned = { x: point.x - origin.x, y: point.y - origin.y };
    const found = [...this.written.labels].find(([, { box }]) => contains(box, unpanned));
    return found ? this.#stage.byId.get(found[0]) : null;
  }

  /** @param {(ctx: CanvasRenderingContext2D) => void} painter runs after every repaint */
  onDraw(painter) {
    this.#painters.push(painter);
  }

  setPicture(picture) {
    if (picture.title !== this.picture.title) fill(this.#title, rich(picture.title));
    this.picture = picture;
  }

  measure() {
    this.size = { width: this.element.clientWidth, height: this.element.clientHeight };
  }

  /** Paint before the screen's next frame, once however often this is called. */
  redraw() {
    this.#syncNetwork();
    this.#request ||= requestAnimationFrame(() => this.paint());
  }

  paint() {
    cancelAnimationFrame(this.#request);
    this.#request = 0;
    if (!this.#syncNetwork()) return;
    const { ctx } = this.#sheet;
    const { view } = this.#stage.camera;
    // A plug-in's painters may have drawn anywhere.
    const setting = [view, this.labels, this.#painters.length ? {} : null];
    this.#sheet.paint(strokesOf(ctx, this, this.#stage.extras), this.size, setting);
    this.#stage.notePainted(this);
    for (const painter of this.#painters) {
      ctx.save();
      painter(ctx);
      ctx.restore();
    }
  }

  /** Tell vis-network what has changed. False while there is nothing to draw on. */
  #syncNetwork() {
    const { theme, size } = this;
    if (!size.width || !size.height || !theme) return false;
    const { view } = this.#stage.camera;
    const known = this.#underneath;
    const resized = known.size?.width !== size.width || known.size?.height !== size.height;
    if (resized) this.#network.setSize(size);
    if (resized || known.view !== view) this.#network.setView(view);
    this.#underneath = { size, view };
    return true;
  }

  destroy() {
    cancelAnimationFrame(this.#request);
    this.#network.destroy();
  }
}

function nearest(items, distanceTo, reach) {
  let [best, least] = [null, reach];
  for (const item of items) {
    const length = distanceTo(item);
    if (length <= least) [best, least] = [item, length];
  }
  return best;
}
