import type { Json } from '../../protocol/messages.js';
import { flushDrawing } from '../draw.js';
import { focusWithin, Widget } from '../widget.js';
import type { Extras } from './extras.js';
import type { WidgetEvent } from './widget-event.js';

export type Method = (this: ScriptWidget, ...args: unknown[]) => unknown;
export type Listener = (this: ScriptWidget, event: WidgetEvent) => unknown;

/** The engine's side of a script widget, under a key that no override can take. */
export const EXTRAS = Symbol('extras');

export const membersOf = (target: object): Record<string, unknown> => target as Record<string, unknown>;
export const beanName = (prefix: string, prop: string): string =>
  prefix + prop[0]!.toUpperCase() + prop.slice(1);

/** A field's text is `value` to a script, and `shownText` on the wire. */
export const scriptNameOf = (prop: string): string => (prop === 'shownText' ? 'value' : prop);

/** `zk.Widget`: a widget as a page's own scripts see it. It keeps the engine's members out of their way. */
export class ScriptWidget {
  declare [EXTRAS]: Extras;

  get uuid(): string {
    return this[EXTRAS].widget.uuid;
  }

  get id(): string {
    return this[EXTRAS].widget.props.id as string;
  }

  /** Null until the widget is in the document. */
  get desktop(): { id: string } | null {
    return this[EXTRAS].desktop;
  }

  get parent(): ScriptWidget | null {
    return this[EXTRAS].related(this[EXTRAS].widget.parent);
  }

  get firstChild(): ScriptWidget | null {
    return this[EXTRAS].related(this[EXTRAS].widget.first);
  }

  get lastChild(): ScriptWidget | null {
    return this[EXTRAS].related(this[EXTRAS].widget.last);
  }

  get nextSibling(): ScriptWidget | null {
    return this[EXTRAS].related(this[EXTRAS].widget.next);
  }

  get previousSibling(): ScriptWidget | null {
    return this[EXTRAS].related(this[EXTRAS].widget.previous);
  }

  /** The widget with that id, in its ID space or one around it. */
  $f(id: string): ScriptWidget | null {
    return this[EXTRAS].related(this[EXTRAS].widget.fellow(id));
  }

  /** Its root element. `$n('real')` is the control inside it. */
  $n(part?: string): HTMLElement | null {
    const { element } = this[EXTRAS].widget;
    if (!part) return element;
    return part === 'real' ? controlIn(element) : document.getElementById(`${this.uuid}-${part}`);
  }

  getInputNode(): HTMLElement | null {
    return this.$n('real');
  }

  /** Calls a method as the base class has it, past any override. */
  $super(name: string, ...args: unknown[]): unknown {
    return this.$supers(name, args);
  }

  $supers(name: string, args: ArrayLike<unknown>): unknown {
    // Each nested call of one method goes one class further up.
    const { levels } = this[EXTRAS];
    const outer = levels.get(name);
    const level = Object.getPrototypeOf(holderOf(outer ?? this, name) ?? ScriptWidget.prototype) as object;
    const method = (membersOf(level)[name] ?? membersOf(ScriptWidget.prototype)[name]) as Method | undefined;
    if (!method) throw new TypeError(`The widget's base class has no method ${name}.`);
    levels.set(name, level);
    try {
      return method.apply(this, Array.from(args));
    } finally {
      levels.set(name, outer);
    }
  }

  /** Runs the page's listeners, and sends the event if the server listens or `toServer` is set. */
  fire(name: string, data?: Json, options?: { toServer?: boolean } | null): void {
    this[EXTRAS].widget.fire(name, data, { toServer: options?.toServer });
  }

  fireX({ name, data, opts }: WidgetEvent): void {
    this.fire(name, data as Json, opts);
  }

  /** Sends a field's text to the server. */
  fireOnChange(): void {
    const value = (this.$n('real') as HTMLInputElement).value;
    this[EXTRAS].widget.fire('onChange', { value }, { writes: { shownText: value } });
  }

  listen(listeners: Record<string, Listener>): this {
    this[EXTRAS].added.push(...Object.entries(listeners));
    this[EXTRAS].listenToElement();
    this[EXTRAS].widget.redraw();
    return this;
  }

  unlisten(listeners: Record<string, Listener>): this {
    this[EXTRAS].added = this[EXTRAS].added.filter(([name, listener]) => listeners[name] !== listener);
    return this;
  }

  focus(): void {
    focusWithin(this.$n());
  }

  show(): this {
    return write(this, 'visible', true);
  }

  hide(): this {
    return write(this, 'visible', false);
  }

  /** Called once, before it is in the document. */
  $init(): void {}
  /** Called when it has entered the document, and when it leaves. */
  bind_(): void {}
  unbind_(): void {}

  toJSON(): string {
    return this.uuid;
  }
}

function holderOf(start: object, name: string): object | null {
  let holder: object | null = start;
  while (holder && !Object.hasOwn(holder, name)) holder = Object.getPrototypeOf(holder) as object | null;
  return holder;
}

export function controlIn(element: HTMLElement | null): HTMLElement | null {
  return element?.querySelector<HTMLElement>('input, textarea, select') ?? element;
}

function read(target: ScriptWidget, name: string): unknown {
  const { props, element } = target[EXTRAS].widget;
  if (name !== 'value' || !('shownText' in props)) return props[name];
  return (controlIn(element) as HTMLInputElement | null)?.value ?? props.shownText;
}

function write<T extends ScriptWidget>(target: T, name: string, value: unknown): T {
  const { widget, isReceiving } = target[EXTRAS];
  const isText = name === 'value' && 'shownText' in widget.props;
  const prop = isText ? 'shownText' : name;
  // Views count on text where the server would have sent text.
  const wantsText = typeof widget.type.defaults[prop] === 'string';
  Widget.prototype.receive.call(
    widget,
    prop,
    wantsText ? String((value as string | null) ?? '') : ((value ?? null) as Json),
  );
  // A script may read the DOM next. In the middle of an update, drawing waits for its end.
  if (!isReceiving) flushDrawing();
  return target;
}

/** Gives script widgets `getX`, `isX` and `setX` for these props. */
export function addAccessors(props: Record<string, Json>): void {
  const shared = membersOf(ScriptWidget.prototype);
  for (const prop of Object.keys(props)) {
    const name = scriptNameOf(prop);
    if (name.startsWith('$') || shared[beanName('set', name)]) continue;
    shared[beanName('get', name)] = shared[beanName('is', name)] = function (this: ScriptWidget) {
      return read(this, name);
    };
    shared[beanName('set', name)] = function (this: ScriptWidget, value: unknown) {
      return write(this, name, value);
    };
  }
}
