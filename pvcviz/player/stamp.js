// @ts-check
// A short stand-in for a long text.

/** FNV-1a, with the length. @param {string} text */
export function stampOf(text) {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return `${text.length}:${hash}`;
}
