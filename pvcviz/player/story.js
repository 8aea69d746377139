// A story as wire.py encodes it. It knows what each frame holds, and no graph theory.

/**
 * @typedef {{id: string, name: string, weight: number, x: number, y: number, inserted: boolean,
 *   alias?: [name: string, short: string]}} Vertex
 * @typedef {{vertices: Vertex[], edges: [string, string][], weighted: boolean, note: string,
 *   layout?: string, total?: number, outline?: {x: number, y: number}[],
 *   subject?: {x: number, y: number}[], beyond?: Map<string, number>,
 *   folded?: Map<string, string[]>}} Scene `layout` names its positions; the camera fits `subject`
 * @typedef {{marks: [role: string, ids: string[]][], edges: [role: string, [string, string][]][],
 *   badges: Map<string, string>, faded: Set<string>, hidden: Set<string>,
 *   title: import("./rich.js").Rich}} Picture what one canvas shows in one frame
 */

const REMEMBERED_SETS = 256;
const [NO_BADGES, NOBODY] = [new Map(), new Set()];

/** @type {Picture} */
export const BLANK = {
  marks: [],
  edges: [],
  badges: NO_BADGES,
  faded: NOBODY,
  hidden: NOBODY,
  title: [],
};

/** A vertex's name as the captions give it. An alias lapses when the vertex is renamed. */
export const nameOf = (vertex) =>
  vertex.alias?.[0] === vertex.name ? vertex.alias[1] : vertex.name;

export const weightOf = (vertex) => String(vertex.weight);

/** @param {string} packed gzipped JSON, in base 64 */
export async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (letter) => letter.charCodeAt(0));
  const stream = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
  return new Story(await new Response(stream).json());
}

export class Story {
  #sets;
  #badges;
  #remembered = new Map();

  constructor(data) {
    const { title, frames, codes, legend, tree, endNote, texts, columns, vertices } = data;
    Object.assign(this, { title, frames, codes, legend, tree, endNote, texts, columns });
    this.#sets = data.sets;
    this.#badges = data.badges;
    this.ids = vertices.map((vertex) => vertex.id);
    const edges = data.edges.map(([u, v]) => [this.ids[u], this.ids[v]]);
    /** @type {Scene} */
    this.scene = {
      vertices,
      edges,
      weighted: data.weighted,
      note: data.note,
      total: data.total,
      layout: data.layout,
      outline: data.outline.map(([x, y]) => ({ x, y })),
      beyond: new Map(data.beyond.map(([place, count]) => [this.ids[place], count])),
    };
    this.near = data.near;
    Object.assign(this, { roams: data.roams, view: data.view });
  }

  /** Whether any frame has the field `name`. */
  has(name) {
    return this.frames.some((frame) => frame[name]);
  }

  /** @returns {Picture[]} */
  pictures(frame) {
    const n = this.ids.length;
    const id = (place) => this.ids[place % n];
    const badge = (pair) => [id(pair), this.#badges[Math.floor(pair / n)]];
    const ids = (set) => (set === undefined ? NOBODY : new Set(this.members(set).map(id)));
    return frame.panes.map((pane) => ({
      marks: (pane.marks ?? []).map(([role, set]) => [role, this.members(set).map(id)]),
      edges: (pane.edges ?? []).map(([role, set]) => [role, this.edgesOf(set)]),
      badges:
        pane.badges === undefined ? NO_BADGES : new Map(this.members(pane.badges).map(badge)),
      faded: ids(pane.faded),
      hidden: ids(pane.hidden),
      title: this.texts[pane.title] ?? [],
    }));
  }

  edgesOf(set) {
    const n = this.ids.length;
    return this.members(set).map((pair) => [this.ids[Math.floor(pair / n)], this.ids[pair % n]]);
  }

  /** Every recorded reason about a vertex, in order. */
  reasons(id) {
    const place = this.ids.indexOf(id);
    return this.frames.flatMap((frame, step) =>
      (frame.reasons ?? [])
        .filter(([vertex]) => vertex === place)
        .map(([, text]) => ({ step, text: this.texts[text] })),
    );
  }

  /** @returns {number[]} */
  members(set) {
    if (!this.#remembered.has(set)) {
      const [added, dropped, earlier] = this.#sets[set];
      const gone = new Set(dropped);
      const kept = earlier === undefined ? [] : this.members(earlier).filter((v) => !gone.has(v));
      if (this.#remembered.size >= REMEMBERED_SETS) this.#remembered.clear();
      this.#remembered.set(set, kept.concat(added));
    }
    return this.#remembered.get(set);
  }
}
