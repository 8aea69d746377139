// @ts-check
// In a notebook's cell, the player follows the notebook's theme, not the system's.

/**
 * Like the media query for a dark scheme, but about the page around this frame. Null where that
 * page cannot be read.
 * @returns {(EventTarget & {matches: boolean}) | null}
 */
export function darknessOfNotebook() {
  const frame = window.frameElement;
  if (!frame) return null;
  // Every notebook has its own name for its theme, but a dark one always has light text.
  const hasLightText = () => {
    const { color } = parent.getComputedStyle(frame);
    const [red, green, blue] = (color.match(/[\d.]+/g) ?? []).map(Number);
    return red + green + blue > 384;
  };
  const darkness = Object.assign(new EventTarget(), { matches: hasLightText() });
  const watcher = new MutationObserver(() => {
    if (darkness.matches === hasLightText()) return;
    darkness.matches = !darkness.matches;
    darkness.dispatchEvent(new Event("change"));
  });
  const { documentElement, body } = frame.ownerDocument;
  for (const element of [documentElement, body]) watcher.observe(element, { attributes: true });
  addEventListener("pagehide", () => watcher.disconnect());
  return darkness;
}
