// @ts-check
// Weights that add up and compare exactly: 0.1 and 0.2 make 0.3.

const LONGEST = 24;

export class Weights {
  #places;
  #units;

  /** @param {string[]} written each vertex's weight, in plain decimals */
  constructor(written) {
    const parts = written.map((text) => text.split("."));
    this.#places = Math.max(0, ...parts.map(([, fraction = ""]) => fraction.length));
    this.#units = parts.map(([whole, fraction = ""]) =>
      BigInt(whole + fraction.padEnd(this.#places, "0")),
    );
  }

  /** In units of the last decimal place. @param {Iterable<number>} vertices */
  of(vertices) {
    return [...vertices].reduce((sum, v) => sum + this.#units[v], 0n);
  }

  /** @param {bigint} units */
  text(units) {
    const digits = String(units).padStart(this.#places + 1, "0");
    const point = digits.length - this.#places;
    const text = `${digits.slice(0, point)}.${digits.slice(point)}`.replace(/\.?0*$/, "");
    return text.length > LONGEST ? `about ${Number(text)}` : text;
  }
}
