// The card that says what a vertex is in now, and which step decided it.

import { button, el, fill, press } from "./dom.js";
import { indexOf } from "./part.js";
import { count, rich } from "./rich.js";
import { nameOf, weightOf } from "./story.js";

export class Why {
  /** @type {string | null} */
  vertex = null;
  element = el("section", {
    class: "pvc-card pvc-why",
    hidden: true,
    "aria-label": "About this vertex",
  });
  #player;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
  }

  /** Ask about a vertex; null closes the card. It opens in the corner furthest from the vertex. */
  open(id, canvas) {
    this.vertex = id;
    const { stage } = this.#player;
    if (id !== null) {
      const { x, y } = canvas.toScreen(stage.byId.get(id));
      const { offsetLeft, offsetTop } = canvas.element;
      this.element.dataset.across =
        x + offsetLeft < stage.element.clientWidth / 2 ? "right" : "left";
      this.element.dataset.down = y + offsetTop < stage.element.clientHeight / 2 ? "bottom" : "top";
    }
    this.#player.draw();
    if (id !== null) this.#player.announce(this.element.innerText);
  }

  show(frame, step, pictures) {
    const { story } = this.#player;
    const vertex = this.vertex !== null && indexOf(story.scene).byId.get(this.vertex);
    this.element.hidden = !vertex;
    if (!vertex) return void (this.vertex = null);
    const facts = [`weight ${weightOf(vertex)}`, vertex.inserted && "inserted"]
      .filter(Boolean)
      .join(", ");
    const close = button("Close", () => this.open(null), { icon: "close", kind: "quiet" });
    fill(
      this.element,
      el(
        "p",
        { class: "pvc-card-title" },
        el("bdi", {}, nameOf(vertex)),
        el("small", {}, facts),
        close,
      ),
      ...pictures.map((picture) => this.#membership(picture, pictures.length > 1)),
      ...(story.has("reasons") ? this.#reasons(frame === story.frames[step]?.discreet ? step - 1 : step) : []),
      story.has("touched") && !this.#player.breakpoints.element.hidden && this.#breakpoint(),
    );
  }

  #membership({ marks, faded, title }, titled) {
    const keys = marks.filter(([, ids]) => ids.includes(this.vertex)).map(([role]) => role);
    if (faded.has(this.vertex)) keys.push("faded");
    const labels = keys.flatMap((key, place) => [
      place ? "; " : "",
      ...this.#player.legend.label(key),
    ]);
    return el(
      "p",
      {},
      el("b", {}, titled && title.length ? rich(title) : "Now", ": "),
      keys.length ? rich(labels) : "not marked",
    );
  }

  #reasons(now) {
    const { story, chapter } = this.#player;
    const reasons = story.reasons(this.vertex);
    const decided = reasons.findLast(({ step }) => step <= now)?.step;
    const coming = reasons.find(({ step }) => step > now)?.step;
    const link = (step) =>
      button(
        `step ${count(chapter.start + step + 1)}`,
        () => this.#player.jump(chapter.start + step),
        { kind: "link", title: "Go to this step" },
      );
    const texts = reasons
      .filter(({ step }) => step === decided)
      .flatMap(({ text }) => [...text, " "]);
    return [
      decided === undefined
        ? el(
            "p",
            {},
            coming === undefined
              ? "No recorded step singles it out."
              : "No step has decided about it yet.",
          )
        : el("p", {}, el("b", {}, "Why: "), rich(texts), "Decided at ", link(decided), "."),
      coming !== undefined &&
        !this.#player.quiz.enabled &&
        el("p", {}, "It comes up next at ", link(coming), "."),
    ];
  }

  #breakpoint() {
    const { breakpoints } = this.#player;
    const toggle = button("Break on this vertex", () => breakpoints.toggleVertex(this.vertex), {
      title: "Stop at each step that is about it (B)",
    });
    press(toggle, breakpoints.vertices.has(this.vertex));
    return toggle;
  }
}
