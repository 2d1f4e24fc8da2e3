import { isComposing } from '../../client/dom-events.js';
import { flowOf } from '../../client/element.js';

export interface Navigation<T> {
  /** Those that the user can reach, in order. */
  items: readonly T[];
  current: T | null | undefined;
  /** Which arrows move. Without it, up and down. */
  isHorizontal?: boolean;
  /** Whether the last is followed by the first. */
  wraps?: boolean;
  /** With it, letters jump to an item and Home and End to the ends. Leave it out where those keys edit text. */
  textOf?: (item: T) => string;
}

const PAGE = 10;
const TYPE_AHEAD_MS = 700;

let typed = { text: '', time: 0, first: undefined as unknown };

function typeAhead<T>(event: KeyboardEvent, { items, textOf }: Navigation<T>, index: number): T | undefined {
  // The focus may move with each letter, so a list is known by its first item.
  const goesOn = typed.first === items[0] && event.timeStamp - typed.time < TYPE_AHEAD_MS;
  if (event.key === ' ' && !goesOn) return undefined;
  const text = (goesOn ? typed.text : '') + event.key.toLowerCase();
  typed = { text, time: event.timeStamp, first: items[0] };
  const find = (prefix: string, from: number): T | undefined =>
    [...items.slice(from), ...items.slice(0, from)].find((item) =>
      textOf!(item).toLowerCase().startsWith(prefix),
    );
  const longer = text.length > 1 ? find(text, Math.max(index, 0)) : undefined;
  // One letter, again and again, goes through the items that start with it.
  return longer ?? (new Set(text).size === 1 ? find(text[0]!, index + 1) : undefined);
}

function stepOf(event: KeyboardEvent, isHorizontal = false): number | undefined {
  if (!isHorizontal) return { ArrowDown: 1, ArrowUp: -1, PageDown: PAGE, PageUp: -PAGE }[event.key];
  const forward = flowOf(event.target as Element);
  return { ArrowRight: forward, ArrowLeft: -forward }[event.key];
}

/** The item that a key leads to, if any. The key then has no other effect. */
export function navigate<T>(event: KeyboardEvent, navigation: Navigation<T>): T | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || isComposing(event)) return undefined;
  const { items, current, wraps, textOf } = navigation;
  const index = items.indexOf(current as T);
  const step = stepOf(event, navigation.isHorizontal);
  let next: T | undefined;
  if (step && index < 0) next = items.at(step > 0 ? 0 : -1);
  else if (step && wraps && Math.abs(step) === 1) next = items.at((index + step) % items.length);
  else if (step) next = items[Math.max(0, Math.min(index + step, items.length - 1))];
  else if (textOf && (event.key === 'Home' || event.key === 'End'))
    next = items.at(event.key === 'Home' ? 0 : -1);
  else if (textOf && event.key.length === 1) next = typeAhead(event, navigation, index);
  if (next !== undefined) event.preventDefault();
  return next;
}

/** Scrolls a list, and nothing around it, until an item shows. */
export function reveal(item: Element | null | undefined, list: Element | null | undefined): void {
  if (!item || !list) return;
  const [inner, outer] = [item.getBoundingClientRect(), list.getBoundingClientRect()];
  const beyond = (before: number, after: number): number =>
    before < 0 ? before : Math.max(0, Math.min(before, after));
  list.scrollBy({
    left: beyond(inner.left - outer.left, inner.right - outer.right),
    top: beyond(inner.top - outer.top, inner.bottom - outer.bottom),
  });
}
