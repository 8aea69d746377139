// @ts-check
// Shows the dialog of export/first_picture.html.

/**
 * @param {HTMLDialogElement} dialog
 * @param {boolean} dark
 * @param {(withQuestions: boolean) => void} onClose
 */
export function showOpening(dialog, dark, onClose) {
  dialog.toggleAttribute("data-dark", dark);
  // A presenter's clicker has no Enter.
  dialog.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (["ArrowRight", "PageDown"].includes(event.key)) dialog.close();
  });
  dialog.addEventListener("close", () => {
    dialog.remove();
    onClose(dialog.returnValue === "questions");
  });
  dialog.showModal();
}
