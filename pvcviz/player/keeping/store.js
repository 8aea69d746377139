// @ts-check
// JSON values in the browser's storage. What a storage refuses goes to the next one, and at last
// to the page's memory, so a full or blocked browser drops nothing while the page is open.

export class Store {
  /** @type {Map<string, string>} */
  #memory = new Map();
  #prefix;
  #tiers;

  /** @param {string} prefix @param {(() => Storage)[]} tiers the most lasting first */
  constructor(prefix, tiers) {
    this.#prefix = prefix;
    this.#tiers = tiers;
  }

  /** A first storage that refuses while it holds nothing is blocked, not full. */
  get blocked() {
    return !attempt(() => this.#tiers[0]().length);
  }

  /** @param {string} name @returns {any} null where there is none, or it is damaged */
  get(name) {
    const key = this.#prefix + name;
    const texts = this.#tiers.map((tier) => attempt(() => tier().getItem(key)));
    // A later tier holds a value only while the earlier ones hold an older one.
    const text = this.#memory.get(key) ?? texts.findLast(Boolean);
    return attempt(() => JSON.parse(text ?? "null"));
  }

  /** @param {string} name @param {unknown} value @returns {boolean} whether the first took it */
  set(name, value) {
    const [key, text] = [this.#prefix + name, JSON.stringify(value)];
    for (const [rank, tier] of this.#tiers.entries()) {
      try {
        tier().setItem(key, text);
        this.#clear(key, rank + 1);
        return rank === 0;
      } catch {
        // The next one may have room.
      }
    }
    this.#memory.set(key, text);
    return false;
  }

  /** @param {string} name */
  delete(name) {
    this.#clear(this.#prefix + name, 0);
  }

  /** The names that begin with `start`. @param {string} start @param {number} [fromTier] */
  names(start, fromTier = 0) {
    const keys = this.#tiers.slice(fromTier).flatMap((tier) => attempt(() => keysOf(tier())) ?? []);
    return [...new Set([...keys, ...this.#memory.keys()])]
      .filter((key) => key.startsWith(this.#prefix + start))
      .map((key) => key.slice(this.#prefix.length));
  }

  /** Those of them whose latest value the first storage has refused. @param {string} start */
  refused(start) {
    return this.names(start, 1);
  }

  /** @param {string} key @param {number} fromTier */
  #clear(key, fromTier) {
    for (const tier of this.#tiers.slice(fromTier)) attempt(() => tier().removeItem(key));
    this.#memory.delete(key);
  }
}

/** @param {Storage} storage */
const keysOf = (storage) => Array.from({ length: storage.length }, (_, i) => storage.key(i) ?? "");

/** @template T @param {() => T} action @returns {T | null} null if it throws */
export function attempt(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

/** What every tab shares. */
export const browser = new Store("pvcviz.", [() => localStorage, () => sessionStorage]);
/** What is this tab's own. It outlasts a reload. */
export const tab = new Store("pvcviz.tab.", [() => sessionStorage]);

/**
 * `table` with `value` as the newest of at most `most` entries.
 * @template T @param {?Record<string, T>} table @param {string} key @param {T} value
 * @param {number} most
 */
export function withNewest(table, key, value, most) {
  const others = Object.entries(table ?? {}).filter(([other]) => other !== key);
  return Object.fromEntries([...others.slice(1 - most), [key, value]]);
}
