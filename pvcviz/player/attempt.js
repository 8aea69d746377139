// @ts-check
// A student's work on one exercise, and what is true of it.

import { Weights } from "./decimals.js";
import { findPath, reached } from "./paths.js";

/**
 * @typedef {{name: string, k: number, weights: string[], start: number[], through: number[],
 *   answer: number[], proven: boolean, members: number[][], result: number, discreet: number}}
 *   Exercise as wire.py writes it
 */

const STEPS_FOR_A_HINT = 50_000;

export class Attempt {
  /** Whether the student has handed in a right set, and so earned the result. */
  checked = false;
  /** Whether a set that was handed in left nothing to improve. */
  solved = false;
  /** Whether the answer is on show. */
  shown = false;
  /** Whether the student has picked, checked or looked at the answer. */
  begun = false;
  /** @type {Set<number>} */
  picks = new Set();
  /** A path that the picks miss. @type {ReturnType<typeof findPath>} */
  missed = "none";
  /** The numbers of the members that the student has built exactly. @type {Set<number>} */
  built = new Set();
  #graph;
  #absent;

  /**
   * @param {Exercise} exercise
   * @param {import("./paths.js").Graph} graph
   * @param {number[]} absent the vertices that are not inserted yet
   */
  constructor(exercise, graph, absent) {
    this.exercise = exercise;
    this.weights = new Weights(exercise.weights);
    this.#graph = graph;
    this.#absent = absent;
    this.restart();
  }

  /** What a reload must not lose. */
  get saved() {
    const { checked, solved, shown, begun } = this;
    return { picks: [...this.picks], built: [...this.built], checked, solved, shown, begun };
  }

  /** Go on from `saved`, unless it is damaged. @param {any} saved */
  resume(saved) {
    const { picks, built, checked, solved, shown, begun } = saved ?? {};
    if (!Array.isArray(picks) || !Array.isArray(built)) return;
    const present = [...this.#graph.keys()].filter((v) => !this.#absent.includes(v));
    this.picks = new Set(picks.filter((v) => present.includes(v)));
    this.built = new Set(built.filter((number) => this.exercise.members[number - 1]));
    [this.checked, this.solved, this.shown, this.begun] = [checked, solved, shown, begun].map(Boolean);
    this.#search();
    if (this.checked) this.check();
  }

  restart() {
    this.picks = new Set(this.exercise.start);
    this.checked = this.solved = this.shown = false;
    this.#search();
  }

  /** @param {number} v */
  toggle(v) {
    if (this.#absent.includes(v)) return;
    if (!this.picks.delete(v)) this.picks.add(v);
    this.begun = true;
    this.#search();
    if (this.checked || this.shown) this.check();
  }

  /** Hand the picks in. From then on, every right set is judged at once. */
  check() {
    if (!this.right) return;
    this.checked = this.begun = true;
    this.solved ||= this.exercise.through.length > 0 || this.excess <= 0n;
    const { picks } = this;
    const same = this.exercise.members.findIndex(
      (member) => member.length === picks.size && member.every((v) => picks.has(v)),
    );
    if (same >= 0) this.built.add(same + 1);
  }

  #search() {
    const { k, through, answer } = this.exercise;
    const roots = through.length ? through : [...this.#graph.keys()];
    // The solver vouches for its own answer, however long a search would take.
    const vouched = answer.every((v) => this.picks.has(v));
    this.missed = vouched ? "none" : findPath(this.#graph, k, roots, this.#blocked());
  }

  #blocked() {
    return new Set([...this.picks, ...this.#absent]);
  }

  get right() {
    return this.missed === "none";
  }

  /** Whether the result is on show, for the picks as they are. */
  get judged() {
    return this.checked && this.right;
  }

  /** Whether the student may go on: they have found an answer, or are looking at one. */
  get over() {
    return this.solved || this.shown;
  }

  /** How much heavier the picks are than the answer. */
  get excess() {
    return this.weights.of(this.picks) - this.weights.of(this.exercise.answer);
  }

  /** A pick of some weight that a cover could do without, if a short search finds one. */
  spare() {
    return [...this.picks].find((v) => {
      const others = this.#blocked();
      others.delete(v);
      const own = findPath(this.#graph, this.exercise.k, [v], others, STEPS_FOR_A_HINT);
      return own === "none" && this.weights.of([v]) > 0n;
    });
  }

  /**
   * The members inside the picks, with their numbers where the family is listed.
   *
   * A member cuts off a part around the insertion that has no k-path at all. So the picks hold
   * none if their own part has a `stray` one, and otherwise they hold that part's border.
   * @returns {{members: {number?: number, vertices: number[]}[], stray: Attempt["missed"]}}
   */
  held() {
    const [graph, { picks }, { k, through, members }] = [this.#graph, this, this.exercise];
    const listed = members
      .map((vertices, i) => ({ number: i + 1, vertices }))
      .filter(({ vertices }) => vertices.every((v) => picks.has(v)));
    if (listed.length) return { members: listed, stray: "none" };
    const kept = reached(graph, through, picks);
    const stray = findPath(graph, k, [...kept], picks);
    const border = [...picks].filter((v) => through.includes(v) || graph[v].some((u) => kept.has(u)));
    return { members: stray === "none" ? [{ vertices: border.sort((u, v) => u - v) }] : [], stray };
  }
}
