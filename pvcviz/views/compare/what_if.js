// @ts-check
// The what-if slider. Python has solved every stop and escaped its markup, so a drag asks nothing.

/**
 * @typedef {{weight: string, place: number, verdict: string, figures: string}} Stop
 * @typedef {{subject: string, label: string, chart: string, axis: string, stops: Stop[],
 *   now: number}} Data
 */

/** @type {Record<string, number>} */
const MOVES = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -5, PageUp: 5 };

/** @type {WeakMap<Element, string>} */
const drawn = new WeakMap();

/**
 * @param {{parentElement: HTMLElement, data: Data,
 *   setTriggerValue: (name: string, value: unknown) => void}} component
 */
export default function ({ parentElement, data, setTriggerValue }) {
  const root =
    parentElement.querySelector(".pvc-what-if") ??
    parentElement.appendChild(document.createElement("div"));
  const text = JSON.stringify(data);
  if (drawn.get(root) === text) return;
  drawn.set(root, text);

  const focused = root.contains(document.activeElement);
  root.className = "pvc-what-if";
  root.innerHTML = `<dl></dl><div class="chart">${data.chart}
    <input type="range" min="0" max="100" step="any"><div class="axis">${data.axis}</div></div>
    <button type="button">Keep this weight</button>`;
  const slider = /** @type {HTMLInputElement} */ (root.querySelector("input"));
  const keep = /** @type {HTMLButtonElement} */ (root.querySelector("button"));
  const plot = /** @type {HTMLElement} */ (root.querySelector(".plot"));
  const cursor = /** @type {HTMLElement} */ (root.querySelector(".cursor"));
  const figures = /** @type {HTMLElement} */ (root.querySelector("dl"));
  const { stops } = data;
  let shown = data.now;

  /** @param {number} index */
  function show(index) {
    shown = Math.max(0, Math.min(stops.length - 1, index));
    const stop = stops[shown];
    slider.value = String(stop.place);
    slider.setAttribute("aria-valuetext", `${stop.weight}: ${stop.verdict}`);
    cursor.style.left = `${stop.place}%`;
    figures.innerHTML = stop.figures;
    keep.disabled = shown === data.now;
  }

  /** @param {number} place */
  function showNearest(place) {
    const gaps = stops.map((stop) => Math.abs(stop.place - place));
    show(gaps.indexOf(Math.min(...gaps)));
  }

  /** @param {PointerEvent} event */
  function follow(event) {
    if (!plot.hasPointerCapture(event.pointerId)) return;
    const { left, width } = plot.getBoundingClientRect();
    showNearest((100 * (event.clientX - left)) / width);
  }

  plot.addEventListener("pointerdown", (event) => plot.setPointerCapture(event.pointerId));
  plot.addEventListener("pointermove", follow);
  plot.addEventListener("pointerup", follow);
  slider.setAttribute("aria-label", data.label);
  slider.addEventListener("input", () => showNearest(slider.valueAsNumber));
  slider.addEventListener("keydown", (event) => {
    if (!(event.key in MOVES)) return;
    event.preventDefault();
    event.stopPropagation();
    show(shown + MOVES[event.key]);
  });
  keep.addEventListener("click", () =>
    setTriggerValue("kept", { subject: data.subject, weight: stops[shown].weight }),
  );
  show(shown);
  if (focused) slider.focus({ preventScroll: true });
}
