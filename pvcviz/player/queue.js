// Events for Python. Streamlit may merge or drop messages, so each message carries every event
// that has no receipt yet, and Python skips the numbers that it has applied.

const RETRY_MS = 2000;

export class Queue {
  #sender = Math.random().toString(36).slice(2);
  #events = [];
  #count = 0;
  #posts = 0;
  #session = "";
  #retry = 0;
  #post;

  /** @param {(message: object) => void} post */
  constructor(post) {
    this.#post = post;
  }

  get pending() {
    return this.#events.map(([, event]) => event);
  }

  send(event) {
    this.#events.push([++this.#count, event]);
    this.#flush();
  }

  /** @param {{session: string, applied: Record<string, number>}} receipt */
  settle({ session, applied }) {
    // In another session, the graph that these events were meant for is gone.
    const done = session === this.#session ? (applied[this.#sender] ?? 0) : this.#count;
    this.#session = session;
    this.#events = this.#events.filter(([number]) => number > done);
    this.stop();
    if (this.#events.length) this.#retry = setTimeout(() => this.#flush(), RETRY_MS);
  }

  stop() {
    clearTimeout(this.#retry);
  }

  #flush() {
    this.stop();
    this.#post({
      session: this.#session,
      sender: this.#sender,
      events: [...this.#events],
      post: ++this.#posts,
    });
  }
}
