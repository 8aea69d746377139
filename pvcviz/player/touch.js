// @ts-check
// Hints for a finger: it taps, and it has no keys.

/** Whether the main pointer is a finger. */
export const byTouch = () => globalThis.matchMedia?.("(pointer: coarse)").matches ?? false;
