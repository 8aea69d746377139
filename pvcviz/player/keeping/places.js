// @ts-check
// The step at which each story was left.

import { withNewest } from "./store.js";

const MOST = 200;

export class Places {
  #store;

  /** @param {import("./store.js").Store} store */
  constructor(store) {
    this.#store = store;
  }

  /**
   * Where to open a story, and whether this is the first that is heard of `jump`.
   * @param {{topic: string, jump: string, target: ?number}} data
   */
  opening({ topic, jump, target }) {
    const place = this.#store.get("places")?.[topic];
    const fresh = place?.jump !== jump;
    return { step: fresh && target !== null ? target : Number(place?.step) || 0, fresh };
  }

  /**
   * A shorter telling of the same topic stops at its `last` step. Until the visitor moves from
   * there, the longer one's step is kept.
   * @param {{topic: string, jump: string, target: ?number}} data @param {number} step @param {number} last
   */
  note({ topic, jump, target }, step, last) {
    const places = this.#store.get("places");
    const before = places?.[topic];
    if (before?.jump === jump && step === Math.min(before.step, last)) return;
    const jumped = target !== null && before?.jump !== jump;
    const kept = step === last && !jumped ? Math.max(step, before?.step ?? 0) : step;
    this.#store.set("places", withNewest(places, topic, { jump, step: kept }, MOST));
  }
}
