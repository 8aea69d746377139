// Predict the next step: a question is asked on the picture before the frame that answers it.

import { button, el, fill } from "./dom.js";
import { mistakesOf } from "./mistakes.js";
import { indexOf } from "./part.js";
import { rich } from "./rich.js";
import { nameOf, weightOf } from "./story.js";
import { byTouch } from "./touch.js";

const MOST_NAMED = 3;

export class Quiz {
  element = el("div", { class: "pvc-quiz", hidden: true, role: "group", "aria-label": "Question" });
  /** @type {{step: number, question: object, picks: Set<string>, verdict?: string} | null} */
  #open = null;
  #marks = new Map();
  #player;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
  }

  get enabled() {
    return this.#player.course.asking;
  }

  /** The step whose picture shows why a choice was right or wrong, once it is made. */
  get showing() {
    const { verdict, step, question } = this.#open ?? {};
    return verdict && question.later ? step + question.later : null;
  }

  #mistakes() {
    const { picks, question, verdict } = this.#open;
    const [picked, answer] = verdict === "wrong" ? [[...picks], this.#answer()] : [[], []];
    return mistakesOf(picked, answer, this.#player.story.edgesOf(question.links));
  }

  /** The edges that the question adds to a picture. */
  edges() {
    return this.answered ? [["proof", this.#mistakes().edges]] : [];
  }

  /** The vertices that the feedback is about. */
  get named() {
    if (!this.answered) return [];
    const { missed, surplus } = this.#mistakes();
    return [...missed, ...surplus];
  }

  #inWords() {
    const { story } = this.#player;
    const { missed, surplus } = this.#mistakes();
    const { byId } = indexOf(story.scene);
    const joint = (ids, i) => (i === ids.length - 1 ? " and " : ", ");
    const chips = (ids) => [
      ...ids
        .slice(0, MOST_NAMED)
        .flatMap((id, i) => [i ? joint(ids, i) : "", ["name", nameOf(byId.get(id)), story.ids.indexOf(id)]]),
      ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "",
    ];
    const weights = surplus.slice(0, MOST_NAMED).map((id) => weightOf(byId.get(id)));
    const more = surplus.length > MOST_NAMED ? " + …" : "";
    const fault = this.#open.question.weighed
      ? ` need not go: that would add a weight of ${weights.join(" + ")}${more}. `
      : ` ${surplus.length > 1 ? "are" : "is"} not on this level. `;
    return [
      ...(missed.length ? ["You missed ", ...chips(missed), ". "] : []),
      ...(surplus.length ? [...chips(surplus), fault] : []),
    ];
  }

  get active() {
    return this.#open !== null;
  }

  /** The vertices that answer the open question. */
  get asked() {
    return this.#open?.question.vertices;
  }

  get answered() {
    return Boolean(this.#open?.verdict);
  }

  /** Whether going on to `step` must wait for an answer. */
  guards(step) {
    const { timeline } = this.#player;
    return (
      this.enabled &&
      Boolean(timeline.frameAt(step).question) &&
      timeline.chapterAt(step).start < step
    );
  }

  ask(step) {
    this.#open = { step, question: this.#player.timeline.frameAt(step).question, picks: new Set() };
    this.#player.why.vertex = null;
    this.#update();
  }

  close() {
    this.#open = null;
  }

  reset() {
    this.close();
    this.#marks.clear();
  }

  /** Forward, from a key or a clicker: first the answer, then the step. */
  advance() {
    const { verdict, picks, step } = this.#open;
    if (verdict) this.#player.jump(step);
    else if (picks.size) this.#check();
    else this.#judge("shown");
  }

  /** A click on pane `side`, and on the vertex `id` if it hit one. */
  pick(id, side) {
    const { question, picks, verdict } = this.#open;
    if (verdict) return;
    if (question.choices.length) {
      if (this.#player.stage.shown > 1) this.choose(side);
    } else if (id !== null) {
      if (!picks.delete(id)) picks.add(id);
      this.#update();
    }
  }

  #answer() {
    return this.#open.question.vertices.map((place) => this.#player.story.ids[place]);
  }

  #check() {
    const [{ picks }, answer] = [this.#open, this.#answer()];
    this.#judge(
      answer.length === picks.size && answer.every((id) => picks.has(id)) ? "right" : "wrong",
    );
  }

  choose(choice) {
    if (this.#open.verdict || choice >= this.#open.question.choices.length) return;
    this.#judge(this.#open.question.right.includes(choice) ? "right" : "wrong");
  }

  #judge(verdict) {
    this.#open.verdict = verdict;
    // Only the first try counts.
    if (verdict !== "shown" && !this.#marks.has(this.#open.step))
      this.#marks.set(this.#open.step, verdict);
    this.#update();
  }

  #update() {
    this.#player.draw();
    this.#player.announce(this.element.firstChild.innerText);
  }

  /** The marks that the question adds to a picture. */
  marks() {
    if (!this.#open) return [];
    const picks = [...this.#open.picks];
    if (!this.#open.verdict) return [["picked", picks]];
    const answer = this.#answer();
    const right = (id) => answer.includes(id);
    return [
      ["answer", answer],
      ["picked", picks.filter(right)],
      ["mistaken", picks.filter((id) => !right(id))],
    ];
  }

  show() {
    // The page's style rules look at this element, so an idle one is left alone.
    if (!this.#open && this.element.hidden) return;
    this.element.hidden = !this.#open;
    if (!this.#open) return void fill(this.element);
    const { verdict } = this.#open;
    this.element.dataset.verdict = verdict ?? "open";
    const [words, buttons] = verdict ? this.#feedback() : this.#prompt();
    fill(this.element, el("p", {}, ...words), el("div", { class: "pvc-row" }, ...buttons));
  }

  #prompt() {
    const { story, stage } = this.#player;
    const { question, picks } = this.#open;
    const prompt = [rich(story.texts[question.prompt], new Set()), " "];
    const reveal = button("Show the answer", () => this.#judge("shown"), { kind: "quiet" });
    if (question.choices.length) {
      const choices = question.choices.map((text, choice) =>
        button(rich(story.texts[text]), () => this.choose(choice), { kind: "primary" }),
      );
      const how = byTouch() ? "Tap its graph, or a button." : "Click its graph, or press 1, 2 or 3.";
      const hint = stage.shown > 1 && el("small", {}, how);
      return [
        [...prompt, hint],
        [...choices, reveal],
      ];
    }
    const names = [...picks].map((id) => nameOf(indexOf(story.scene).byId.get(id))).join(", ");
    const hint = picks.size
      ? `Picked: ${names}.`
      : byTouch()
        ? "Tap the vertices, if any."
        : "Pick the vertices, if any: click, or ↑\u00a0↓ and Enter.";
    return [
      [...prompt, el("small", {}, hint)],
      [button("Check", () => this.#check(), { kind: "primary" }), reveal],
    ];
  }

  #feedback() {
    const { question, verdict } = this.#open;
    const heading = { right: "Right.", wrong: "Not quite.", shown: "The answer:" }[verdict];
    const right = [...this.#marks.values()].filter((mark) => mark === "right").length;
    const score = this.#marks.size > 0 && el("small", {}, `${right} of ${this.#marks.size} right`);
    const words = [
      el("strong", { class: "pvc-verdict" }, heading),
      " ",
      rich([...this.#inWords(), ...this.#player.story.texts[question.why]], new Set()),
    ];
    return [words, [score, button("Continue", () => this.advance(), { kind: "primary" })]];
  }
}
