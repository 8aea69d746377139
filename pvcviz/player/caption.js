// The caption, which screen readers announce, and the notes under it.

import { button, el, fill } from "./dom.js";
import { plain, rich } from "./rich.js";

export class Caption {
  #text = el("p", { class: "pvc-caption", "aria-live": "polite", "aria-atomic": "true" });
  #longest = el("p", { class: "pvc-caption pvc-ghost", "aria-hidden": "true" });
  #written = null;
  #onward = el("p", { class: "pvc-onward" });
  #last = el("div", { class: "pvc-ghost", "aria-hidden": "true", inert: true });
  element = el(
    "div",
    { class: "pvc-overlaid pvc-captions" },
    this.#longest,
    this.#last,
    el("div", {}, this.#text, this.#onward),
  );
  #player;

  constructor(player) {
    this.#player = player;
  }

  /** The last step leads on to the next view. */
  #leadOn() {
    const { story, stage, course, chapters } = this.#player;
    const [view, title, why] = stage.theme.onward[story.view] ?? [];
    const next = chapters.tabFor(view);
    const inserted = story.view === "graph" || story.scene.vertices.some((v) => v.inserted);
    const leads = view && (course.go ? inserted && story.ids.length : next);
    const go = () => (course.go ? course.go(view) : next.click());
    const link = leads && button(`Next: ${course.go ? title : next.textContent}`, go, { kind: "link" });
    fill(this.#onward, ...(leads ? [rich(why), " ", link] : []));
    const last = el("p", { class: "pvc-caption pvc-ghost" }, rich(this.#captionAt(story.frames.length - 1)));
    fill(this.#last, ...(leads ? [last, el("p", { class: "pvc-onward" }, `${plain(why)} ${link.textContent}`)] : []));
  }

  /** Room is kept for the story's longest caption, so that the graph does not jump. */
  setStory(story) {
    this.story = story;
    this.#written = null;
    const captions = story.frames.map((_, step) => this.#captionAt(step));
    this.#leadOn();
    const chips = (step) => 2 * (story.frames[step].named?.length ?? 0);
    const lengths = captions.map((caption, step) => plain(caption).length + chips(step));
    fill(this.#longest, rich(captions[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b)))]));
  }

  #captionAt(step, frame = this.story.frames[step]) {
    const { frames, texts, endNote } = this.story;
    const caption = texts[frame.caption];
    return endNote && step === frames.length - 1 ? [...caption, " ", ["strong", endNote]] : caption;
  }

  show(frame, step) {
    if (frame !== this.#written) fill(this.#text, rich(this.#captionAt(step, frame), new Set()));
    this.#written = frame;
    this.#onward.toggleAttribute("hidden", step < this.story.frames.length - 1);
  }
}
