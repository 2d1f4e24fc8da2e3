/**
 * What the framework returns for a list that is not live: an array that also answers Java's usual questions,
 * so that code written for ZK reads the same.
 */
export class List<T> extends Array<T> {
  // `map`, `filter` and the like give plain arrays.
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  size(): number {
    return this.length;
  }

  get(index: number): T {
    checkIndex(index, this.length);
    return this[index] as T;
  }

  isEmpty(): boolean {
    return this.length === 0;
  }

  contains(item: unknown): boolean {
    return this.includes(item as T);
  }

  iterator(): JavaIterator<T> {
    let position = 0;
    return { hasNext: () => position < this.length, next: () => this.get(position++) };
  }
}

export interface JavaIterator<T> {
  hasNext(): boolean;
  next(): T;
}

export interface RemovingIterator<T> extends JavaIterator<T> {
  /** Removes the item that `next` gave last. */
  remove(): void;
}

export function listOf<T>(items: Iterable<T> = []): List<T> {
  const list = new List<T>();
  let length = 0;
  // V8 has no quick `push` for a subclass.
  for (const item of items) list[length++] = item;
  return list;
}

export function checkIndex(index: number, length: number): void {
  if (!Number.isInteger(index) || index < 0 || index >= length) {
    throw new RangeError(`Index ${index} is outside a list of ${length}.`);
  }
}
