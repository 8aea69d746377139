// @ts-check
// Tells a browser that is too old for the app, where Streamlit would leave the page blank.
// Every browser must be able to read this file, so it keeps to the JavaScript of 2009.

(function () {
  // The newest features in use: Streamlit needs the first, and our styles the second.
  if ("keys" in [] && "toArray" in [].keys() && CSS.supports("color", "light-dark(red, red)")) return;
  document.body.insertAdjacentHTML(
    "beforeend",
    '<div role="alert" style="position: fixed; z-index: 9999999; top: 0; right: 0; bottom: 0; ' +
      'left: 0; padding: 8%; background: #fff; color: #111; font: 20px/1.5 sans-serif">' +
      "<p><b>This browser is too old for pvcviz.</b></p>" +
      "<p>The app needs Chrome or Edge 123, Firefox 131, Safari or iOS 18.4, or a later one. " +
      "Update this browser, or open the same address in another.</p>" +
      "<p>Or ask your teacher for the lesson file, which works in some older browsers.</p></div>"
  );
})();
