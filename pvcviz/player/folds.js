// @ts-check
// Where a vertex's stub goes: the short line and the number that stand for its neighbours out of
// sight. Lengths are as in labels.js. export/folds.py is its twin.

import { around, crosses, distanceToBox } from "./geometry.js";

/**
 * @typedef {import("./geometry.js").Box} Box
 * @typedef {{x: number, y: number}} Point
 * @typedef {object} Labels
 * @property {number} radius
 * @property {Point} middle of the scene
 * @property {Map<string, Point>} points
 * @property {(id: string) => [Point, Point][]} edgesAround
 * @property {(box: Box, own: Point, reach: number) => boolean} isNear
 */

const TURNS = 16;
const REACHES = [1.9, 1.4];

/**
 * The boxes that the number may take, the best first: outward, and where no edge runs.
 * @param {Labels} labels @param {string} id @param {number} width @param {number} height
 * @returns {Box[]}
 */
export function foldSpots(labels, id, width, height) {
  const { radius, middle } = labels;
  const centre = /** @type {Point} */ (labels.points.get(id));
  const outward = Math.atan2(centre.y - middle.y, centre.x - middle.x);
  const near = around(centre, 2 * radius + width + height);
  const segments = labels.edgesAround(id).filter(([a, b]) => crosses(near, a, b));
  const spots = [];
  for (const [rank, reach] of REACHES.entries()) {
    for (let turn = 0; turn < TURNS; turn++) {
      const angle = (2 * Math.PI * turn) / TURNS;
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
      const at = {
        x: centre.x + dx * (reach * radius + width / 2),
        y: centre.y + dy * (reach * radius + height / 2),
      };
      const box = around(at, width / 2, height / 2);
      if (distanceToBox(centre, box) < 1.2 * radius || labels.isNear(box, centre, 1.3 * radius))
        continue;
      const crossings = segments.filter(([a, b]) => crosses(box, a, b)).length;
      spots.push({ box, cost: crossings + 1.5 * rank - Math.cos(angle - outward) / 2 });
    }
  }
  return spots.sort((a, b) => a.cost - b.cost).map(({ box }) => box);
}

/**
 * How many of the folded neighbours show each fill, in the order in which they first do.
 * @template Role
 * @param {string[]} folded @param {Map<string, Role>} fills
 * @returns {[Role, number][]}
 */
export function sharesOf(folded, fills) {
  const shares = new Map();
  for (const id of folded) {
    const role = fills.get(id);
    if (role) shares.set(role, (shares.get(role) ?? 0) + 1);
  }
  return [...shares];
}
