// A canvas that repaints only the tiles in which a step changed something.

/**
 * @typedef {{key: string, box: import("./geometry.js").Box, draw: () => void}} Stroke
 * One thing to draw, within `box`. Under one `setting`, equal keys mean equal pixels.
 */

const TILE = 24;

export class Sheet {
  #drawn = new Map();
  #setting = [];

  /** @param {HTMLCanvasElement} element */
  constructor(element) {
    this.element = element;
    this.ctx = element.getContext("2d");
  }

  /**
   * @param {Stroke[]} strokes from the back to the front
   * @param {{width: number, height: number}} size
   * @param {unknown[]} setting all else that the picture depends on; a change repaints it whole
   */
  paint(strokes, size, setting) {
    const { ctx, element } = this;
    const density = window.devicePixelRatio;
    const [width, height] = [size.width, size.height].map((length) => Math.round(length * density));
    if (element.width !== width || element.height !== height)
      Object.assign(element, { width, height });
    const [before, now] = [this.#drawn, new Map()];
    for (const stroke of strokes) now.set(stroke.key, stroke.box);
    const whole = [width, height, ...setting];
    const tiles =
      whole.every((part, i) => part === this.#setting[i]) && new Tiles(width, height, density);
    this.#drawn = now;
    this.#setting = whole;

    ctx.save();
    ctx.resetTransform();
    if (tiles) {
      now.forEach((box, key) => before.has(key) || tiles.mark(box));
      before.forEach((box, key) => now.has(key) || tiles.mark(box));
      tiles.clip(ctx);
    }
    ctx.clearRect(0, 0, width, height);
    ctx.scale(density, density);
    for (const { box, draw } of strokes) if (!tiles || tiles.touch(box)) draw();
    ctx.restore();
    ctx.setTransform(density, 0, 0, density, 0, 0);
  }
}

/** Tiles lie on whole device pixels, so that a repainted one leaves no seam. */
class Tiles {
  constructor(width, height, density) {
    this.columns = Math.ceil(width / TILE);
    this.rows = Math.ceil(height / TILE);
    this.perPixel = density / TILE;
    this.dirty = new Uint8Array(this.columns * this.rows);
  }

  /** Whether `visit` holds for the index of some tile under `box`. */
  #some({ left, top, right, bottom }, visit) {
    const { columns, rows, perPixel } = this;
    for (let y = Math.max(0, Math.floor(top * perPixel)); y < rows && y <= bottom * perPixel; y++) {
      for (
        let x = Math.max(0, Math.floor(left * perPixel));
        x < columns && x <= right * perPixel;
        x++
      ) {
        if (visit(y * columns + x)) return true;
      }
    }
    return false;
  }

  mark(box) {
    this.#some(box, (tile) => void (this.dirty[tile] = 1));
  }

  touch(box) {
    return this.#some(box, (tile) => this.dirty[tile]);
  }

  clip(ctx) {
    ctx.beginPath();
    for (let y = 0; y < this.rows; y++) {
      for (let x = 0, run = 0; x <= this.columns; x++) {
        if (x < this.columns && this.dirty[y * this.columns + x]) run++;
        else if (run) {
          ctx.rect((x - run) * TILE, y * TILE, run * TILE, TILE);
          run = 0;
        }
      }
    }
    ctx.clip();
  }
}
