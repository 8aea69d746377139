// @ts-check
// The gallery's tiles, with a button for each card. export/svg.py has escaped all their text.

/**
 * @param {object} component
 * @param {{key: string, cards: {index: number, svg: string}[]}} component.data
 * @param {HTMLElement} component.parentElement
 * @param {(name: string, value: number) => void} component.setTriggerValue
 */
export default function ({ data, parentElement, setTriggerValue }) {
  const key = Object.assign(document.createElement("div"), { innerHTML: data.key });
  const cards = data.cards.map(({ index, svg }) => {
    const button = Object.assign(document.createElement("button"), { innerHTML: svg });
    button.addEventListener("click", () => {
      setTriggerValue("opened", index);
      document.querySelector(".st-key-pvc-top")?.scrollIntoView({ block: "end" });
    });
    return button;
  });
  const grid = Object.assign(document.createElement("div"), { className: "pvc-gallery" });
  grid.append(key, ...cards);
  parentElement.querySelector(".pvc-gallery")?.remove();
  parentElement.append(grid);
}
