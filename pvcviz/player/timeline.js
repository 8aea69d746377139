// The cursor: the frames of all chapters in one row.

/** Exercises have a timeline of their own, so that stepping still ends on the result. */
export function timelinesOf(stories) {
  const those = (posed) => stories.filter((story) => story.has("exercise") === posed);
  return [those(false), those(true)].filter((some) => some.length).map((some) => new Timeline(some));
}

export class Timeline {
  step = 0;

  /** @param {import("./story.js").Story[]} stories */
  constructor(stories) {
    this.length = 0;
    this.chapters = stories.map((story) => {
      const start = this.length;
      this.length += story.frames.length;
      return { story, start };
    });
  }

  get last() {
    return this.length - 1;
  }

  chapterAt(step) {
    return this.chapters.findLast((chapter) => chapter.start <= step);
  }

  frameAt(step) {
    const { story, start } = this.chapterAt(step);
    return story.frames[step - start];
  }

  /** Whether a frame of any chapter has the field `name`. */
  has(name) {
    return this.chapters.some(({ story }) => story.has(name));
  }

  /**
   * The nearest step in `direction` that passes `test`, or else the end on that side.
   * @param {1 | -1} direction
   * @param {(frame: object, step: number) => boolean} test
   */
  seek(direction, test) {
    let step = this.step + direction;
    while (step > 0 && step < this.last && !test(this.frameAt(step), step)) step += direction;
    return Math.max(0, Math.min(step, this.last));
  }
}
