// The caption, which screen readers announce, and the notes under it.

import { el, fill } from "./dom.js";
import { plain, rich } from "./rich.js";

export class Caption {
  #text = el("p", { class: "pvc-caption", "aria-live": "polite", "aria-atomic": "true" });
  #longest = el("p", { class: "pvc-caption pvc-ghost", "aria-hidden": "true" });
  #written = null;
  element = el("div", { class: "pvc-overlaid" }, this.#longest, this.#text);

  /** Room is kept for the story's longest caption, so that the graph does not jump. */
  setStory(story) {
    this.story = story;
    this.#written = null;
    const captions = story.frames.map((_, step) => this.#captionAt(step));
    const chips = (step) => 2 * (story.frames[step].named?.length ?? 0);
    const lengths = captions.map((caption, step) => plain(caption).length + chips(step));
    fill(this.#longest, rich(captions[lengths.indexOf(lengths.reduce((a, b) => Math.max(a, b)))]));
  }

  #captionAt(step) {
    const { frames, texts, endNote } = this.story;
    const caption = texts[frames[step].caption];
    return endNote && step === frames.length - 1 ? [...caption, " ", ["strong", endNote]] : caption;
  }

  show(frame, step) {
    if (frame !== this.#written) fill(this.#text, rich(this.#captionAt(step), new Set()));
    this.#written = frame;
  }
}
