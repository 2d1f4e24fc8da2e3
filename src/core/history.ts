import type { Json } from '../protocol/messages.js';
import { addGetters, type Getters } from './beans.js';
import { defineDesktopEvent } from './desktop-events.js';
import { Event } from './event.js';
import { shape } from './shape.js';

// What Back, Forward and a reload tell the server. Both events go to every root.

export interface BookmarkEvent extends Getters<BookmarkEvent, 'bookmark'> {}

export class BookmarkEvent extends Event {
  constructor(
    name: string,
    /** The URL's fragment, decoded and without its `#`. */
    readonly bookmark: string,
  ) {
    super(name);
  }
}
addGetters(BookmarkEvent, ['bookmark']);

export interface HistoryPopStateEvent extends Getters<HistoryPopStateEvent, 'state' | 'url'> {}

export class HistoryPopStateEvent extends Event {
  constructor(
    name: string,
    /** What was pushed. It comes back from the browser, so check it as you would a parameter. */
    readonly state: Json,
    readonly url: string,
  ) {
    super(name);
  }
}
addGetters(HistoryPopStateEvent, ['state', 'url']);

/** The router's part in Back and Forward, on a desktop that uses it. */
export interface HistoryFollower {
  follow(url: string): unknown;
}

declare module './desktop.js' {
  interface Desktop {
    /** @internal */ _historyFollower?: HistoryFollower;
  }
}

const MOVE = shape.record({ bookmark: shape.text, url: shape.optional(shape.text), state: shape.json });

defineDesktopEvent('history', MOVE, (desktop, { bookmark, url, state }) => {
  if (url !== null) desktop._post(new HistoryPopStateEvent('onHistoryPopState', state, url), 0);
  if (bookmark !== desktop.bookmark) {
    desktop._bookmark = bookmark;
    desktop._post(new BookmarkEvent('onBookmarkChange', bookmark), 0);
  }
  return url !== null && desktop._historyFollower?.follow(url);
});
