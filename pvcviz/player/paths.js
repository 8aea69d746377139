// @ts-check
// Looking for a k-path. The search counts its steps and gives up, so that a click never hangs.

/** @typedef {number[][]} Graph each vertex's neighbours */

const MOST_STEPS = 3_000_000;

/**
 * All that `roots` reach without entering `blocked`.
 * @param {Graph} graph @param {number[]} roots @param {Set<number>} blocked
 */
export function reached(graph, roots, blocked) {
  const found = new Set(roots.filter((v) => !blocked.has(v)));
  for (const v of found) for (const u of graph[v]) if (!blocked.has(u)) found.add(u);
  return found;
}

/**
 * A path on `k` vertices that holds one of `roots` and none of `blocked`.
 * @param {Graph} graph @param {number} k @param {number[]} roots @param {Set<number>} blocked
 * @returns {number[] | "none" | "unknown"} "unknown" if the steps ran out
 */
export function findPath(graph, k, roots, blocked, steps = MOST_STEPS) {
  const gone = new Set(blocked);
  const used = Uint8Array.from(graph, (_, v) => Number(gone.has(v)));
  /** @type {number[]} */
  const path = [];

  /**
   * Grow the path at its end. Once the root's longer arm is there, it may turn to grow the other.
   * @param {boolean} turned
   * @returns {boolean}
   */
  function grow(turned) {
    if (path.length === k) return true;
    for (const v of graph[path[path.length - 1]]) {
      if (--steps < 0) return false;
      if (used[v]) continue;
      used[v] = 1;
      path.push(v);
      if (grow(turned)) return true;
      path.pop();
      used[v] = 0;
    }
    if (turned || 2 * path.length <= k) return false;
    path.reverse();
    if (grow(true)) return true;
    path.reverse();
    return false;
  }

  // A root that is on no path is left out from then on, and without its hubs a graph falls apart.
  for (const root of roots.toSorted((u, v) => graph[v].length - graph[u].length)) {
    if (reached(graph, [root], gone).size < k) continue;
    used[root] = 1;
    path.splice(0, path.length, root);
    if (grow(false)) return path;
    if (steps < 0) return "unknown";
    gone.add(root);
  }
  return "none";
}
