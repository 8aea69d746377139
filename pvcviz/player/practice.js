// @ts-check
// The exercises in the player: their tabs above the graph, and the feedback under it.

import { Attempt } from "./attempt.js";
import { button, el, enable, fill, press } from "./dom.js";
import { ending, feedbackOn, secondLine } from "./feedback.js";
import { wayBack } from "./onward.js";
import { indexOf } from "./part.js";
import { rich } from "./rich.js";
import { stampOf } from "./stamp.js";
import { nameOf } from "./story.js";

/**
 * @typedef {import("./story.js").Picture} Picture
 * @typedef {import("./rich.js").Rich} Rich
 */

const MOST_KEPT = 30; // sets of exercises

export class Practice {
  tabs = el("nav", { class: "pvc-exercises", "aria-label": "Exercises", hidden: true });
  /** The vertices whose names the graph must show. @type {number[] | null} */
  named = null;
  #weight = el("strong");
  #words = el("div", { class: "pvc-said", role: "status" });
  // Check turns into Next exercise, so a double click would skip the result.
  #onward = button("Check", ({ detail }) => detail > 1 || this.#goOn(), { kind: "primary" });
  #restart = button("Start over", () => this.#change((attempt) => attempt.restart()));
  #reveal = button("Show an answer", () =>
    this.#change((attempt) => Object.assign(attempt, { shown: !attempt.shown, begun: true })),
  );
  #tally = el("p", { class: "pvc-tally" }, el("small", {}, "Your weight"), " ", this.#weight);
  element = el(
    "div",
    { class: "pvc-feedback", role: "group", "aria-label": "Feedback", hidden: true },
    this.#tally,
    this.#words,
    el("div", { class: "pvc-row" }, this.#onward, this.#restart, this.#reveal),
  );
  #picking = {
    picked: [],
    onPick: (/** @type {string} */ id) =>
      this.#change((attempt) => attempt.toggle(this.#player.story.ids.indexOf(id))),
  };
  /** @type {Attempt[]} */
  #attempts = [];
  /** @type {HTMLElement[]} */
  #tabs = [];
  /** @type {unknown} */
  #story = null;
  /** Tells this set of exercises from others on the desk. */
  #key = "";
  #player;

  /** @param {any} player see player.js */
  constructor(player) {
    this.#player = player;
    // Space picks here, as it would tick a box. There is nothing to play.
    const space = (/** @type {KeyboardEvent} */ event) => {
      const onGraph = /** @type {Element} */ (event.target).matches(".pvc, .pvc-pane");
      if (event.key !== " " || this.element.hidden || !onGraph) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      player.pointer.enter();
    };
    player.root.addEventListener("keydown", space, { capture: true });
  }

  /** @returns {number} */
  get #step() {
    return this.#player.timeline.step;
  }

  /** Whether this exercise must wait, because it starts from the answer to an untried one. */
  get #waits() {
    const [before, attempt] = [this.#attempts[this.#step - 1], this.#attempts[this.#step]];
    const spoils = before && attempt.exercise.start.length > 0;
    if (!spoils || attempt.begun || before.over) return false;
    return ![before.exercise.name, "insert"].some((earlier) => this.#player.course.passed(earlier));
  }

  /** Where an exercise that is over leads: to the next, or back to a student's way through the views. */
  get #leadsOn() {
    const [player, step] = [this.#player, this.#step];
    const { over, exercise } = this.#attempts[step];
    if (!over) return undefined;
    const next = this.#attempts[step + 1] && { label: "Next exercise", go: () => player.jump(step + 1) };
    const back = wayBack(player, exercise.name);
    return player.course.withholds("compare") ? (back ?? next) : (next ?? back);
  }

  /** @param {(attempt: Attempt) => unknown} change */
  #change(change) {
    if (!this.#waits) change(this.#attempts[this.#step]);
    this.#player.draw();
    this.#save();
  }

  #goOn() {
    const attempt = this.#attempts[this.#step];
    if (this.#waits) attempt.begun = true;
    else if (this.#leadsOn) return this.#leadsOn.go();
    else attempt.check();
    this.#player.draw();
    this.#save();
  }

  /** The work so far on each set of exercises, the latest last. @returns {any[]} */
  get #kept() {
    const kept = this.#player.course.desk.read();
    return Array.isArray(kept) ? kept : [];
  }

  #save() {
    const others = this.#kept.filter((work) => work?.key !== this.#key).slice(1 - MOST_KEPT);
    const attempts = this.#attempts.map(({ saved }) => saved);
    try {
      this.#player.course.desk.write([...others, { key: this.#key, attempts }]);
    } catch {
      // A lesson inside another page may have no history. The picks then last until a reload.
    }
  }

  #enter() {
    const { story } = this.#player;
    const { ids, frames, scene } = story;
    const place = (/** @type {string} */ id) => ids.indexOf(id);
    const graph = ids.map((/** @type {string} */ id) => indexOf(scene).neighbours.get(id)?.map(place));
    this.#key = stampOf(JSON.stringify([ids, graph, frames]));
    const begin = (/** @type {any} */ frame) =>
      new Attempt(frame.exercise, graph, [...story.pictures(frame)[0].hidden].map(place));
    this.#story = story;
    this.#attempts = frames.map(begin);
    const kept = this.#kept.find((work) => work?.key === this.#key);
    this.#attempts.forEach((attempt, step) => attempt.resume(kept?.attempts?.[step]));
    this.#tabs = this.#attempts.map(({ exercise }, step) =>
      button(`${step + 1}. ${exercise.name}`, () => this.#player.jump(step)),
    );
    const printable = document.querySelector(".worksheet") !== null;
    fill(
      this.tabs,
      ...this.#tabs,
      printable && button("Print a worksheet", () => print(), { kind: "quiet" }),
      scene.note && el("small", {}, scene.note),
    );
  }

  /** Show the frame's exercise, if it has one. @param {Picture[]} pictures @returns {Picture[]} */
  show(pictures) {
    const player = this.#player;
    const active = Boolean(player.frame.exercise);
    this.tabs.hidden = this.element.hidden = !active;
    player.root.classList.toggle("pvc-practising", active);
    if (player.picking === this.#picking) player.picking = null;
    this.named = null;
    if (!active) return pictures;
    player.picking = this.#picking;
    player.why.vertex = null;
    player.playback.pause();
    if (player.story !== this.#story) this.#enter();
    this.#tabs.forEach((tab, step) => {
      const { solved, over, exercise } = this.#attempts[step];
      tab.setAttribute("aria-current", String(step === this.#step));
      tab.toggleAttribute("data-solved", solved);
      tab.title = solved ? "Solved" : "";
      if (over && step === this.#step) player.course.finish(exercise.name);
    });
    this.#tally.hidden = this.#restart.hidden = this.#reveal.hidden = this.#waits;
    return [this.#waits ? this.#showWaiting(pictures[0]) : this.#showAttempt(pictures[0])];
  }

  /** @param {Picture} picture @returns {Picture} */
  #showWaiting(picture) {
    const { name } = this.#attempts[this.#step - 1].exercise;
    this.#say("open", [`This one gives away an answer to “${name}”. You may want to do that first.`]);
    this.#offer("Start anyway", true);
    return { ...picture, marks: [] };
  }

  /** @param {Picture} picture @returns {Picture} */
  #showAttempt(picture) {
    const { ids, texts, scene } = this.#player.story;
    const attempt = this.#attempts[this.#step];
    const { exercise, weights, picks, shown } = attempt;
    const feedback = feedbackOn(attempt, (v) => ["name", nameOf(scene.vertices[v]), v]);
    const { tone, heading, words, path = [], member = [], spare = [] } = feedback;
    const result = texts[this.#player.course.withholds("compare") ? exercise.discreet : exercise.result];
    const second = [...secondLine(attempt, result), " ", ...ending(attempt, this.#attempts)];
    this.#say(tone, [["strong", heading], " ", ...words], second);
    fill(this.#weight, weights.text(weights.of(picks)));
    press(this.#reveal, shown);
    if (this.#leadsOn) this.#offer(this.#leadsOn.label, true);
    else this.#offer("Check", attempt.right && !attempt.checked);
    this.named = [...path, ...spare];

    const named = (/** @type {Iterable<number>} */ vertices) => [...vertices].map((v) => ids[v]);
    return {
      ...picture,
      marks: [
        [exercise.through.length ? "member" : "cover", named(picks)],
        ...picture.marks,
        ["mistaken", named(spare)],
        shown ? ["answer", named(exercise.answer)] : ["differs", named(member)],
      ],
      edges: [["path", path.slice(1).map((v, i) => [ids[path[i]], ids[v]])]],
    };
  }

  /** Unchanged words are left alone, or a screen reader would repeat them. @param {string} tone @param {...Rich} lines */
  #say(tone, ...lines) {
    const said = el("div", {}, ...lines.map((line) => el("p", {}, rich(line))));
    this.element.dataset.tone = tone;
    if (said.textContent !== this.#words.textContent) fill(this.#words, said);
  }

  /** @param {string} label @param {boolean} possible */
  #offer(label, possible) {
    enable(fill(this.#onward, label), possible);
  }
}
