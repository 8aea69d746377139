// The caption, which screen readers announce, and the notes under it.

import { el, fill } from "./dom.js";
import { offerOf, wayOn } from "./onward.js";
import { plain, rich } from "./rich.js";

export class Caption {
  #text = el("p", { class: "pvc-caption", "aria-live": "polite", "aria-atomic": "true" });
  #longest = el("p", { class: "pvc-caption pvc-ghost", "aria-hidden": "true" });
  #written = null;
  #led = null;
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

  /** The last step leads on, and its room is kept too. */
  #leadOn(frame, step) {
    const last = this.story.frames.length - 1;
    const way = el("p", { class: "pvc-onward" }, ...wayOn(this.#player));
    const caption = el("p", { class: "pvc-caption pvc-ghost" }, rich(this.#captionAt(last)));
    fill(this.#last, ...(way.textContent ? [caption, el("p", { class: "pvc-onward" }, way.textContent)] : []));
    const parts = frame.poses ? offerOf(this.#player, frame.poses) : step === last ? way.childNodes : [];
    fill(this.#onward, ...parts);
  }

  /** Room is kept for the story's longest caption, so that the graph does not jump. */
  setStory(story) {
    this.story = story;
    this.#written = this.#led = null;
    const captions = story.frames.map((_, step) => this.#captionAt(step));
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
    const state = JSON.stringify([frame.poses, step === this.story.frames.length - 1, this.#player.course.saved]);
    if (state !== this.#led) this.#leadOn(frame, step);
    this.#led = state;
  }
}
