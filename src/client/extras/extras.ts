import type { ClientExtras, Json } from '../../protocol/messages.js';
import { boot } from '../boot.js';
import { listenerOf } from '../dom-events.js';
import { compile } from '../scripts.js';
import { Widget, type Observer } from '../widget.js';
import { attempt } from './attempt.js';
import { listenToElement } from './dom.js';
import {
  addAccessors,
  beanName,
  EXTRAS,
  membersOf,
  scriptNameOf,
  ScriptWidget,
  type Listener,
  type Method,
} from './script-widget.js';
import { WidgetEvent } from './widget-event.js';

/** The engine gives these only to the nearest widget that listens. */
const BUBBLING = ['onClick', 'onDoubleClick', 'onRightClick', 'onOK', 'onCancel'];
const DESKTOP = { id: boot.desktop };

function classNamed(name: string): typeof ScriptWidget {
  const found = name
    .split('.')
    .reduce<unknown>((holder, part) => holder && membersOf(holder)[part], globalThis);
  if ((found as typeof ScriptWidget | undefined)?.prototype instanceof ScriptWidget)
    return found as typeof ScriptWidget;
  reportError(
    new ReferenceError(
      `w:use names "${name}", but no global of that name extends zk.Widget. Define it inside zk.afterLoad().`,
    ),
  );
  return ScriptWidget;
}

/** All that a page's author has added to one widget: `widget.state(Extras)`. */
export class Extras implements Observer {
  readonly front: ScriptWidget;
  desktop: typeof DESKTOP | null = null;
  isReceiving = false;
  /** What `listen` has added. */
  added: [string, Listener][] = [];
  /** For `$super`: the class that each method has been followed to. */
  readonly levels = new Map<string, object | undefined>();
  private use: string | undefined;
  private overrides: Record<string, string> = {};
  private boundTo: HTMLElement | null = null;
  private isStarted = false;
  private listening: AbortController | null = null;

  constructor(readonly widget: Widget) {
    addAccessors(widget.type.defaults);
    this.use = this.given.use;
    this.front = new (this.use ? classNamed(this.use) : ScriptWidget)();
    this.front[EXTRAS] = this;
    if (!widget.props.$client) this.desktop = DESKTOP;
    widget.observe(this);
    widget.receive = (name, value) => this.receive(name, value);
    widget.listens = (name) =>
      Widget.prototype.listens.call(widget, name) || this.added.some(([one]) => one === name);
  }

  get given(): ClientExtras {
    return this.widget.props.$client ?? {};
  }

  related(widget: Widget | null): ScriptWidget | null {
    return widget?.key ? widget.state(Extras).front : null;
  }

  /** Brings the class and the overrides up to date. The first time, they also see the values that it came with. */
  customize(): void {
    const { use, overrides = {} } = this.given;
    if (use !== this.use) Object.setPrototypeOf(this.front, (use ? classNamed(use) : ScriptWidget).prototype);
    this.use = use;
    for (const name of Object.keys({ ...this.overrides, ...overrides }))
      if (overrides[name] !== this.overrides[name]) attempt(() => this.override(name, overrides[name]));
    this.overrides = overrides;
    if (this.isStarted) return;
    this.isStarted = true;
    attempt(() => this.front.$init());
    if (this.desktop) return;
    for (const [name, value] of Object.entries(this.widget.props))
      if (this.ownSetter(name)) this.receive(name, value);
  }

  /** Listens anew to the DOM events that its listeners and overrides need. */
  listenToElement(): void {
    const { element } = this.widget;
    this.listening?.abort();
    this.listening = new AbortController();
    if (element) listenToElement(this, element, this.listening.signal);
  }

  bind(element: HTMLElement): void {
    if (this.boundTo === element) return;
    this.boundTo = element;
    this.desktop = DESKTOP;
    // By then the widgets around it are in the document too.
    queueMicrotask(() => {
      if (this.boundTo !== element) return;
      attempt(() => this.front.bind_());
      this.tell('onBind');
    });
  }

  unbind(): void {
    this.tell('onUnbind');
    attempt(() => this.front.unbind_());
    this.boundTo = this.desktop = null;
  }

  /** Runs the page's listeners of an event. */
  tell(name: string, data?: unknown, domEvent: Event | null = null): WidgetEvent {
    const event = new WidgetEvent(this.front, name, data, null, domEvent);
    const source = this.given.listeners?.[name];
    const listeners = this.added.flatMap(([one, listener]) => (one === name ? [listener] : []));
    if (source !== undefined) listeners.unshift(compile(['event'], source));
    for (const listener of listeners) if (!event.stopped) attempt(() => listener.call(this.front, event));
    return event;
  }

  firing(name: string, data: Json | undefined): boolean {
    const { widget } = this;
    const event = this.tell(name, data, window.event ?? null);
    if (event.stopped || event.auStopped) return false;
    // A listener in the browser does not take a click from the server's listener further out.
    if (BUBBLING.includes(name) && widget.props.$on?.[name] === undefined)
      listenerOf(widget.element?.parentNode ?? null, name)?.fire(name, data);
    return true;
  }

  private override(name: string, source: string | undefined): void {
    const members = membersOf(this.front);
    delete members[name];
    delete members[`$${name}`];
    if (source === undefined) return;
    const value = compile([], `return(${source.trim().replace(/;$/, '')}\n)`).call(this.front);
    if (name in members) members[`$${name}`] = members[name];
    Object.defineProperty(members, name, { value, writable: true, configurable: true, enumerable: true });
  }

  private ownSetter(prop: string): Method | null {
    const name = beanName('set', scriptNameOf(prop));
    const setter = membersOf(this.front)[name];
    return typeof setter === 'function' && setter !== membersOf(ScriptWidget.prototype)[name]
      ? (setter as Method)
      : null;
  }

  private receive(name: string, value: Json): void {
    const setter = this.ownSetter(name);
    if (!setter) return Widget.prototype.receive.call(this.widget, name, value);
    this.isReceiving = true;
    attempt(() => setter.call(this.front, value, true));
    this.isReceiving = false;
  }
}
