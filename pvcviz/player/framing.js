// @ts-check
// Which points the camera fits, until the visitor chooses a view. It changes as seldom as it can.

import { contains, extent, scaleToFit } from "./geometry.js";

/**
 * @typedef {import("./story.js").Scene} Scene
 * @typedef {{x: number, y: number}} Point
 */

// A close-up has room for about so many vertices, and this share of its own size on each side.
const SURROUNDINGS = 25;
const SLACK = 0.4;
const TOO_WIDE = 3;
const HARDLY_CLOSER = 1.6;

export class Framing {
  /** What is fitted in place of the scene, while the camera follows the steps. @type {Point[] | null} */
  #closeUp = null;
  /** Points outside a part's subject that some step has needed. @type {Point[]} */
  #outliers = [];

  /** @param {Scene} scene */
  subject(scene) {
    return this.#closeUp ?? [...(scene.subject ?? scene.vertices), ...this.#outliers];
  }

  /**
   * Take in `points`, with all of the scene. Returns whether the subject changed.
   * @param {Scene} scene @param {Point[]} points
   */
  include(scene, points) {
    const wasClose = this.#closeUp !== null;
    this.#closeUp = null;
    const outliers = scene.subject ? outside(this.subject(scene), points) : [];
    this.#outliers.push(...outliers);
    return wasClose || outliers.length > 0;
  }

  /**
   * Stay close to `points`. Returns whether the subject changed.
   * @param {Scene} scene @param {Point[]} points @param {{width: number, height: number}} size
   */
  follow(scene, points, size) {
    const [whole, now] = [extent(scene.vertices), this.#closeUp];
    const { left, top, right, bottom } = extent(points);
    const area = (whole.right - whole.left) * (whole.bottom - whole.top);
    const least = Math.sqrt((area * SURROUNDINGS) / scene.vertices.length) / 2;
    const [across, down] = [right - left, bottom - top].map((side) =>
      Math.max(side * SLACK, least - side / 2),
    );
    const close = [
      { x: Math.max(left - across, whole.left), y: Math.max(top - down, whole.top) },
      { x: Math.min(right + across, whole.right), y: Math.min(bottom + down, whole.bottom) },
    ];
    const scale = (/** @type {Point[]} */ subject) => scaleToFit(extent(subject), size);
    if (now && !outside(now, points).length && scale(close) <= TOO_WIDE * scale(now)) return false;
    const all = [whole.left, whole.right].map((x, i) => ({ x, y: i ? whole.bottom : whole.top }));
    this.#closeUp = scale(close) < HARDLY_CLOSER * scale(all) ? all : close;
    return true;
  }
}

/** @param {Point[]} subject @param {Point[]} points */
function outside(subject, points) {
  const box = extent(subject);
  return points.filter((point) => !contains(box, point));
}
