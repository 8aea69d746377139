// @ts-check
// Which calls of a recursion tree are on show at a step, and what the folded ones hold.

/** Of a longer row of siblings, only this many are shown, from the one before the latest. */
const SIBLINGS = 6;

/**
 * @typedef {object} Call
 * @property {number} label its place in the story's texts
 * @property {number} step
 * @property {boolean} rejected
 * @property {number} depth 1 for a root
 * @property {Call | null} parent
 * @property {Call[]} children
 * @property {number} held how many calls and rejected choices lie below it
 */

/**
 * A call's children as they are shown, between the numbers of those that are left out.
 * @typedef {{earlier: number, shown: Call[], later: number}} Row
 */

export class Branches {
  /** @type {Call[]} in the order of their steps */
  calls = [];
  /** @type {Call | null} the call that is running */
  current = null;
  /** @type {Call | null} the last call to have begun */
  latest = null;
  /** @type {Map<Call, boolean>} what the visitor opened or folded */
  #chosen = new Map();
  /** @type {Set<Call>} those with all their children on show */
  #whole = new Set();
  /** @type {Set<Call>} the running call and its callers */
  #running = new Set();

  /** @param {[label: number, parent: number | null, step: number, rejected: boolean][]} tree */
  constructor(tree) {
    for (const [label, above, step, rejected] of tree) {
      const parent = this.calls[above ?? -1] ?? null;
      const depth = (parent?.depth ?? 0) + 1;
      const call = { label, step, rejected, depth, parent, children: [], held: 0 };
      parent?.children.push(call);
      for (const caller of lineOf(parent)) caller.held += 1;
      this.calls.push(call);
    }
  }

  /**
   * Go to `step`, at which `depth` calls are on the stack.
   * @param {number} step
   * @param {number} depth
   * @returns {boolean} whether that changes what is shown
   */
  moveTo(step, depth) {
    const latest = this.calls.findLast((call) => call.step <= step) ?? null;
    // Once a call has returned, the stack says how far up the work has gone.
    const line = lineOf(latest).filter((call) => call.step === step || call.depth <= depth);
    const current = line[0] ?? null;
    if (latest === this.latest && current === this.current) return false;
    [this.latest, this.current, this.#running] = [latest, current, new Set(line)];
    for (const call of line) if (!this.#chosen.get(call)) this.#chosen.delete(call);
    return true;
  }

  /** @param {Call} call */
  isOpen(call) {
    return this.#chosen.get(call) ?? (!call.parent || this.#running.has(call));
  }

  /** @param {Call} call */
  hasBegun(call) {
    return call.step <= (this.latest?.step ?? -1);
  }

  /** @param {Call} call */
  toggle(call) {
    this.#chosen.set(call, !this.isOpen(call));
    this.#whole.delete(call);
  }

  /** @param {Call} call */
  showAllOf(call) {
    this.#whole.add(call);
  }

  /**
   * @param {Call} call
   * @returns {Row}
   */
  rowOf(call) {
    const { children } = call;
    if (this.#whole.has(call) || children.length <= SIBLINGS + 2)
      return { earlier: 0, shown: children, later: 0 };
    const latest = children.findLastIndex((child) => this.hasBegun(child));
    let start = Math.max(0, Math.min(latest - 1, children.length - SIBLINGS));
    let end = start + SIBLINGS;
    // A line that stands for one call may as well be that call.
    if (start === 1) start = 0;
    if (end === children.length - 1) end += 1;
    return { earlier: start, shown: children.slice(start, end), later: children.length - end };
  }
}

/**
 * `call` and its callers, innermost first.
 * @param {Call | null} call
 * @returns {Call[]}
 */
function lineOf(call) {
  return call ? [call, ...lineOf(call.parent)] : [];
}
