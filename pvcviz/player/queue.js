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

  /** @param {{session: string, sender: string, applied: number}} receipt */
  settle({ session, sender, applied }) {
    this.#session = session;
    if (sender === this.#sender) this.#events = this.#events.filter(([number]) => number > applied);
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
