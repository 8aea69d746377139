// @ts-check
// A stored scenario's small picture, and what it is in a few words.

/**
 * @typedef {{id: string, x: number, y: number, inserted?: boolean}} Node
 * @typedef {{graph: {k: number, title?: string}, nodes: Node[],
 *   edges: {source: string, target: string}[]}} File
 * @typedef {{title: string, facts: string, edges: string, old: string, inserted: string,
 *   dot: number}} Outline `edges`, `old` and `inserted` are SVG paths; `dot` is a vertex's width
 */

export const [WIDTH, HEIGHT] = [96, 64];
const MARGIN = 6;
const MOST_DRAWN = 1500;

/** The inverse of `pack` in scenario/share_link.py. @param {string} packed @returns {Promise<File>} */
export async function unpacked(packed) {
  const text = atob(packed.replaceAll("-", "+").replaceAll("_", "/"));
  const deflated = new Blob([Uint8Array.from(text, (character) => character.charCodeAt(0))]);
  return new Response(deflated.stream().pipeThrough(new DecompressionStream("deflate"))).json();
}

/** @param {number} count @param {string} one @param {string} many */
const counted = (count, one, many) => `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

/** @template T @param {T[]} items */
const thinned = (items) => items.filter((_, i) => i % Math.ceil(items.length / MOST_DRAWN) === 0);

/** @param {File} file @returns {Outline} */
export function outline({ graph, nodes, edges }) {
  const [across, down] = /** @type {const} */ (["x", "y"]).map((axis) => {
    const values = Float64Array.from(nodes, (node) => node[axis]).sort();
    const [least, most] = [values[0], values[values.length - 1]];
    return { middle: (least + most) / 2, span: most - least || 1 };
  });
  const scale = Math.min((WIDTH - 2 * MARGIN) / across.span, (HEIGHT - 2 * MARGIN) / down.span);
  const places = new Map(nodes.map((node) => [node.id, node]));
  /** @param {string} id */
  const at = (id) => {
    const { x, y } = /** @type {Node} */ (places.get(id));
    const place = [WIDTH / 2 + (x - across.middle) * scale, HEIGHT / 2 + (y - down.middle) * scale];
    return place.map((value) => (value || 0).toFixed(1)).join(" ");
  };
  /** @param {boolean} inserted */
  const dots = (inserted) =>
    thinned(nodes.filter((node) => Boolean(node.inserted) === inserted))
      .map(({ id }) => `M${at(id)}h0`)
      .join("");
  const sizes = [counted(nodes.length, "vertex", "vertices"), counted(edges.length, "edge", "edges")];
  return {
    title: graph.title ?? "",
    facts: `${sizes.join(", ")}, k\u00a0=\u00a0${graph.k}`,
    edges: thinned(edges)
      .map(({ source, target }) => `M${at(source)}L${at(target)}`)
      .join(""),
    old: dots(false),
    inserted: dots(true),
    dot: Math.max(0.8, Math.min(6, 24 / Math.sqrt(nodes.length))),
  };
}

/** @param {?Outline} shape null gives an empty frame */
export function thumbnail(shape) {
  /** @param {string} tag @param {Record<string, string | number>} attributes */
  const svg = (tag, attributes) => {
    const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
    return element;
  };
  const picture = svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, "aria-hidden": "true" });
  if (shape)
    picture.append(
      svg("path", { d: shape.edges, opacity: 0.45, "stroke-width": shape.dot / 5 }),
      svg("path", { d: shape.old, "stroke-width": shape.dot }),
      svg("path", { d: shape.inserted, class: "pvc-new", "stroke-width": Math.max(4, shape.dot) }),
    );
  return picture;
}
