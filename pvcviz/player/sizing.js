// In the app, the player takes the height that the window has left under it.

import { MAIN } from "./streamlit.js";

const LEAST = 400;
const GAP = 10;
/** Up to this width, a player with steps has no height to spare for what follows it. */
const PHONE = 640;

/** Keep `root` filling the window but for `reserve()` pixels. Returns a function that stops it. */
export function fillWindow(root, reserve) {
  const scroller = root.closest(MAIN) ?? document.documentElement;
  const resize = () => {
    if (root.classList.contains("pvc-presenting")) return;
    const top = root.getBoundingClientRect().top + scroller.scrollTop;
    const spares = innerWidth > PHONE || root.classList.contains("pvc-still");
    const room = innerHeight - top - GAP - (spares ? reserve() : 0);
    // A player far down the page is scrolled to, and then has the whole window.
    const height = top < innerHeight / 2 ? room : innerHeight * 0.78;
    root.style.setProperty("--pvc-height", `${Math.floor(Math.max(height, LEAST))}px`);
  };
  // Whatever appears above the player changes the page's height, and moves the player.
  const watcher = new ResizeObserver(() => requestAnimationFrame(resize));
  for (let block = root.parentElement; block && block !== scroller; block = block.parentElement)
    watcher.observe(block);
  addEventListener("resize", resize);
  resize();
  return () => {
    watcher.disconnect();
    removeEventListener("resize", resize);
  };
}
