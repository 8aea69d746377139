// @ts-check
// Streamlit takes an upload only with its cookie, which browsers keep from another site's frame.

const NOTICE = `<div class="pvc-notice pvc-warn" role="note" style="margin-bottom: 0.4rem">
  <span class="pvc-sign" aria-hidden="true">!</span>
  <span>Uploads fail inside this course page. To open a file,
    <a target="_blank" rel="noopener" style="color: inherit">open the app in its own tab</a>.</span>
</div>`;

function hasCookie() {
  try {
    return document.cookie.includes("_streamlit_xsrf=");
  } catch {
    return false; // a sandboxed frame may not even ask
  }
}

/** @param {{parentElement: HTMLElement}} component */
export default function ({ parentElement }) {
  if (window.top === window || hasCookie() || parentElement.querySelector("a")) return;
  parentElement.insertAdjacentHTML("beforeend", NOTICE);
  parentElement.querySelector("a")?.setAttribute("href", new URL(".", location.href).href);
}
