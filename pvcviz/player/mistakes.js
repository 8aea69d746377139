// @ts-check
// What is wrong with a set of picked vertices, and the edges that show it.

/**
 * @param {string[]} picks
 * @param {string[]} answer
 * @param {[from: string, to: string][]} links each vertex's way back to where it came from
 */
export function mistakesOf(picks, answer, links) {
  const missed = answer.filter((id) => !picks.includes(id));
  const surplus = picks.filter((id) => !answer.includes(id));
  const from = new Map(links.map(([u, v]) => [v, u]));
  /** @type {Map<string, string>} */
  const trails = new Map();
  for (let v of [...missed, ...surplus]) {
    for (let u = from.get(v); u !== undefined && !trails.has(v); v = u, u = from.get(v))
      trails.set(v, u);
  }
  return { missed, surplus, edges: [...trails].map(([v, u]) => [u, v]) };
}
