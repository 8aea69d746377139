// @ts-check
// Which vertices a few typed letters mean.

/** @param {string} text */
const folded = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();

/**
 * Those whose name or id holds `typed`, whatever its case and accents. A whole name comes first,
 * then names that start so, each kind from the shortest.
 * @template {{id: string, name: string}} Vertex
 * @param {Vertex[]} vertices
 * @param {string} typed
 */
export function matching(vertices, typed) {
  const wanted = folded(typed);
  const ranked = (wanted ? vertices : []).flatMap((vertex) => {
    const name = folded(vertex.name);
    const rank = [
      vertex.name === typed.trim(),
      name.startsWith(wanted),
      name.includes(wanted),
      vertex.id !== vertex.name && folded(vertex.id).includes(wanted),
    ].indexOf(true);
    return rank < 0 ? [] : [{ vertex, rank }];
  });
  ranked.sort((a, b) => a.rank - b.rank || a.vertex.name.length - b.vertex.name.length);
  return ranked.map(({ vertex }) => vertex);
}
