// Presenter mode. Where full screen is refused, as on some phones, it fills the window instead.

const IDLE_MS = 2500;

export class Presenter {
  active = false;
  #timer = 0;
  #root;
  #onChange;

  constructor(root, onChange) {
    this.#root = root;
    this.#onChange = onChange;
    root.addEventListener(
      "fullscreenchange",
      () => document.fullscreenElement === root || this.toggle(false),
    );
    for (const type of ["pointermove", "pointerdown"])
      root.addEventListener(type, () => this.#wake());
  }

  toggle(active = !this.active) {
    if (active === this.active) return;
    const root = this.#root;
    this.active = active;
    root.classList.toggle("pvc-presenting", active);
    if (active) root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement === root) document.exitFullscreen();
    root.focus({ preventScroll: true });
    this.#wake();
    this.#onChange();
  }

  /** The controls show while the pointer moves. */
  #wake() {
    clearTimeout(this.#timer);
    this.#root.classList.remove("pvc-idle");
    if (this.active) this.#timer = setTimeout(() => this.#root.classList.add("pvc-idle"), IDLE_MS);
  }
}
