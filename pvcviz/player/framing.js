// @ts-check
// Which points the camera fits, until the visitor chooses a view. It changes as seldom as it can.

import { contains, distance, extent, scaleToFit } from "./geometry.js";

/**
 * @typedef {import("./story.js").Scene} Scene
 * @typedef {{x: number, y: number}} Point
 */

const SURROUNDINGS = 30;
const TOO_WIDE = 2.5;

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
    if (!points.length) return false;
    const { left, top, right, bottom } = extent(points);
    const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
    const nearest = scene.vertices
      .map((vertex) => ({ vertex, away: distance(vertex, middle) }))
      .sort((a, b) => a.away - b.away)
      .slice(0, SURROUNDINGS);
    const close = [...points, ...nearest.map(({ vertex }) => vertex)];
    const scale = (/** @type {Point[]} */ subject) => scaleToFit(extent(subject), size);
    const now = this.#closeUp;
    if (now && !outside(now, points).length && scale(close) <= TOO_WIDE * scale(now)) return false;
    this.#closeUp = close;
    return true;
  }
}

/** @param {Point[]} subject @param {Point[]} points */
function outside(subject, points) {
  const box = extent(subject);
  return points.filter((point) => !contains(box, point));
}
