import type { Component as Drawing } from 'preact';
import type { Component } from '../core/component.js';
import type { EngineProps, Json, Props } from '../protocol/messages.js';
import { MirrorNode } from '../protocol/mirror.js';
import { urgencyOf, type Outgoing } from '../protocol/outbox.js';
import { boot } from './boot.js';
import { desktop } from './desktop.js';
import { behaviorNames, loadedBehavior } from './modules.js';

/** A component's properties as its view sees them. `Wire` gives those whose wire form has another type. */
export type PropsOf<C, Wire = unknown> = Omit<
  { readonly [Name in keyof C as C[Name] extends Json ? Name : never]: C[Name] },
  keyof Wire
> &
  Wire;

/** A widget as the view of the component class `C` sees it. */
export type WidgetOf<C extends Component, Wire = unknown> = Widget & { props: PropsOf<C, Wire> };

export interface FireOptions {
  /** Sends it at once, whether or not anything listens. */
  toServer?: boolean;
  /** The props that the user has changed. They are set here, and the server's older values for them are ignored. */
  writes?: Props;
  /** Called when the server has finished the event, and the result is shown. */
  onDone?: () => void;
}

/** Hears what happens to a widget. Every method is optional. */
export interface Observer {
  /** The server has set a prop. */
  received?(name: string): void;
  /** The server's value came while a later write of the user's was on its way. `isEcho`: it answers such writes alone. */
  overruled?(name: string, value: Json, isEcho: boolean): void;
  /** An event is about to be sent. Returning false keeps it from the server. */
  firing?(name: string, data: Json | undefined): boolean | void;
  /** A key is about to fire an event, so what the user has typed must be sent first. */
  commit?(): void;
  childrenChanged?(): void;
  disposed?(): void;
}

const byElement = new WeakMap<Element, Widget>();

/** The browser's side of one component. It lives as long as the component, and its view draws it. */
export class Widget extends MirrorNode {
  declare props: Props & EngineProps;
  /** Its root element, while it is drawn. */
  element: HTMLElement | null = null;
  /** What `component.callClient(name, …)` may call. Views add to it. */
  declare methods?: Record<string, (...args: never[]) => unknown>;
  /** @internal */ drawing: Drawing | null = null;
  declare private observers?: Observer[];
  declare private states?: Map<unknown, unknown>;
  declare private watchers?: Set<Widget>;
  declare private writes?: Map<string, Outgoing>;
  declare private behaviors?: Map<
    string,
    { value: unknown; element: HTMLElement; stop: (() => void) | void }
  >;

  /** The widget that an element belongs to. */
  static of(target: EventTarget | null): Widget | null {
    for (let node = target as Node | null; node; node = node.parentNode) {
      const widget = byElement.get(node as Element);
      if (widget) return widget;
    }
    return null;
  }

  get uuid(): string {
    return this.props.$uuid ?? boot.uuidPrefix + this.key.toString(36);
  }

  /** The `ref` of its root element. */
  readonly attach = (element: HTMLElement | null): void => {
    if (!element) return;
    this.element = element;
    byElement.set(element, this);
  };

  /** Whether it is drawn by the view of that name, or by one of a class that extends it. */
  is(view: string): boolean {
    return this.type.views.includes(view);
  }

  /** The nearest widget of that kind, from this one upwards. */
  closest(view: string): Widget | null {
    let widget = this as Widget | null;
    while (widget && !widget.is(view)) widget = widget.parent;
    return widget;
  }

  /** The widget with that id in its ID space, or else in those around it. */
  fellow(id: string): Widget | null {
    for (let space = this as Widget | null; space; space = space.parent) {
      if (space.parent && !space.props.$space) continue;
      const members = [space];
      for (const member of members) {
        if (member.props.id === id) return member;
        if (member === space || !member.props.$space)
          for (const child of member.children) members.push(child);
      }
    }
    return null;
  }

  /** One of the built-in texts that its table declares. */
  text(name: string, ...args: (string | number)[]): string {
    return (this.type.texts[name] ?? name).replaceAll(/\{(\d)\}/g, (_, index: string) =>
      String(args[Number(index)]),
    );
  }

  /** State of the browser's own that lasts as long as the widget, also when it moves: one instance of each class. */
  state<T>(type: new (widget: never) => T): T {
    this.states ??= new Map();
    if (!this.states.has(type)) this.states.set(type, new type(this as never));
    return this.states.get(type) as T;
  }

