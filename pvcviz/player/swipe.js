// @ts-check
// One finger on the player: sideways it steps, and up or down it scrolls the page.

const SHORTEST_SWIPE = 40;

/**
 * The step that a stroke asks for. As in turning a page, a stroke to the left goes forward.
 * @param {number} across
 * @param {number} down
 * @returns {-1 | 0 | 1}
 */
export function stepOf(across, down) {
  if (Math.abs(across) < Math.max(SHORTEST_SWIPE, 1.5 * Math.abs(down))) return 0;
  return across < 0 ? 1 : -1;
}

/**
 * @param {HTMLElement} root
 * @param {(event: PointerEvent) => boolean} graphIsBusy whether a finger on the graph must pan or draw instead
 * @param {{back: () => void, forward: () => void}} playback
 */
export function listenToSwipes(root, graphIsBusy, playback) {
  /** @type {PointerEvent | null} where the stroke began, while it may still be a swipe */
  let start = null;
  /** @param {Event} event @param {string} selector */
  const isOn = ({ target }, selector) => target instanceof Element && target.closest(selector);
  /** @param {PointerEvent} from @param {{clientX: number, clientY: number}} to */
  const travel = (from, to) => [to.clientX - from.clientX, to.clientY - from.clientY];

  /** @param {PointerEvent} event */
  function down(event) {
    const free = isOn(event, ".pvc-ground") ? !graphIsBusy(event) : isOn(event, ".pvc-words, .pvc-strip");
    start = event.pointerType === "touch" && event.isPrimary && free ? event : null;
  }

  /** @param {PointerEvent} event */
  function up(event) {
    if (event.pointerId !== start?.pointerId) return;
    const [across, down] = travel(start, event);
    const step = stepOf(across, down);
    start = null;
    if (step > 0) playback.forward();
    if (step < 0) playback.back();
  }

  /**
   * The browser gets only a stroke up or down. Any other would count as a fling, and it would
   * spend the next tap on stopping that.
   * @param {TouchEvent} event
   */
  function keepFromBrowser(event) {
    const [across, down] = start ? travel(start, event.touches[0]) : [];
    const ours = start ? Math.abs(across) > Math.abs(down) : isOn(event, ".pvc-ground");
    if (ours && event.cancelable) event.preventDefault();
  }

  root.addEventListener("pointerdown", down, true);
  // vis-network would pan.
  root.addEventListener("pointermove", (event) => start && event.stopPropagation(), true);
  root.addEventListener("pointerup", up, true);
  root.addEventListener("pointercancel", () => (start = null), true);
  root.addEventListener("touchmove", keepFromBrowser, { passive: false });
}
