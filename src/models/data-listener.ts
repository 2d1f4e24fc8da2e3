/** Hears of the changes to a model. */
export type DataListener<E> = ((event: E) => void) | { onChange(event: E): void };

export function tell<E>(listeners: readonly DataListener<E>[], event: E): void {
  for (const listener of listeners) {
    if (typeof listener === 'function') listener(event);
    else listener.onChange(event);
  }
}
