// @ts-check
// Streamlit sends this file again with every message, so it only fetches the rest, once.

/** @param {{data: {folder: string, call: string}}} component */
export default function (component) {
  const { folder, call } = component.data;
  import(new URL(`component/${folder}/keeping/keeper.js`, document.baseURI).href)
    .then((keeper) => keeper[call](component))
    .catch(console.error);
}
