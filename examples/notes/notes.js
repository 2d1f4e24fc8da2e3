/** A service of the host's, which the pages share with the rest of it. */
export class NoteStore {
  #byUser = new Map();

  /** @returns {string[]} */
  of(userId) {
    return this.#byUser.get(userId) ?? [];
  }

  add(userId, text) {
    this.#byUser.set(userId, [...this.of(userId), text]);
  }
}
