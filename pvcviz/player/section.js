// A folding part of the side panel, and arrow keys for a long list in it.

import { el, icon } from "./dom.js";

/** @returns {{element: HTMLElement, title: HTMLElement, body: HTMLElement, unfold: (open: boolean) => void}} */
export function section(name, heading, ...children) {
  const title = el("span", {}, heading);
  const body = el("div", { class: "pvc-section-body" }, ...children);
  const unfold = (open) => {
    body.hidden = !open;
    head.setAttribute("aria-expanded", String(open));
  };
  const head = el(
    "button",
    { type: "button", class: "pvc-section-head", onclick: () => unfold(body.hidden) },
    icon("forward"),
    title,
  );
  unfold(true);
  return {
    element: el("div", { class: "pvc-section", "data-section": name }, head, body),
    title,
    body,
    unfold,
  };
}

/** Make the `selector` items of `list` one tab stop, with ↑ and ↓ between them. */
export function rove(list, selector) {
  list.addEventListener("keydown", (event) => {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!direction || !event.target.matches(selector)) return;
    event.preventDefault();
    event.stopPropagation();
    const items = [...list.querySelectorAll(selector)];
    const next = items[items.indexOf(event.target) + direction];
    if (!next) return;
    event.target.tabIndex = -1;
    next.tabIndex = 0;
    next.focus();
  });
}
