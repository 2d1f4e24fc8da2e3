import { isSafeAttribute } from '../../protocol/urls.js';
import { resolveUrl } from '../boot.js';
import { markHandled } from '../dom-events.js';
import { compile } from '../scripts.js';
import { attempt } from './attempt.js';
import type { Extras } from './extras.js';
import { controlIn, membersOf, ScriptWidget, type Listener } from './script-widget.js';
import { WidgetEvent } from './widget-event.js';

// What a page's author adds to a widget's element. Aborting the signal takes it away.

/** The DOM events behind widget events that never go to the server. */
const BROWSER_ONLY = {
  KeyDown: 'keydown',
  KeyUp: 'keyup',
  KeyPress: 'keypress',
  MouseDown: 'mousedown',
  MouseUp: 'mouseup',
  MouseMove: 'mousemove',
};
/** The DOM events behind ZK's `doXxx_` methods. */
const METHODS = {
  ...BROWSER_ONLY,
  Click: 'click',
  DoubleClick: 'dblclick',
  RightClick: 'contextmenu',
  MouseOver: 'mouseover',
  MouseOut: 'mouseout',
  Focus: 'focusin',
  Blur: 'focusout',
};

const passedOn = new WeakSet<WidgetEvent>();
for (const name of Object.keys(METHODS))
  membersOf(ScriptWidget.prototype)[`do${name}_`] = (event: WidgetEvent) => void passedOn.add(event);

function dataOf(event: Event): object {
  const { key, keyCode, charCode, which, pageX, pageY, altKey, ctrlKey, shiftKey, metaKey } =
    event as KeyboardEvent & MouseEvent;
  return { key, keyCode, charCode, which, pageX, pageY, altKey, ctrlKey, shiftKey, metaKey };
}

export function listenToElement(extras: Extras, element: HTMLElement, signal: AbortSignal): void {
  const { front } = extras;
  for (const [name, type] of Object.entries(METHODS)) {
    const method = membersOf(front)[`do${name}_`] as Listener;
    const isOverridden = method !== membersOf(ScriptWidget.prototype)[`do${name}_`];
    const isListened = name in BROWSER_ONLY && extras.widget.listens(`on${name}`);
    if (!isOverridden && !isListened) continue;
    const handle = (domEvent: Event): void => {
      const event = new WidgetEvent(front, `on${name}`, dataOf(domEvent), null, domEvent);
      attempt(() => method.call(front, event));
      if (!passedOn.has(event) || event.stopped) markHandled(domEvent);
      else if (isListened) extras.tell(event.name, event.data, domEvent);
    };
    element.addEventListener(type, handle, { signal });
  }
}

function addAttribute(element: HTMLElement, name: string, value: string, signal: AbortSignal): void {
  if (name.startsWith('on')) {
    // The policy forbids the attribute itself, so its script becomes a listener.
    const handle = (event: Event): void => {
      if (compile(['event'], value).call(element, event) === false) event.preventDefault();
    };
    return element.addEventListener(name.slice(2), handle, { signal });
  }
  if (!isSafeAttribute(name, value)) return;
  const before = element.getAttribute(name);
  const own = name === 'href' || name === 'src' ? resolveUrl(value) : value;
  const joint = name === 'class' ? ' ' : name === 'style' ? ';' : null;
  const after = joint && before ? before + joint + own : own;
  element.setAttribute(name, after);
  signal.addEventListener('abort', () => {
    // Where the view has drawn another value since, that one stays.
    if (element.getAttribute(name) !== after) return;
    if (before === null) element.removeAttribute(name);
    else element.setAttribute(name, before);
  });
}

export function addAttributes(extras: Extras, element: HTMLElement, signal: AbortSignal): void {
  const hasControl = ['input', 'slider', 'checkbox', 'chosenbox'].some((view) => extras.widget.is(view));
  const target = hasControl ? controlIn(element)! : element;
  for (const [name, value] of Object.entries(extras.given.attributes ?? {})) {
    const lowerCase = name.toLowerCase();
    attempt(() =>
      addAttribute(target, /^(on|class$|style$)/.test(lowerCase) ? lowerCase : name, value, signal),
    );
  }
}
