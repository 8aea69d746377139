// The start of an exported page.

import { Player } from "./player.js";
import { unpack } from "./story.js";

async function start() {
  const { look, stories } = JSON.parse(document.getElementById("lesson").textContent);
  const chapters = await Promise.all(stories.map(unpack));
  const player = new Player(document.querySelector("main"));
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  player.setTheme(look, darkness.matches);
  player.load(chapters);
  player.draw();
  player.root.focus({ preventScroll: true });
  darkness.addEventListener("change", () => {
    player.setTheme(look, darkness.matches);
    player.draw();
  });
}

start();
