// Streamlit sends this file again with every message, so it only fetches the rest, once.

export default function ({ parentElement, data, setStateValue }) {
  const address = (path) => new URL(`component/${path}`, document.baseURI).href;
  const bridge = import(address(`${data.folder}/bridge.js`));
  bridge
    .then(({ receive }) => receive(parentElement, data, setStateValue, address))
    .catch((error) => {
      parentElement.append("The player could not be loaded. Reload the page to try again.");
      console.error(error);
    });
  return () => bridge.then(({ release }) => release(parentElement));
}
