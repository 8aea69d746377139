// The row under the caption: transport, scrubber and the switches.

import { button, el, enable, fill, icon, press } from "./dom.js";
import { More } from "./more.js";
import { count } from "./rich.js";

const SPEEDS = [0.5, 1, 2, 4, 10];

const statusOf = (step, steps, progress) =>
  [`step ${count(step + 1)} of ${count(steps)}`, progress].filter(Boolean).join(" · ");

export class Controls {
  #status = el("span");
  #longestStatus = el("span", { class: "pvc-ghost", "aria-hidden": "true" });
  #player;
  #buttons;
  #asks = false;
  #switches;
  #speed;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
    this.#buttons = {
      back: button("Back", () => player.playback.back(), { icon: "back", title: "Back (←)" }),
      forward: button("Next step", () => player.playback.forward(), {
        icon: "forward",
        worded: true,
        kind: "next",
        title: "Next step (→)",
      }),
      play: button("Play", () => player.playback.toggle(), {
        icon: "play",
        title: "Play or pause (Space)",
      }),
    };
    this.#switches = {
      side: button("Code", () => player.toggleSide(), { kind: "narrow-only" }),
      columns: button("Levels as columns", () => player.toggleColumns(), {
        title: "Lay the levels out as columns (L)",
      }),
      skip: button("Skip minor steps", () => player.playback.toggleSkipping(), {
        title: "Skip the minor steps (S)",
      }),
      predict: button("Predict", () => player.togglePredicting(), {
        title: "Be asked what happens next (Q)",
      }),
      present: button("Present", () => player.presenter.toggle(), {
        icon: "present",
        worded: true,
        title: "Full screen, in large type (P)",
      }),
      help: button("Keys and gestures", () => player.help.toggle(), { title: "List the keys (?)" }),
    };
    this.scrubber = el("input", {
      type: "range",
      min: "0",
      class: "pvc-scrubber",
      "aria-label": "Step",
      oninput: () => player.jump(this.scrubber.valueAsNumber),
    });
    const speed = el(
      "select",
      {
        class: "pvc-speed",
        "aria-label": "Speed",
        onchange: () => player.playback.setSpeed(Number(speed.value)),
      },
      ...SPEEDS.map((value) => el("option", { value, selected: value === 1 }, `${value}×`)),
    );
    const { side, columns, skip, predict, present, help } = this.#switches;
    this.#speed = el("label", {}, "Speed", speed);
    this.more = new More(player.root, [this.#speed, skip, columns, help]);
    this.transport = el(
      "div",
      { class: "pvc-transport" },
      el("div", { class: "pvc-row" }, ...Object.values(this.#buttons)),
      this.scrubber,
      el("div", { class: "pvc-status pvc-overlaid" }, this.#longestStatus, this.#status),
    );
    this.element = el(
      "div",
      { class: "pvc-controls" },
      this.transport,
      el("div", { class: "pvc-row pvc-switches" }, side, predict, present, this.more.element),
    );
  }

  setStory(story) {
    const { timeline } = this.#player;
    this.transport.inert = timeline.length < 2;
    this.#speed.hidden = timeline.length < 2;
    this.#switches.present.hidden = this.#switches.help.hidden = this.#player.compact;
    this.more.element.hidden = this.#player.compact && timeline.length < 2;
    this.scrubber.max = timeline.last;
    this.#switches.side.hidden = this.#player.side.hidden;
    this.#switches.skip.hidden = !timeline.has("minor");
    this.#asks = timeline.has("question");
    // The status keeps one width, or the scrubber would slide under the pointer.
    const longer = (longest, { progress = "" }) =>
      progress.length > longest.length ? progress : longest;
    fill(
      this.#longestStatus,
      statusOf(timeline.last, timeline.length, story.frames.reduce(longer, "")),
    );
  }

  show(frame) {
    const { timeline, playback, columns, quiz, presenter } = this.#player;
    const { playing, skipping } = playback;
    const { back, play, forward } = this.#buttons;
    const status = statusOf(timeline.step, timeline.length, frame.progress);
    fill(this.#status, status);
    this.scrubber.value = timeline.step;
    this.scrubber.setAttribute("aria-valuetext", status);
    this.scrubber.style.setProperty("--done", `${(100 * timeline.step) / (timeline.last || 1)}%`);
    enable(back, timeline.step > 0);
    enable(forward, timeline.step < timeline.last);
    // A question's buttons, or the link to the next view, take the lead.
    forward.classList.toggle("pvc-primary", !quiz.active && timeline.step < timeline.last);
    const action = playing ? "Pause" : "Play";
    if (play.ariaLabel !== action) fill(play, icon(action.toLowerCase())).ariaLabel = action;
    this.#switches.columns.toggleAttribute("hidden", !this.#player.story.columns || quiz.enabled);
    this.#switches.predict.toggleAttribute("hidden", !this.#asks && !quiz.enabled);
    const side = this.#player.root.classList.contains("pvc-side-open");
    const on = { side, columns, skip: skipping, predict: quiz.enabled, present: presenter.active };
    for (const [name, pressed] of Object.entries(on)) press(this.#switches[name], pressed);
  }
}
