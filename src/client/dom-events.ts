import type { Json } from '../protocol/messages.js';
import { Widget } from './widget.js';

// The events that every widget has, listened to once for the whole document.

/** The nearest widget that wants the event. A disabled one on the way swallows it. */
export function listenerOf(target: EventTarget | null, name: string): Widget | null {
  for (let widget = Widget.of(target); widget; widget = widget.parent) {
    if (widget.props.disabled) return null;
    if (widget.listens(name)) return widget;
  }
  return null;
}

function modifiers({
  altKey,
  ctrlKey,
  shiftKey,
  metaKey,
}: MouseEvent | KeyboardEvent): Record<string, boolean> {
  return Object.fromEntries(
    Object.entries({ altKey, ctrlKey, shiftKey, metaKey }).filter(([, down]) => down),
  );
}

export function mouseData(widget: Widget, event: MouseEvent): Record<string, Json> {
  const box = widget.element?.getBoundingClientRect();
  const [x, y] = [event.clientX - (box?.left ?? 0), event.clientY - (box?.top ?? 0)].map(Math.round) as [
    number,
    number,
  ];
  return { x, y, pageX: Math.round(event.pageX), pageY: Math.round(event.pageY), ...modifiers(event) };
}

/** Sends a key's event, after what was typed in the field that has the focus. */
export function fireKey(widget: Widget, name: string, event: KeyboardEvent): void {
  const reference = Widget.of(event.target);
  reference?.commit();
  widget.fire(name, { keyCode: event.keyCode, reference: reference?.key, ...modifiers(event) });
  event.preventDefault();
}

/** Safari ends a composition before its Enter arrives, which only the key code 229 gives away. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

const handled = new WeakSet<Event>();

/** For a view that has sent a DOM event itself, so that it is not sent again. */
export function markHandled(event: Event): void {
  handled.add(event);
}

function onMouse(name: string, event: MouseEvent): void {
  // A click on a label is followed by one on its control.
  const control = (event.target as Element).closest?.('label')?.control;
  if (handled.has(event) || (name === 'onClick' && control && control !== event.target)) return;
  const widget = listenerOf(event.target, name);
  if (!widget) return;
  if (name === 'onRightClick') event.preventDefault();
  widget.fire(name, mouseData(widget, event));
}

/** Fires on every widget that the pointer or the focus enters or leaves, not for moves within one. */
function onCrossing(name: string, event: MouseEvent | FocusEvent): void {
  const pointer = event instanceof MouseEvent;
  for (let widget = Widget.of(event.target); widget; widget = widget.parent) {
    if (widget.element?.contains(event.relatedTarget as Node | null)) return;
    if (widget.listens(name) && !widget.props.disabled)
      widget.fire(name, pointer ? mouseData(widget, event) : undefined);
  }
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || isComposing(event)) return;
  const target = event.target as Element;
  // Enter has its own meaning in these.
  const isOk =
    event.key === 'Enter' && !target.matches('button, a[href], summary, textarea:not([data-submit])');
  const name =
    isOk && !(event.shiftKey && target.matches('textarea'))
      ? 'onOK'
      : event.key === 'Escape'
        ? 'onCancel'
        : null;
  const widget = name && listenerOf(target, name);
  if (widget) fireKey(widget, name, event);
}

export function listenToDocument(): void {
  document.addEventListener('click', (event) => onMouse('onClick', event));
  document.addEventListener('dblclick', (event) => onMouse('onDoubleClick', event));
  document.addEventListener('contextmenu', (event) => onMouse('onRightClick', event));
  document.addEventListener('mouseover', (event) => onCrossing('onMouseOver', event));
  document.addEventListener('mouseout', (event) => onCrossing('onMouseOut', event));
  document.addEventListener('focusin', (event) => onCrossing('onFocus', event));
  document.addEventListener('focusout', (event) => onCrossing('onBlur', event));
  document.addEventListener('keydown', onKey);
}
