import type { Component } from './component.js';
import { checkAccess, currentDesktop, currentExecution } from './current.js';
import type { Desktop } from './desktop.js';
import { isListened } from './dispatch.js';
import { checkEventName, Event, ForwardEvent, isEventName } from './event.js';

type Described =
  | [event: Event]
  | [target: Component, event: Event]
  | [name: string, target: Component | null, data?: unknown];

function resolve(described: Described): { event: Event; target: Component | null; desktop: Desktop | null } {
  const [first, second, data] = described;
  let event: Event;
  if (typeof first === 'string') event = new Event(first, (second as Component | null) ?? null, data ?? null);
  else event = first instanceof Event ? first : (second as Event);
  checkEventName(event.name);
  const target = typeof first === 'string' || first instanceof Event ? event.target : first;
  if (target) checkAccess(target);
  return { event, target, desktop: target?.desktop ?? null };
}

/** Runs the listeners now. If one is async, the promise for the rest is returned, and the current event waits for it. */
function sendEvent(...described: Described): void | Promise<void> {
  const { event, target } = resolve(described);
  if (!target) return currentDesktop('sendEvent')._broadcast(event);
  const rest = target.serviceEvent(event);
  if (rest) currentExecution()?.join(rest);
  return rest;
}

/** Queues an event to run after the current one; higher priorities run first. */
function postEvent(...described: Described | [priority: number, ...Described]): void {
  const priority = typeof described[0] === 'number' ? (described.shift() as number) : 0;
  const { event, target, desktop } = resolve(described as Described);
  (desktop ?? currentDesktop('postEvent'))._post(event, priority, target);
}

/** Runs an event after the browser has shown the changes made so far. Its data stays on the server. */
function echoEvent(...described: Described): void {
  const { event, target, desktop } = resolve(described);
  (desktop ?? currentDesktop('echoEvent'))._echo(event, target);
}

function getRealOrigin(event: Event): Event {
  let origin = event;
  while (origin instanceof ForwardEvent) origin = origin.origin;
  return origin;
}

/** Sending events, and the names of the usual ones. */
export const Events = {
  sendEvent,
  postEvent,
  echoEvent,
  isListened,
  getRealOrigin,
  isValid: isEventName,
  inEventListener: (): boolean => currentExecution() !== null,

  ON_AFTER_RENDER: 'onAfterRender',
  ON_AFTER_SIZE: 'onAfterSize',
  ON_BLUR: 'onBlur',
  ON_BOOKMARK_CHANGE: 'onBookmarkChange',
  ON_CANCEL: 'onCancel',
  ON_CHANGE: 'onChange',
  ON_CHANGING: 'onChanging',
  ON_CHECK: 'onCheck',
  ON_CLICK: 'onClick',
  ON_CLIENT_INFO: 'onClientInfo',
  ON_CLOSE: 'onClose',
  ON_CREATE: 'onCreate',
  ON_CTRL_KEY: 'onCtrlKey',
  ON_DOUBLE_CLICK: 'onDoubleClick',
  ON_DROP: 'onDrop',
  ON_ERROR: 'onError',
  ON_FOCUS: 'onFocus',
  ON_FULFILL: 'onFulfill',
  ON_MAXIMIZE: 'onMaximize',
  ON_MINIMIZE: 'onMinimize',
  ON_MOUSE_OUT: 'onMouseOut',
  ON_MOUSE_OVER: 'onMouseOver',
  ON_MOVE: 'onMove',
  ON_OK: 'onOK',
  ON_OPEN: 'onOpen',
  ON_PAGING: 'onPaging',
  ON_RIGHT_CLICK: 'onRightClick',
  ON_SCROLL: 'onScroll',
  ON_SCROLLING: 'onScrolling',
  ON_SELECT: 'onSelect',
  ON_SELECTION: 'onSelection',
  ON_SIZE: 'onSize',
  ON_SORT: 'onSort',
  ON_TIMER: 'onTimer',
  ON_UPLOAD: 'onUpload',
  ON_USER: 'onUser',
} as const;
