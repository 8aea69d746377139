// @ts-check
// My graphs: an entry in the browser for each graph, and which entry this tab's edits go to.

import { stampOf } from "../stamp.js";
import { attempt, withNewest } from "./store.js";

/**
 * @typedef {import("./store.js").Store} Store
 * @typedef {object} Entry
 * @property {string} packed the scenario, as in a share link
 * @property {string} title the scenario's own
 * @property {string} name given here, in place of the title; or empty
 * @property {number} time of the last change
 * @typedef {object} Work a scenario, as Python hands it over
 * @property {string} line the same from the opening of a graph through all of its edits
 * @property {boolean} own false for a sample or a link that has not been changed
 * @property {string} packed
 * @property {string} title
 * @typedef {{id: string, stamp: string}} Home a line's entry, and what this tab last saw in it
 */

const ENTRY = "graph.";
const SINGLE = "pvcviz.work";
const UNTITLED = "Your own graph";
const MOST_LINES = 600; // more than the undo history holds

export const token = () => `t${Math.random().toString(36).slice(2)}`;

/** @param {{name: string, title: string}} entry */
export const nameOf = ({ name, title }) => name || title || UNTITLED;

export class Shelf {
  #browser;
  #tab;

  /** @param {Store} browser @param {Store} tab */
  constructor(browser, tab) {
    this.#browser = browser;
    this.#tab = tab;
  }

  /** @param {string} id @returns {?Entry} */
  get(id) {
    const entry = this.#browser.get(ENTRY + id);
    if (typeof entry?.packed !== "string") return null;
    const { packed, title = "", name = "", time } = entry;
    return { packed, title: String(title), name: String(name), time: Number(time) || 0 };
  }

  /** The latest first. `lasts` is false for one that only this tab holds. */
  list() {
    const refused = new Set(this.#browser.refused(ENTRY));
    return this.#browser
      .names(ENTRY)
      .flatMap((key) => {
        const id = key.slice(ENTRY.length);
        const entry = this.get(id);
        return entry ? [{ ...entry, id, lasts: !refused.has(key) }] : [];
      })
      .sort((one, other) => other.time - one.time);
  }

  /** Store an edit. An entry that another tab has changed meanwhile is left as it is.
   * @param {Work} work */
  save({ line, own, packed, title }) {
    const [home, stamp] = [this.#homes[line], stampOf(packed)];
    if (home?.stamp === stamp) return;
    const found = home ? this.get(home.id) : null;
    const mine = found && stampOf(found.packed) === home.stamp ? found : null;
    if (!own) {
      // Every change to a sample has been undone.
      if (mine) this.remove(home.id);
      if (home) this.#settle(line, home.id, packed);
      return;
    }
    const others = this.list().filter(({ id }) => !mine || id !== home.id);
    if (!mine && others.some((other) => other.packed === packed)) return;
    const id = mine ? home.id : token();
    const wanted = nameOf({ name: found?.name ?? "", title });
    const name = unused(wanted, others);
    const given = found?.name || name !== wanted;
    this.put(id, { packed, title, name: given ? name : "", time: Date.now() });
    this.#settle(line, id, packed);
  }

  /** The entry that holds `work`, if any. @param {{line: string, packed: ?string}} work */
  holding({ line, packed }) {
    const holders = this.list().filter((entry) => entry.packed === packed);
    return holders.find(({ id }) => id === this.#homes[line]?.id) ?? holders.at(-1) ?? null;
  }

  /** What Python needs to open an entry, whose edits then go to it. @param {string} id */
  open(id) {
    const entry = this.get(id);
    if (!entry) return null;
    const { packed, name } = entry;
    const stamp = stampOf(packed);
    const known = Object.entries(this.#homes).find(([, h]) => h.id === id && h.stamp === stamp);
    const line = known?.[0] ?? token();
    this.#settle(line, id, packed);
    return { line, own: true, packed, name };
  }

  /** @param {string} id @param {string} typed @returns {string} why not, or nothing */
  rename(id, typed) {
    const [entry, name] = [this.get(id), typed.trim()];
    if (!name) return "A graph needs a name.";
    if (this.list().some((other) => other.id !== id && nameOf(other) === name))
      return `Another graph is already called ${name}.`;
    if (entry) this.put(id, { ...entry, name });
    return "";
  }

  /** @param {string} id */
  copy(id) {
    const entry = this.get(id);
    if (!entry) return;
    const name = unused(`${nameOf(entry)} (copy)`, this.list());
    this.put(token(), { ...entry, name, time: Date.now() });
  }

  /** @param {string} id @param {Entry} entry @returns {boolean} whether it will last */
  put(id, { packed, title, name, time }) {
    return this.#browser.set(ENTRY + id, { packed, title, name, time });
  }

  /** The room that it leaves goes to what had none. @param {string} id */
  remove(id) {
    this.#browser.delete(ENTRY + id);
    for (const key of this.#browser.refused("")) {
      if (!key.startsWith("tab.")) this.#browser.set(key, this.#browser.get(key));
    }
  }

  /**
   * Releases before My graphs kept one scenario in each storage. Make each an entry.
   * @param {(() => Storage)[]} storages @returns {?string} the id of the last one's entry
   */
  adopt(storages) {
    let id = null;
    for (const storage of storages) {
      const packed = attempt(() => storage().getItem(SINGLE));
      if (!packed) continue;
      storage().removeItem(SINGLE); // first, since there may be no room for both
      const same = this.list().find((entry) => entry.packed === packed);
      id = same?.id ?? token();
      const entry = same ?? { packed, title: "", name: "", time: Date.now() };
      if (!this.put(id, entry)) attempt(() => storage().setItem(SINGLE, packed));
    }
    return id;
  }

  /** @returns {Record<string, Home>} */
  get #homes() {
    return this.#tab.get("homes") ?? {};
  }

  /** @param {string} line @param {string} id @param {string} packed */
  #settle(line, id, packed) {
    const home = { id, stamp: stampOf(packed) };
    this.#tab.set("homes", withNewest(this.#homes, line, home, MOST_LINES));
  }
}

/** `wanted`, numbered if one of `entries` has that name.
 * @param {string} wanted @param {Entry[]} entries */
function unused(wanted, entries) {
  const taken = new Set(entries.map(nameOf));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}
