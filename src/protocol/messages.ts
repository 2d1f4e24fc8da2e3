/**
 * What the server and the browser say to each other. The same messages travel over WebSocket, over HTTP and
 * to the test driver. Events and updates are numbered from 1, kept until acknowledged, and dropped when seen twice.
 */

export type Json =
  string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };
export type Props = Record<string, Json>;

/** A component's number on its desktop. */
export type Key = number;
/** The key of the desktop itself: the parent of the roots, and the target of commands. As `before`, the end. */
export const ROOT: Key = 0;

/** The browser sends it even when nothing listens, with the next message. */
export const CE_IMPORTANT = 0x0001;
/** The browser sends an important event at once. */
export const CE_NON_DEFERRABLE = 0x0002;
/** The event is dropped while earlier ones are unfinished. */
export const CE_BUSY_IGNORE = 0x1000;
/** The event replaces any waiting one of the same name and target. */
export const CE_DUPLICATE_IGNORE = 0x2000;
/** The event replaces the last waiting one, if that has the same name and target. */
export const CE_REPEAT_IGNORE = 0x4000;

/** A kind of widget. It holds only what differs from its base, and is sent before its first use. */
export interface WidgetType {
  name: string;
  base?: string;
  /** The view that draws it. Where the browser has none of that name, the base's view does. */
  view?: string;
  defaults: Props;
  /** The `CE_` flags of each event. */
  events: Record<string, number>;
  /** The built-in texts that its view shows, in the session's language. */
  texts?: Record<string, string>;
}

/** One widget of a subtree, which is listed parents first. `props` holds what differs from the type's defaults. */
export type WidgetNode = [key: Key, type: string, props: Props, childCount: number];

/** The props that the engine reads itself. No property of a component starts with `$`. */
export interface EngineProps {
  /** The events that the server listens to: true to send at once, false to send with the next message. */
  $on?: Record<string, boolean> | null;
  /** The flags of events that only this component declares. */
  $events?: Record<string, number> | null;
  /** Whether a space is drawn before it. */
  $blank?: boolean;
  /** Whether it owns an ID space. */
  $space?: boolean;
  /** The element's id, where the component chose its own. */
  $uuid?: string | null;
  /** What the page's author added to the browser side. */
  $client?: ClientExtras | null;
}

export type ClientExtras = {
  use?: string;
  listeners?: Record<string, string>;
  overrides?: Record<string, string>;
  attributes?: Record<string, string>;
};

export type Operation =
  | [op: 'type', type: WidgetType]
  /** A node whose key exists already is updated in place, so that what the user is doing there survives. */
  | [op: 'create', parent: Key, before: Key, nodes: WidgetNode[]]
  /** The roots go, but for those that the update creates again. It is the first of its update. */
  | [op: 'clear']
  | [op: 'remove', key: Key]
  | [op: 'move', key: Key, parent: Key, before: Key]
  | [op: 'set', key: Key, props: Props]
  | [op: 'call', key: Key, name: string, args: Json[]];

export interface Update {
  seq: number;
  /** The last event that the server had taken up when it made this update. */
  ack: number;
  /** The last event that has finished, or is waiting for the user. */
  done: number;
  ops: Operation[];
}

/** An unnumbered word about the connection. */
export interface Notice {
  /**
   * `alive` answers a message with no events. `asleep`: the desktop has left memory, and comes back with the next event.
   * `gone`: it is lost, and its page is to be built anew. `ended`: it was ended on purpose, as by logging out.
   */
  notice: 'alive' | 'asleep' | 'gone' | 'ended' | 'refused';
  reason?: string;
  /** Over HTTP: milliseconds to wait before the next poll. */
  pause?: number;
}

export type ServerMessage = Update | Notice;

export type ClientEvent = [key: Key, name: string, data?: Json];

export interface ClientMessage {
  /** The last update that the browser has received. */
  ack: number;
  /** The number of the first event; the others follow on. */
  first: number;
  events: ClientEvent[];
}

export type EngineTexts = Record<
  'offline' | 'expired' | 'reload' | 'dismiss' | 'tooLarge' | 'homeless',
  string
>;

/** What the page's HTML hands to the engine. */
export interface Boot {
  desktop: string;
  /** The application's root as the browser reaches it, ending in a slash. It may be relative to the page. */
  base: string;
  /** With a key in base 36, it makes a component's uuid. */
  uuidPrefix: string;
  locale: string;
  /** The first page's path from the web root. */
  path: string;
  maxMessageBytes: number;
  texts: EngineTexts;
  /** The files of the application's own views, commands and behaviours, by key. */
  ownModules?: Record<string, string>;
  update: Update;
}

/** The framework's own routes, below the application's root. No file of the application can have these paths. */
export const ROUTES = {
  prefix: '_zk/',
  assets: '_zk/assets/',
  socket: '_zk/socket',
  send: '_zk/send',
  leave: '_zk/leave',
  renew: '_zk/renew',
  health: '_zk/health',
  ready: '_zk/ready',
  metrics: '_zk/metrics',
  saved: '_zk/saved',
  upload: '_zk/upload',
  download: '_zk/download',
  media: '_zk/media',
} as const;

/** The last of a page's query, where it is loaded in place of the desktop that this names. */
export const RESUME_PARAMETER = '_resume';

export const BOOT_ELEMENT_ID = 'zk-boot';
export const ROOT_ELEMENT_ID = 'zk-root';
/** The engine puts its styles before this element, so that the application's come later and win. */
export const STYLE_MARK_ID = 'zk-styles';
