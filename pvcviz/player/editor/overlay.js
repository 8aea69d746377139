/** What the tools paint over the graph: the selection, and the edge or box being drawn out. */

/** @param {import("./sheet.js").Sheet} sheet @param {CanvasRenderingContext2D} ctx */
export function paint(sheet, ctx) {
  const { canvas, byId, draft } = sheet;
  const place = (id) => canvas.toScreen(byId.get(id));
  const reach = Math.max(1.4 * canvas.radius, 7);
  ctx.save();
  ctx.strokeStyle = ctx.fillStyle = canvas.colours.accent;
  ctx.lineCap = "round";
  ctx.lineWidth = 2.5;

  for (const { id } of sheet.targets) ring(ctx, place(id), reach);
  if (sheet.edge) {
    ctx.save();
    ctx.globalAlpha = 0.55;
    ctx.lineWidth = 9;
    line(ctx, ...sheet.edge.map(place), reach, reach);
    ctx.restore();
  }

  ctx.setLineDash([5, 6]);
  if (sheet.byKeys && sheet.cursor && sheet.selection.size) {
    ring(ctx, place(sheet.cursor), reach + 5);
  }
  if (draft?.from && draft.to.id !== draft.from) {
    const end = canvas.toScreen(draft.to);
    const radius = draft.to.id ? reach : canvas.radius;
    line(ctx, place(draft.from), end, canvas.radius, radius);
    ring(ctx, end, radius);
  }
  if (draft?.box) {
    const [a, b] = draft.box;
    ctx.lineWidth = 1.5;
    ctx.strokeRect(a.x, a.y, b.x - a.x, b.y - a.y);
    ctx.globalAlpha = 0.1;
    ctx.fillRect(a.x, a.y, b.x - a.x, b.y - a.y);
  }
  ctx.restore();
}

function ring(ctx, { x, y }, radius) {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
  ctx.stroke();
}

/** From `a` to `b`, stopping short of each. */
function line(ctx, a, b, shortOfA, shortOfB) {
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  if (length <= shortOfA + shortOfB) return;
  const at = (along) => [
    a.x + ((b.x - a.x) * along) / length,
    a.y + ((b.y - a.y) * along) / length,
  ];
  ctx.beginPath();
  ctx.moveTo(...at(shortOfA));
  ctx.lineTo(...at(length - shortOfB));
  ctx.stroke();
}
