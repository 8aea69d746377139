/** What an edit will do, so that it can be drawn before Python has answered. */

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {Point & {id: string, name: string, weight: number, inserted: boolean}} Vertex
 * @typedef {[string, string]} Edge
 * @typedef {{vertices: Vertex[], edges: Edge[], weighted: boolean, note: string}} Scene
 * @typedef {{type: string, outdates?: boolean, [field: string]: any}} Edit
 */

/** @param {Edge} one @param {Edge} other */
export function sameEdge([a, b], [u, v]) {
  return (a === u && b === v) || (a === v && b === u);
}

/** @param {Scene} scene @param {string[]} ids @param {(vertex: Vertex) => object} change */
function changed(scene, ids, change) {
  const chosen = new Set(ids);
  const vertices = scene.vertices.map((v) => (chosen.has(v.id) ? { ...v, ...change(v) } : v));
  return { ...scene, vertices };
}

/** @type {Record<string, (scene: Scene, edit: Edit) => Scene>} */
const EFFECTS = {
  add(scene, { vertices, edges }) {
    const all = [...scene.vertices, ...vertices.map((v) => ({ name: v.id, weight: 1, ...v }))];
    // An undo that is still on its way may have taken one end.
    const known = new Set(all.map((v) => v.id));
    const drawn = edges.filter((edge) => edge.every((id) => known.has(id)));
    return { ...scene, vertices: all, edges: [...scene.edges, ...drawn] };
  },
  remove(scene, { ids, edges }) {
    const gone = new Set(ids);
    const cut = (edge) => edge.some((id) => gone.has(id)) || edges.some((e) => sameEdge(e, edge));
    return {
      ...scene,
      vertices: scene.vertices.filter((v) => !gone.has(v.id)),
      edges: scene.edges.filter((edge) => !cut(edge)),
    };
  },
  move(scene, { vertices }) {
    const places = new Map(vertices.map((v) => [v.id, v]));
    return changed(scene, [...places.keys()], (v) => places.get(v.id));
  },
  weight(scene, { ids, weight }) {
    const weighted = scene.weighted || weight !== 1;
    return { ...changed(scene, ids, () => ({ weight })), weighted };
  },
  rename(scene, { id, name }) {
    const edges = scene.edges.map((edge) => edge.map((end) => (end === id ? name : end)));
    return { ...changed(scene, [id], () => ({ id: name, name })), edges };
  },
  mark: (scene, { ids, inserted }) => changed(scene, ids, () => ({ inserted })),
};

/**
 * The scene after `edit`. One that only Python can work out, such as an undo, changes nothing.
 * @param {Scene} scene @param {Edit} edit @returns {Scene}
 */
export function foreseen(scene, edit) {
  return EFFECTS[edit.type]?.(scene, edit) ?? scene;
}
