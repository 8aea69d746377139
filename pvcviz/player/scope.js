// @ts-check
// The bar above a large graph: how much of it is shown, and an overview of where that lies.

import { el, fill } from "./dom.js";
import { extent, scaleToFit } from "./geometry.js";
import { indexOf } from "./part.js";
import { count } from "./rich.js";

/**
 * @typedef {import("./focus.js").Focus} Focus
 * @typedef {import("./focus.js").Scope} Scope
 * @typedef {import("./story.js").Scene} Scene
 * @typedef {{x: number, y: number}} Point
 */

const MAP = { width: 300, height: 170 };
const RIM = 12;

export class ScopeBar {
  #map = /** @type {HTMLCanvasElement} */ (el("canvas", { ...MAP, "aria-hidden": "true" }));
  #ground = /** @type {HTMLCanvasElement} */ (el("canvas", MAP));
  #words = el("span", { class: "pvc-note" });
  #select = /** @type {HTMLSelectElement} */ (
    el("select", { class: "pvc-speed", "aria-label": "How much of the graph to show" })
  );
  element = el(
    "div",
    { class: "pvc-scope", hidden: true },
    el(
      "div",
      { class: "pvc-overview", tabindex: "-1", title: "Where this lies in the whole graph" },
      this.#map,
    ),
    this.#select,
    this.#words,
  );
  /** @type {Focus | null} */
  #focus = null;
  /** @type {Scene | null} */
  #scene = null;
  /** @type {Record<string, string>} */
  #colours = {};
  #onMap = (/** @type {Point} */ point) => point;

  /** @param {(scope: Scope) => void} onChoice */
  constructor(onChoice) {
    this.#select.addEventListener("change", () =>
      onChoice(this.#focus?.scopes[this.#select.selectedIndex] ?? "whole"),
    );
  }

  /** @param {Scene} scene the whole one @param {Focus} focus @param {Record<string, string>} colours */
  setScene(scene, focus, colours) {
    [this.#scene, this.#focus, this.#colours] = [scene, focus, colours];
    if (this.element.hidden) return;
    const wording = (/** @type {Scope} */ scope) => {
      if (scope === "step") return "Follow the step";
      if (scope === "whole") return scene.note ? "Widest view" : "Whole graph";
      return `Near the insertion: ${scope} ${scope === 1 ? "level" : "levels"}`;
    };
    fill(this.#select, ...focus.scopes.map((scope) => el("option", {}, wording(scope))));
    this.#select.hidden = focus.scopes.length < 2;

    const points = [...scene.vertices, ...(scene.outline ?? [])];
    const box = extent(points);
    const room = { width: MAP.width - 2 * RIM, height: MAP.height - 2 * RIM };
    const scale = Math.min(scaleToFit(box, room), 1e6);
    this.#onMap = ({ x, y }) => ({
      x: MAP.width / 2 + (x - (box.left + box.right) / 2) * scale,
      y: MAP.height / 2 + (y - (box.top + box.bottom) / 2) * scale,
    });
    this.#dots(cleared(this.#ground), points, points.length > 400 ? 1.5 : 3, colours.outline);
  }

  /**
   * @param {{id: string}[]} inView the vertices on screen
   * @param {{far: boolean, crowded: boolean, lit: string | null}} state
   */
  show(inView, { far, crowded, lit }) {
    const [scene, focus] = [this.#scene, this.#focus];
    if (this.element.hidden || !scene || !focus) return;
    this.#select.selectedIndex = focus.scopes.indexOf(focus.scope);
    const total = scene.total ?? scene.vertices.length;
    const some = inView.length < total ? `${count(inView.length)} of ` : "";
    let words = `${some}${count(total)} vertices in view`;
    if (far) words = `This step is further out: ${words}`;
    else if (scene.note && focus.scope === "whole") words = scene.note;
    else if (crowded) words += ". Zoom in for more names.";
    if (words !== this.#words.textContent) fill(this.#words, words).title = words;

    const { byId } = indexOf(scene);
    const placed = (/** @type {(string | null)[]} */ ids) =>
      ids.flatMap((id) => byId.get(id ?? "") ?? []);
    const ctx = cleared(this.#map);
    ctx.drawImage(this.#ground, 0, 0);
    const shown = placed(some ? inView.map(({ id }) => id) : []);
    if (shown.length) {
      const { left, top, right, bottom } = extent(shown.map(this.#onMap));
      ctx.beginPath();
      ctx.roundRect(left - 9, top - 9, right - left + 18, bottom - top + 18, 6);
      Object.assign(ctx, { strokeStyle: this.#colours.accent, lineWidth: 4 }).stroke();
      this.#dots(ctx, shown, shown.length > 100 ? 1.5 : 4, this.#colours.accent);
    }
    this.#dots(ctx, placed([lit]), 11, this.#colours.alert);
  }

  /** @param {CanvasRenderingContext2D} ctx @param {Point[]} points @param {number} size @param {string} colour */
  #dots(ctx, points, size, colour) {
    ctx.fillStyle = colour;
    for (const { x, y } of points.map(this.#onMap))
      ctx.fillRect(x - size, y - size, 2 * size, 2 * size);
  }
}

/** @param {HTMLCanvasElement} canvas */
function cleared(canvas) {
  const ctx = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  ctx.clearRect(0, 0, canvas.width, canvas.height);
  return ctx;
}
