// One pane: vis-network underneath, the overlay above. Plug-ins draw and hit-test through it.

import { el, fill } from "./dom.js";
import { contains, distance, distanceToSegment } from "./geometry.js";
import { Labels } from "./labels.js";
import { Network } from "./network.js";
import { strokesOf } from "./paint.js";
import { rich } from "./rich.js";
import { Sheet } from "./sheet.js";
import { BLANK } from "./story.js";

/** @typedef {import("./geometry.js").Point} Point */

const SMALLEST_TARGET = 12;
const sameMembers = (a, b) => a.size === b.size && [...a].every((id) => b.has(id));

export class Canvas {
  /** @type {import("./story.js").Picture} */
  picture = BLANK;
  size = { width: 0, height: 0 };
  marksShown = true;
  #sheet = new Sheet(el("canvas", { class: "pvc-overlay" }));
  #title = el("div", { class: "pvc-pane-title" });
  #painters = [];
  #request = 0;
  #labels = {};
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

  get radius() {
    return this.#stage.camera.radius;
  }

  get labels() {
    const { theme, scene, scale, radius } = this;
    const known = this.#labels;
    if (
      known.theme !== theme ||
      known.scene !== scene ||
      known.scale !== scale ||
      known.radius !== radius
    ) {
      const labels = new Labels(theme, scene, { scale, radius, margin: this.#stage.camera.slack });
      this.#labels = { theme, scene, scale, radius, labels };
    }
    return this.#labels.labels;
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
    const ends = (edge) => edge.map((id) => this.toScreen(this.#stage.byId.get(id)));
    return nearest(
      this.scene.edges,
      (edge) => distanceToSegment(point, ...ends(edge)),
      SMALLEST_TARGET / 1.5,
    );
  }

  labelAt(point) {
    const origin = this.toScreen({ x: 0, y: 0 });
    const unpanned = { x: point.x - origin.x, y: point.y - origin.y };
    const found = [...this.labels.beside].find(([, { box }]) => contains(box, unpanned));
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
    this.#stage.noteCrowding(this);
    for (const painter of this.#painters) {
      ctx.save();
      painter(ctx);
      ctx.restore();
    }
  }

  /** Tell vis-network what has changed. False while there is nothing to draw on. */
  #syncNetwork() {
    const { theme, scene, size, picture } = this;
    if (!size.width || !size.height || !theme) return false;
    const { view } = this.#stage.camera;
    const known = this.#underneath;
    const resized = known.size?.width !== size.width || known.size?.height !== size.height;
    if (known.theme !== theme) this.#network.setColour(theme.colours.edge);
    if (known.scene !== scene || !sameMembers(known.hidden, picture.hidden)) {
      this.#network.setScene(scene, this.#stage.byId, picture.hidden);
    }
    if (resized) this.#network.setSize(size);
    if (resized || known.view !== view) this.#network.setView(view);
    this.#underneath = { theme, scene, size, view, hidden: picture.hidden };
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
