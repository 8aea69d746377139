// Keeps the visitor's work in their browser. Each tab has a copy of its own, so that two tabs
// do not overwrite each other; a new tab starts from the copy that was edited last.

const WORK = "pvcviz.work";
const LAUNCH = "pvcviz.launch";
const STORES = ["sessionStorage", "localStorage"];

/** @param {string} key @returns {string | null} */
function read(key) {
  try {
    return STORES.map((store) => window[store].getItem(key)).find((value) => value) ?? null;
  } catch {
    return null; // storage is switched off
  }
}

/** @param {string} key @param {string} value @returns {boolean} whether it was stored */
function write(key, value) {
  try {
    for (const store of STORES) window[store].setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/** Tie this tab to the copy that it opened, whatever other tabs store later. */
function pin(work) {
  try {
    sessionStorage.setItem(WORK, work);
  } catch {
    // The next edit reports it.
  }
}

/** Python can only push a new address, and Back would then open the old one over later edits. */
function dropFromAddress(parameters) {
  const address = new URL(location.href);
  for (const name of parameters) address.searchParams.delete(name);
  history.replaceState(history.state, "", address);
}

export default function ({ data, setStateValue }) {
  // The component is mounted anew on some reruns, so its memory belongs to the page.
  const memory = (window.pvcvizStorage ??= { answered: null, work: null, failed: false });
  if (data.question) {
    if (memory.answered === data.question) return;
    Object.assign(memory, { answered: data.question, work: null, failed: false });
    dropFromAddress(data.once);
    const work = read(WORK);
    if (work) pin(work);
    setStateValue("answer", { question: data.question, work, launch: read(LAUNCH) });
    return;
  }
  write(LAUNCH, data.launch);
  if (data.work && data.work !== memory.work) {
    memory.work = data.work;
    const failed = !write(WORK, data.work);
    if (failed !== memory.failed) setStateValue("failed", (memory.failed = failed));
  }
}
