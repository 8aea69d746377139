// @ts-check
// What a step shows of a large graph: the part near the insertion, or all of it.

import { closedUp, cut } from "./part.js";

/**
 * @typedef {import("./story.js").Scene} Scene
 * @typedef {{x: number, y: number}} Point
 * @typedef {[vertex: number, x: number, y: number]} Seat
 * @typedef {{homes: [...Seat, level: number][], spare: [number, number][], depth: number,
 *   gap: number}} Near
 * @typedef {{named?: number[], touched?: number[], seats?: Seat[]}} Frame
 * @typedef {{scene: Scene, ids: string[], near: Near | null, roams: boolean, frames: Frame[],
 *   columns: ([number, number] | null)[] | null}} Story
 * @typedef {number | "step" | "whole"} Scope so many levels; wherever the step is; everything
 * @typedef {{scene: Scene, wanted: string[], followed: string[]}} Sight
 *   The `wanted` vertices must be in view. The camera stays close to the `followed`, if any.
 */

const MOST_WITHOUT_FOLLOWING = 300;

export class Focus {
  /** The drawing tools work on the whole graph, in its own positions. */
  editing = false;
  /** A vertex was found outside the part. The next step goes back there. */
  detour = false;
  #story;
  #memory;
  /** @type {{key: string, scene: Scene} | null} */
  #last = null;
  /** @type {Scene | null} */
  #inColumns = null;
  #columns;

  /**
   * @param {Story} story
   * @param {Map<string, unknown>} memory what the visitor chose, which outlasts the story
   */
  constructor(story, memory) {
    this.#story = story;
    this.#memory = memory;
    const { near, scene, frames, columns, ids } = story;
    const deepest = Math.max(0, ...(near?.homes ?? []).map((home) => home[3]));
    const moves = frames.length > 1 && scene.vertices.length > MOST_WITHOUT_FOLLOWING;
    /** @type {Scope[]} */
    this.scopes = [
      ...Array.from({ length: deepest }, (_, level) => level + 1),
      ...(!near && moves ? /** @type {const} */ (["step"]) : []),
      "whole",
    ];
    this.#columns = new Map(
      (columns ?? []).flatMap((at, i) => (at ? [[ids[i], { x: at[0], y: at[1] }]] : [])),
    );
  }

  /** @returns {Scope} */
  get scope() {
    const chosen = /** @type {Scope} */ (this.#memory.get(`scope ${this.#story.scene.layout}`));
    if (this.editing || this.detour) return "whole";
    return this.scopes.includes(chosen) ? chosen : (this.#story.near?.depth ?? this.scopes[0]);
  }

  set scope(scope) {
    this.editing = this.detour = false;
    this.#memory.set(`scope ${this.#story.scene.layout}`, scope);
  }

  /**
   * @param {Frame} frame
   * @param {{columns: boolean, asked?: number[]}} options `asked` is an open question's answer
   * @returns {Sight}
   */
  sight(frame, { columns, asked = [] }) {
    const { ids, roams } = this.#story;
    const { scope } = this;
    const { named = [], touched = [] } = frame;
    const wanted = [...named, ...asked].map((i) => ids[i]);
    const inColumns = columns && this.#columns.size > 0;
    if (typeof scope === "number") {
      const part = this.#part(scope);
      const holds = (/** @type {number} */ i) => part.has(ids[i]);
      const far = roams && !touched.some(holds);
      if (!far && asked.every(holds))
        return { scene: this.#near(part, frame, inColumns), wanted, followed: [] };
    }
    const follows = scope !== "whole" || (this.editing && Boolean(this.#story.near));
    const about = [...touched, ...asked].map((i) => ids[i]);
    const large = ids.length > MOST_WITHOUT_FOLLOWING;
    const followed = follows && large && about.length ? [...about, ...wanted] : [];
    return { scene: this.#whole(inColumns), wanted, followed };
  }

  /** @param {number} depth @returns {Map<string, Point>} */
  #part(depth) {
    const homes = (this.#story.near?.homes ?? []).filter((home) => home[3] <= depth);
    return new Map(homes.map(([i, x, y]) => [this.#story.ids[i], { x, y }]));
  }

  /** @param {boolean} inColumns */
  #whole(inColumns) {
    const { scene } = this.#story;
    if (!inColumns) return scene;
    return (this.#inColumns ??= {
      ...scene,
      vertices: scene.vertices.map((vertex) => ({ ...vertex, ...this.#columns.get(vertex.id) })),
      layout: `columns ${scene.layout}`,
    });
  }

  /** @param {Map<string, Point>} part @param {Frame} frame @param {boolean} inColumns */
  #near(part, { seats = [], named = [] }, inColumns) {
    const { scene, ids } = this.#story;
    const near = /** @type {Near} */ (this.#story.near);
    // Seats are for the levels that a view opens on. With fewer, a named vertex comes home.
    const homes = this.#part(Infinity);
    const guests = new Map(seats.map(([i, x, y]) => [ids[i], { x, y }]));
    for (const id of named.map((i) => ids[i])) {
      const home = homes.get(id);
      if (home && !guests.has(id)) guests.set(id, home);
    }
    for (const id of part.keys()) guests.delete(id);
    const layout = `near ${inColumns} ${part.size} ${[...part.keys()]} ${scene.layout}`;
    const key = `${layout} ${JSON.stringify([...guests])} ${this.scope === near.depth || named}`;
    if (this.#last?.key === key) return this.#last.scene;

    let places = new Map([...part, ...guests]);
    const spare = near.spare.map(([x, y]) => ({ x, y }));
    const spots = this.scope === near.depth && !inColumns ? spare : [];
    if (inColumns) {
      places = closedUp(this.#columns, [...part.keys()], [...guests.keys()]);
    } else {
      // With more levels, a seat may be the home of an idle vertex, which then makes way.
      const [taken, opening] = [[...guests.values()], this.#part(near.depth)];
      for (const [id, { x, y }] of part) {
        const idle = !named.some((i) => ids[i] === id);
        const crowds = taken.some((seat) => Math.hypot(seat.x - x, seat.y - y) < near.gap / 2);
        if (idle && crowds && !opening.has(id)) places.delete(id);
      }
    }
    const shown = cut(scene, places);
    const subject = [...shown.vertices.filter(({ id }) => part.has(id)), ...spots];
    this.#last = { key, scene: { ...shown, layout, subject } };
    return this.#last.scene;
  }
}
