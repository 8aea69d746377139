// Streamlit sends this file again with every message, so it only fetches the rest, once.

let bridge;

export default function ({ parentElement, data, setStateValue }) {
  const address = (path) => new URL(`component/${path}`, document.baseURI).href;
  bridge ??= import(address(`${data.folder}/bridge.js`));
  let withdrawn = false;
  bridge
    .then(({ receive }) => withdrawn || receive(parentElement, data, setStateValue, address))
    .catch((error) => {
      parentElement.append("The player could not be loaded. Reload the page to try again.");
      console.error(error);
    });
  return () => {
    withdrawn = true;
    return bridge.then(({ release }) => parentElement.isConnected || release(parentElement));
  };
}
