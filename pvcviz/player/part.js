// @ts-check
// A part of a scene, as a scene of its own. `cut` in story/look/sight.py is its twin.

/**
 * @typedef {import("./story.js").Scene} Scene
 * @typedef {import("./story.js").Vertex} Vertex
 * @typedef {{x: number, y: number}} Point
 */

const COLUMN_GAP = 190;
const ROW_GAP = 70;

/** @type {WeakMap<Scene, {byId: Map<string, Vertex>, neighbours: Map<string, string[]>}>} */
const indexes = new WeakMap();

/** A scene's vertices by id, and their neighbours. @param {Scene} scene */
export function indexOf(scene) {
  let index = indexes.get(scene);
  if (!index) {
    /** @type {Map<string, string[]>} */
    const neighbours = new Map(scene.vertices.map(({ id }) => [id, []]));
    for (const [u, v] of scene.edges) {
      neighbours.get(u)?.push(v);
      neighbours.get(v)?.push(u);
    }
    index = { byId: new Map(scene.vertices.map((vertex) => [vertex.id, vertex])), neighbours };
    indexes.set(scene, index);
  }
  return index;
}

/**
 * The vertices that have `places`, standing there. Each has the neighbours that are left out in
 * `folded`, and their number in `beyond`, which also counts those that the scene itself lacks.
 * @param {Scene} scene
 * @param {Map<string, Point>} places
 * @returns {Scene}
 */
export function cut(scene, places) {
  const { neighbours } = indexOf(scene);
  const vertices = scene.vertices
    .filter(({ id }) => places.has(id))
    .map((vertex) => ({ ...vertex, ...places.get(vertex.id) }));
  const order = new Map(vertices.map(({ id }, place) => [id, place]));
  /** @type {[string, string][]} */
  const edges = [];
  const [folded, beyond] = [new Map(), new Map()];
  for (const [id, place] of order) {
    const all = neighbours.get(id) ?? [];
    for (const other of all) if ((order.get(other) ?? -1) > place) edges.push([id, other]);
    const outside = all.filter((other) => !order.has(other));
    const count = outside.length + (scene.beyond?.get(id) ?? 0);
    folded.set(id, outside);
    if (count) beyond.set(id, count);
  }
  return { ...scene, vertices, edges, folded, beyond };
}

/**
 * Close up a layout of columns that most vertices have left. `guests` go to the foot of their
 * columns, so that the others stay where they are.
 * @param {Map<string, Point>} columns of the whole scene
 * @param {string[]} part
 * @param {string[]} guests
 * @returns {Map<string, Point>}
 */
export function closedUp(columns, part, guests) {
  const at = (/** @type {string} */ id) => columns.get(id) ?? { x: Infinity, y: 0 };
  const xs = [...new Set([...part, ...guests].map((id) => at(id).x))].sort((a, b) => a - b);
  const tallest = Math.max(...xs.map((x) => part.filter((id) => at(id).x === x).length));
  const columnCount = new Set(part.map((id) => at(id).x)).size;
  const gap = Math.max(COLUMN_GAP, (1.8 * tallest * ROW_GAP) / columnCount);
  const places = new Map();
  xs.forEach((x, column) => {
    const within = (/** @type {string[]} */ ids) =>
      ids.filter((id) => at(id).x === x).sort((u, v) => at(u).y - at(v).y);
    const middle = (within(part).length - 1) / 2;
    [...within(part), ...within(guests)].forEach((id, row) =>
      places.set(id, { x: column * gap, y: (row - middle) * ROW_GAP }),
    );
  });
  return places;
}
