// The row under the caption: transport, scrubber, speed and the switches.

import { button, el, enable, fill, icon, press } from "./dom.js";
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

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
    const control = (label, name, key, act) =>
      button(label, act, { icon: name, title: `${label} (${key})` });
    this.#buttons = {
      first: control("First step", "first", "Home", () => player.jump(0)),
      back: control("Back", "back", "←", () => player.playback.back()),
      play: button("Play", () => player.playback.toggle(), {
        icon: "play",
        kind: "primary",
        title: "Play or pause (Space)",
      }),
      forward: control("Forward", "forward", "→", () => player.playback.forward()),
      last: control("Last step", "last", "End", () => player.jump(Infinity)),
    };
    this.#switches = {
      side: button("Code", () => player.toggleSide(), { kind: "narrow-only" }),
      columns: button("Columns", () => player.toggleColumns(), {
        title: "Lay the levels out as columns (L)",
      }),
      skip: button("Skip minor", () => player.playback.toggleSkipping(), {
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
      help: button("Keys", () => player.help.toggle(), {
        icon: "keys",
        title: "Keys and gestures (?)",
      }),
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
        title: "Speed",
        onchange: () => player.playback.setSpeed(Number(speed.value)),
      },
      ...SPEEDS.map((value) => el("option", { value, selected: value === 1 }, `${value}×`)),
    );
    this.transport = el(
      "div",
      { class: "pvc-transport" },
      el("div", { class: "pvc-row" }, ...Object.values(this.#buttons)),
      this.scrubber,
      el("div", { class: "pvc-status pvc-overlaid" }, this.#longestStatus, this.#status),
      speed,
    );
    this.element = el(
      "div",
      { class: "pvc-controls" },
      this.transport,
      el("div", { class: "pvc-row pvc-switches" }, ...Object.values(this.#switches)),
    );
  }

  setStory(story) {
    const { timeline } = this.#player;
    this.transport.inert = timeline.length < 2;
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
    const { first, back, play, forward, last } = this.#buttons;
    const status = statusOf(timeline.step, timeline.length, frame.progress);
    fill(this.#status, status);
    this.scrubber.value = timeline.step;
    this.scrubber.setAttribute("aria-valuetext", status);
    this.scrubber.style.setProperty("--done", `${(100 * timeline.step) / (timeline.last || 1)}%`);
    for (const control of [first, back]) enable(control, timeline.step > 0);
    for (const control of [forward, last]) enable(control, timeline.step < timeline.last);
    const action = playing ? "Pause" : "Play";
    if (play.ariaLabel !== action) fill(play, icon(action.toLowerCase())).ariaLabel = action;
    this.#switches.columns.toggleAttribute("hidden", !this.#player.story.columns || quiz.enabled);
    this.#switches.predict.toggleAttribute("hidden", !this.#asks && !quiz.enabled);
    const side = this.#player.root.classList.contains("pvc-side-open");
    const on = { side, columns, skip: skipping, predict: quiz.enabled, present: presenter.active };
    for (const [name, pressed] of Object.entries(on)) press(this.#switches[name], pressed);
  }
}
