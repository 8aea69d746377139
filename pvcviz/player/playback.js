// Stepping and playing: where the cursor goes next, and what stops it on the way.

const STEP_MS = 1400;

export class Playback {
  /** Whether minor steps are passed over. */
  skipping = false;
  #speed = 1;
  #timer = 0;
  #player;

  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.#player = player;
  }

  get playing() {
    return this.#timer !== 0;
  }

  back() {
    const { timeline, quiz } = this.#player;
    this.#player.jump(
      quiz.active ? timeline.step : timeline.seek(-1, (frame) => this.#shows(frame)),
    );
  }

  forward() {
    this.pause();
    this.#advance();
  }

  #shows(frame) {
    return !this.skipping || !frame.minor;
  }

  #advance() {
    const player = this.#player;
    const { timeline, quiz, breakpoints } = player;
    if (quiz.active) return quiz.advance();
    if (player.frame.poses) {
      player.course.finish(player.frame.poses);
      return player.draw();
    }
    const next = timeline.seek(
      1,
      (frame, step) => this.#shows(frame) || quiz.guards(step) || breakpoints.breaksAt(step),
    );
    const asks = next > timeline.step && quiz.guards(next);
    const breaks = this.playing && breakpoints.breaksAt(next);
    if (asks || breaks || next === timeline.last) this.pause();
    player.goTo(asks ? next - 1 : next);
    if (asks) quiz.ask(next);
    else if (breaks) player.notify("Stopped at a breakpoint.");
  }

  toggle() {
    const { timeline, quiz } = this.#player;
    if (quiz.active) return quiz.advance();
    if (this.playing) return this.#player.jump(timeline.step);
    this.#run();
    if (timeline.step === timeline.last) this.#player.goTo(0);
    else this.#advance();
  }

  #run() {
    clearInterval(this.#timer);
    this.#timer = setInterval(() => this.#advance(), STEP_MS / this.#speed);
  }

  pause() {
    clearInterval(this.#timer);
    this.#timer = 0;
  }

  setSpeed(speed) {
    this.#speed = speed;
    if (this.playing) this.#run();
  }

  toggleSkipping() {
    this.skipping = !this.skipping;
    this.#player.draw();
    this.#player.notify(this.skipping ? "Minor steps are now skipped." : "Every step is now shown.");
  }
}
