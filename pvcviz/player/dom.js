// Building elements. Strings always become text nodes, so nobody's names become markup.

const ICONS = {
  back: "M15 6l-7 6 7 6",
  play: "M8 5.5v13l10.5-6.5z",
  pause: "M8 6h1.5v12H8zM14.5 6H16v12h-1.5z",
  forward: "M9 6l7 6-7 6",
  plus: "M12 6v12M6 12h12",
  minus: "M6 12h12",
  fit: "M5 9V5h4M15 5h4v4M19 15v4h-4M9 19H5v-4",
  find: "M10.5 5a5.5 5.5 0 1 0 .01 0M14.5 14.5l5 5",
  close: "M7 7l10 10M17 7L7 17",
  present: "M4 5h16v11H4zM12 16v4M8 20h8",
  more: "M5 11a1 1 0 1 0 .01 0M12 11a1 1 0 1 0 .01 0M19 11a1 1 0 1 0 .01 0",
  list: "M9 7h11M9 12h11M9 17h11M4.5 7h.01M4.5 12h.01M4.5 17h.01",
};

/**
 * @param {string} tag
 * @param {Record<string, any>} [attributes] functions listen: `onclick`; null and false are left out
 * @param {...(Node | string | null | false)} children
 * @returns {HTMLElement}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false)
      element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, ...children);
}

/** Replace an element's children, leaving out null, false and "". */
export function fill(element, ...children) {
  element.replaceChildren(...children.filter(Boolean));
  return element;
}

/** @param {keyof ICONS} name */
export function icon(name) {
  const svg = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const [picture, path] = [svg("svg"), svg("path")];
  picture.setAttribute("viewBox", "0 0 24 24");
  picture.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[name]);
  picture.append(path);
  return picture;
}

/**
 * With an `icon`, the label is only spoken and shown on hover, unless it is `worded`.
 * @param {string | Node} label
 * @param {(event: MouseEvent) => void} onClick
 * @param {{icon?: string, title?: string, worded?: boolean, kind?: string}} [options]
 */
export function button(label, onClick, options = {}) {
  const bare = options.icon && !options.worded;
  const kinds = ["pvc-button", bare && "pvc-icon", options.kind && `pvc-${options.kind}`];
  const attributes = {
    type: "button",
    class: kinds.filter(Boolean).join(" "),
    title: options.title ?? (bare ? label : null),
    "aria-label": bare ? label : null,
    onclick: onClick,
  };
  return el(
    "button",
    attributes,
    options.icon && icon(options.icon),
    !bare && el("span", {}, label),
  );
}

/** Unlike `disabled`, this lets a button keep the focus, and so the player its keys. */
export function enable(element, enabled) {
  if (element.ariaDisabled !== String(!enabled)) element.setAttribute("aria-disabled", !enabled);
}

export function press(element, pressed) {
  if (element.ariaPressed !== String(pressed)) element.setAttribute("aria-pressed", pressed);
}

/** Scroll `box`, and never the page, until `item` is in view. */
export function reveal(box, item) {
  const [outer, inner] = [box.getBoundingClientRect(), item.getBoundingClientRect()];
  const margin = Math.max(0, Math.min(24, (outer.height - inner.height) / 2));
  if (inner.top < outer.top + margin) box.scrollTop -= outer.top + margin - inner.top;
  else if (inner.bottom > outer.bottom - margin)
    box.scrollTop += inner.bottom - outer.bottom + margin;
}

export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;
