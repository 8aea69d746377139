// @ts-check
// Streamlit sends this file again with every message, so it only fetches the rest, once.

// One import for all messages keeps them in order: two imports may finish in either order.
/** @type {Promise<Record<string, (component: object) => void>> | undefined} */
let loading;

/** @param {{data: {folder: string, call: string}}} component */
export default function (component) {
  const { folder, call } = component.data;
  loading ??= import(new URL(`component/${folder}/keeping/keeper.js`, document.baseURI).href);
  loading.then((keeper) => keeper[call](component)).catch(console.error);
}
