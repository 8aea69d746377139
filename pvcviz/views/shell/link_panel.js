// @ts-check
// The buttons of a share link. serving/clipboard.js makes copying work on plain http.

const PANEL = `<div class="pvc-link-tools">
  <button name="copy">Copy link</button>
  <button name="show">Show QR code</button>
  <a target="_blank" rel="noopener"></a>
  <span role="status"></span>
  <dialog class="pvc-qr" aria-label="QR code">
    <img alt="The share link as a QR code">
    <div><p></p><button name="close">Close</button></div>
  </dialog>
</div>`;
const SCAN = "Scan to open this graph at this step.";
const LOCAL = "Students’ phones cannot open this link, because it points at localhost.";

/**
 * @typedef {{link: string, code: ?string, local: boolean, elsewhere: ?string}} Link
 *   `elsewhere` is a link at localhost, moved to the address that students use
 * @param {{parentElement: HTMLElement, data: Link}} component
 */
export default function ({ parentElement, data: { link, code, local, elsewhere } }) {
  /** @param {string} selector */
  const part = (selector) => /** @type {HTMLElement} */ (parentElement.querySelector(selector));
  if (!part(".pvc-link-tools")) parentElement.insertAdjacentHTML("beforeend", PANEL);
  const [status, dialog] = [part("[role=status]"), /** @type {HTMLDialogElement} */ (part("dialog"))];

  if (status.dataset.link !== link) status.textContent = "";
  status.dataset.link = link;
  part("[name=copy]").onclick = async () => {
    try {
      await navigator.clipboard.writeText(link);
      status.textContent = "✓ Copied";
    } catch {
      status.textContent = "The browser refused. Select the link and copy it by hand.";
    }
  };

  part("a").hidden = !elsewhere;
  if (elsewhere) {
    part("a").setAttribute("href", elsewhere);
    part("a").textContent = `Open this page at ${new URL(elsewhere).host}`;
  }

  part("[name=show]").hidden = !code;
  part("[name=show]").onclick = () => dialog.showModal();
  if (code) part("img").setAttribute("src", code);
  part("p").textContent = local ? LOCAL : SCAN;
  dialog.onclick = () => dialog.close();
  dialog.onkeydown = (event) => event.stopPropagation(); // Streamlit has keys too
}
