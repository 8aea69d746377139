// The start of an exported page.

import { darknessOfNotebook } from "./cell.js";
import { showOpening } from "./opening.js";
import { Player } from "./player.js";
import { unpack } from "./story.js";

async function start() {
  const { look, stories, inCell } = JSON.parse(document.getElementById("lesson").textContent);
  const chapters = await Promise.all(stories.map(unpack));
  const player = new Player(document.querySelector("main"));
  const darkness = (inCell && darknessOfNotebook()) || matchMedia("(prefers-color-scheme: dark)");
  player.setTheme(look, darkness.matches);
  player.load(chapters);
  player.draw();
  // In a notebook the keys stay with the cell that is being typed in.
  if (!inCell) player.root.focus({ preventScroll: true });
  // The title may say who wins.
  const [{ course }, { title }] = [player, document];
  const heading = document.querySelector("h1");
  const entitle = (shown) => (document.title = heading.textContent = shown);
  const untitled = "Repairing a path vertex cover";
  const retitle = () => entitle(course.withholds("compare") ? untitled : title);
  course.listeners.add(retitle);
  const opening = document.querySelector(".pvc-opening");
  if (opening) {
    entitle(untitled);
    opening.querySelector("[value=questions]").hidden = !player.timeline.has("question");
    showOpening(opening, darkness.matches, (withQuestions) => {
      course.asking = withQuestions;
      retitle();
      player.root.focus({ preventScroll: true });
    });
  }
  darkness.addEventListener("change", () => {
    player.setTheme(look, darkness.matches);
    player.draw();
  });
}

start();