  observe(observer: Observer): () => void {
    this.observers = [...(this.observers ?? []), observer];
    return () => void (this.observers = this.observers!.filter((other) => other !== observer));
  }

  /** For a view that reads another widget: this one is drawn again when that one's props or children change. */
  watch<Other extends Widget | null | undefined>(other: Other): Other {
    if (other) (other.watchers ??= new Set()).add(this);
    return other;
  }

  redraw(): void {
    this.drawing?.forceUpdate();
    const { watchers } = this;
    if (!watchers) return;
    this.watchers = undefined;
    for (const watcher of watchers) watcher.drawing?.forceUpdate();
  }

  /** Whether the server or a script of the page wants the event. */
  listens(event: string): boolean {
    return this.props.$on?.[event] !== undefined || this.props.$client?.listeners?.[event] !== undefined;
  }

  /** Sends an event as its flags and listeners say. Returns false if it is too large to send. */
  fire(name: string, data?: Json, { toServer = false, writes, onDone }: FireOptions = {}): boolean {
    if (writes) {
      Object.assign(this.props, writes);
      this.redraw();
    }
    const stopped = this.observers?.map((observer) => observer.firing?.(name, data)).includes(false);
    const urgency = stopped ? 'never' : toServer ? 'now' : urgencyOf(this, name);
    const event = data === undefined ? ([this.key, name] as const) : ([this.key, name, data] as const);
    const outgoing =
      urgency === 'never'
        ? null
        : desktop.send([...event], this.flagsOf(name) ?? 0, urgency === 'now', onDone);
    if (outgoing === 'too large') return false;
    if (outgoing && writes && urgency === 'later' && !this.listens(name)) desktop.sendSoon();
    if (!outgoing) onDone?.();
    else for (const written of Object.keys(writes ?? {})) (this.writes ??= new Map()).set(written, outgoing);
    return true;
  }

  commit(): void {
    for (const observer of this.observers ?? []) observer.commit?.();
  }

  call(name: string, args: Json[]): void {
    const method = this.methods?.[name] as ((...args: Json[]) => unknown) | undefined;
    if (method) method(...args);
    else if (name === 'focus') focusWithin(this.element);
    else if (name === 'scrollIntoView') this.element?.scrollIntoView({ block: 'nearest' });
  }

  override receive(name: string, value: Json): void {
    if ((this.writes?.get(name)?.number ?? 0) > desktop.showing.ack) {
      const { causes } = desktop.showing;
      const isEcho =
        causes.length > 0 &&
        causes.every(({ event }) => event[0] === this.key && event[1].startsWith('onChang'));
      for (const observer of this.observers ?? []) observer.overruled?.(name, value, isEcho);
      return;
    }
    this.props[name] = value;
    for (const observer of this.observers ?? []) observer.received?.(name);
    this.redraw();
    // How a parent lays out its children depends on these.
    if (/^([hv]flex|visible|width|height|mold|float(Layer|able))$/.test(name)) this.parent?.redraw();
  }

  override childrenChanged(): void {
    for (const observer of this.observers ?? []) observer.childrenChanged?.();
    this.redraw();
  }

  override dispose(): void {
    for (const observer of this.observers ?? []) observer.disposed?.();
  }

  /** @internal Starts, restarts and stops its behaviours, after each drawing. */
  syncBehaviors(): void {
    const { element, props } = this;
    for (const name of behaviorNames) {
      const value = element && (props[name] || props[`$${name}`] || this.listens(name));
      const running = this.behaviors?.get(name);
      if (running ? running.value === value && running.element === element : !value) continue;
      running?.stop?.();
      this.behaviors?.delete(name);
      if (value)
        (this.behaviors ??= new Map()).set(name, {
          value,
          element,
          stop: loadedBehavior(name)?.(this, element),
        });
    }
  }
}

const FOCUSABLE = ':is(input, textarea, select, button, a[href], [tabindex]):not(:disabled, [tabindex="-1"])';

/** Focuses the element or else the first control in it. */
export function focusWithin(element: HTMLElement | null): void {
  if (!element) return;
  const inner = [...element.querySelectorAll<HTMLElement>(FOCUSABLE)].find((one) => one.checkVisibility());
  (element.matches(FOCUSABLE) ? element : (inner ?? element)).focus();
}
