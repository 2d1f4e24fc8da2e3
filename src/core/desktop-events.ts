import type { Desktop } from './desktop.js';
import { shape, type Shape } from './shape.js';

export interface DesktopEvent {
  data: Shape;
  handle(desktop: Desktop, data: unknown): unknown;
}

/** What the browser may send to the desktop itself, with `desktop.fire(name, data)`. */
export const DESKTOP_EVENTS = new Map<string, DesktopEvent>();

export function defineDesktopEvent<Data>(
  name: string,
  data: Shape<Data>,
  handle: (desktop: Desktop, data: Data) => unknown,
): void {
  DESKTOP_EVENTS.set(name, { data, handle });
}

defineDesktopEvent('echo', shape.record({}), (desktop) => {
  const echoed = desktop._echoes?.shift();
  return echoed && desktop._deliver(echoed);
});
