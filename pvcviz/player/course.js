// @ts-check
// A visitor's way through the views: whether questions are on, and which results they have earned.

/** @typedef {{asking?: boolean, subject?: string, finished?: string[]}} Saved */

export class Course {
  #asking;
  #subject;
  #finished;
  /** @type {Set<() => void>} */
  listeners = new Set();
  /** Goes to a view or an exercise. Without it, the player goes to a chapter. @type {?(place: string) => void} */
  go = null;
  /** Where work on the exercises waits for a reload. A lesson file has only its place in the tab's history. */
  desk = {
    /** @returns {unknown} */
    read: () => history.state?.exercises,
    /** @param {unknown} exercises */
    write: (exercises) => history.replaceState({ ...history.state, exercises }, ""),
  };

  /** @param {Saved} saved */
  constructor({ asking = false, subject = "", finished = [] } = {}) {
    this.#asking = asking;
    this.#subject = subject;
    this.#finished = new Set(finished);
  }

  /** @returns {Saved} */
  get saved() {
    return { asking: this.#asking, subject: this.#subject, finished: [...this.#finished] };
  }

  get asking() {
    return this.#asking;
  }

  /** Turning questions on starts afresh. */
  set asking(asking) {
    if (asking === this.#asking) return;
    this.#asking = asking;
    this.#restart();
  }

  /** Another problem has other answers. @param {string} subject */
  study(subject) {
    if (subject === this.#subject) return;
    this.#subject = subject;
    this.#restart();
  }

  /** The last step of `view` is on screen, or the exercise of that name is over. @param {string} view */
  finish(view) {
    if (!this.withholds(view)) return;
    this.#finished.add(view);
    this.#tell();
  }

  /** Whether the results of `view` are still to be earned. @param {string} view */
  withholds(view) {
    return this.#asking && !this.#finished.has(view);
  }

  /** Whether questions are on, and `view` is behind the student. @param {string} view */
  passed(view) {
    return this.#asking && this.#finished.has(view);
  }

  #restart() {
    this.#finished.clear();
    this.#tell();
  }

  #tell() {
    for (const listener of this.listeners) listener();
  }
}
