// @ts-check
// The names of one step: first those that it is about, then its sets, then the rest as room
// allows. Lengths are as in labels.js. export/callouts.py is its twin.

import { around, clamp, distanceToBox, overlap, within } from "./geometry.js";

/**
 * @typedef {import("./geometry.js").Box} Box
 * @typedef {{x: number, y: number}} Point
 * @typedef {{name: string, weight: string, box: Box, crossed: boolean, leader?: boolean}} Label
 * @typedef {{add: (box: Box) => void, some: (box: Box) => boolean}} Boxes
 * @typedef {object} Labels those of the scene, which hold in every step that leaves them room
 * @property {number} radius
 * @property {number} size
 * @property {boolean} labelled
 * @property {Map<string, Point>} points
 * @property {Map<string, unknown>} inside
 * @property {Map<string, Label>} beside
 * @property {(id: string) => {name: string, width: number}} nameOf
 * @property {(id: string, width: number, height: number, taken: Boxes) => Omit<Label, "name" | "weight"> | null} place
 * @property {(box: Box, own: Point, reach: number) => boolean} isNear
 * @property {{rules: {most_stressed: number}}} theme
 */

const TURNS = 16;
const RINGS = 12;
const RING_GAP = 11;
// What covering a vertex costs, in rings further out.
const COVERING = 7;

/**
 * How far a label's centre lies past its anchor, in label lengths, along one axis.
 * @param {number} share that axis's part of the direction from the vertex
 */
export const lean = (share) => clamp(share * 1.5, -1, 1) / 2;

/**
 * @param {Labels} labels
 * @param {{named: string[], marked: string[], view: Box}} step the vertices, the most wanted first
 * @param {Boxes} taken empty; it gets every label's box
 * @returns {{shown: Map<string, Label>, covered: Set<string>}} `covered` vertices lie under a name
 */
export function namesOfStep(labels, { named, marked, view }, taken) {
  const { points, inside, beside, radius, size } = labels;
  const [shown, covered] = [new Map(), new Set()];
  const discs = named.map((id) => around(/** @type {Point} */ (points.get(id)), radius + 2));
  /** @type {(id: string, label: Label) => void} */
  const show = (id, label) => {
    shown.set(id, label);
    taken.add(label.box);
  };
  /** Show the usual labels that give a whole name, and return the vertices that still lack one. */
  const keep = (/** @type {string[]} */ ids) =>
    ids.filter((id) => {
      if (inside.has(id) || shown.has(id)) return false;
      const label = beside.get(id);
      const whole = label?.name === labels.nameOf(id).name;
      if (!label || !whole || !within(view, label.box) || taken.some(label.box)) return true;
      return void show(id, label);
    });
  const nearby = (/** @type {string} */ id) => {
    const { name, width } = labels.nameOf(id);
    const place = labels.labelled && labels.place(id, width, size, taken);
    return place && within(view, place.box) ? { name, weight: "", ...place } : null;
  };

  for (const id of keep(named)) {
    const label = nearby(id) ?? calledOut(labels, id, view, (box) =>
      taken.some(box) || discs.some((disc) => overlap(disc, box)),
    );
    if (label) show(id, label);
    if (label && "leader" in label)
      for (const [other, point] of points)
        if (distanceToBox(point, label.box) < radius) covered.add(other);
  }
  for (const id of keep(labels.labelled ? marked : []).slice(0, labels.theme.rules.most_stressed)) {
    const label = nearby(id);
    if (label) show(id, label);
  }
  for (const [id, label] of beside) if (!shown.has(id) && !taken.some(label.box)) show(id, label);
  return { shown, covered };
}

/**
 * A name at the end of a line from its vertex, as near as there is room.
 * @param {Labels} labels @param {string} id @param {Box} view
 * @param {(box: Box) => boolean} isTaken
 * @returns {Label | null}
 */
function calledOut(labels, id, view, isTaken) {
  const [{ name, width }, { radius, size }] = [labels.nameOf(id), labels];
  const centre = /** @type {Point} */ (labels.points.get(id));
  let [best, least] = [/** @type {Box | null} */ (null), Infinity];
  for (let ring = 0; ring < Math.min(RINGS, least); ring++) {
    const reach = Math.max(1.6 * radius, 9) + 5 + ring * RING_GAP;
    for (let turn = 0; turn < TURNS && ring < least; turn++) {
      const angle = (2 * Math.PI * turn) / TURNS;
      const [dx, dy] = [Math.sin(angle), -Math.cos(angle)];
      const wanted = centre.x + dx * reach + lean(dx) * width;
      const x = clamp(wanted, view.left + width / 2 + 3.5, view.right - width / 2 - 3.5);
      const y = centre.y + dy * reach + lean(dy) * size;
      const padded = around({ x, y }, width / 2 + 3, size / 2 + 2);
      if (!within(view, padded) || isTaken(padded)) continue;
      const cost = ring + (labels.labelled && labels.isNear(padded, centre, radius) ? COVERING : 0);
      if (cost < least) [best, least] = [around({ x, y }, width / 2, size / 2), cost];
    }
  }
  return best && { name, weight: "", box: best, crossed: true, leader: true };
}
