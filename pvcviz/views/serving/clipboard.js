// @ts-check
// Browsers keep their clipboard API from pages on plain http, and most refuse it in a frame. Every
// copy button of the app calls it, Streamlit's too, so make it fall back on the older command.

{
  /** @param {string} text */
  const copyByCommand = (text) => {
    const focused = document.activeElement;
    const field = Object.assign(document.createElement("textarea"), { value: text, readOnly: true });
    field.style.cssText = "position: fixed; top: 0; opacity: 0; font-size: 16px";
    // Beside the button, because a popover closes when the focus leaves it.
    (focused?.closest("body div") ?? document.body).append(field);
    field.focus({ preventScroll: true });
    field.setSelectionRange(0, text.length);
    const copied = document.execCommand("copy");
    if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
    field.remove();
    if (!copied) throw new Error("the browser refused to copy");
  };

  if (!navigator.clipboard) Object.defineProperty(navigator, "clipboard", { value: {} });
  const native = navigator.clipboard.writeText?.bind(navigator.clipboard);
  navigator.clipboard.writeText = async (text) =>
    native ? native(text).catch(() => copyByCommand(text)) : copyByCommand(text);
}
