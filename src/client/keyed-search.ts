import type { VNode } from 'preact';

type Children = readonly (VNode | null)[];
/** Preact's search for a child among those of the last drawing. It looks at `start` first, and gives -1 for none. */
type Search = (child: VNode, old: Children, start: number, unmatched: number) => number;

const SHORT_LIST = 32;
const placesIn = new WeakMap<Children, Map<unknown, number>>();

/**
 * Preact scans the whole list for each child that is new or has moved, so sorting or replacing many is quadratic.
 * The build wraps its search in this, which tells it where to look.
 */
export const withIndex =
  (search: Search): Search =>
  (child, old, start, unmatched) => {
    const key: unknown = child.key;
    if (old.length < SHORT_LIST || key == null || old[start]?.key === key)
      return search(child, old, start, unmatched);
    if (!placesIn.has(old)) placesIn.set(old, new Map(old.map((one, place) => [one?.key, place])));
    const place = placesIn.get(old)!.get(key);
    return place === undefined ? -1 : search(child, old, place, unmatched);
  };
